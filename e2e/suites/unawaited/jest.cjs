require('../unawaited.cjs')(require('@sooth/fluent'), test, afterEach);

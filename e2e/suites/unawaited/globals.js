import * as sooth from '@sooth/fluent';
import define from '../unawaited.cjs';

define(sooth, it, afterEach);

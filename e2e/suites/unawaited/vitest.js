import * as sooth from '@sooth/fluent';
import { afterEach, test } from 'vitest';
import define from '../unawaited.cjs';

define(sooth, test, afterEach);

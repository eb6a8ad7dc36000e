import * as sooth from '@sooth/fluent';
import { afterEach, test } from 'bun:test';
import define from '../unawaited.cjs';

define(sooth, test, afterEach);

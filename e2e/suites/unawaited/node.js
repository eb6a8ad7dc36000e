import * as sooth from '@sooth/fluent';
import { afterEach, test } from 'node:test';
import define from '../unawaited.cjs';

define(sooth, test, afterEach);

import * as sooth from '@sooth/fluent';
import test from 'ava';
import define from '../unawaited.cjs';

define(sooth, test.serial, test.afterEach.always);

import * as sooth from '@sooth/fluent';
import { test } from 'uvu';
import define from '../unawaited.cjs';

define(sooth, test, test.after.each);
test.run();

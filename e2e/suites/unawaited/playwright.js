import * as sooth from '@sooth/fluent';
import { test } from '@playwright/test';
import define from '../unawaited.cjs';

define(sooth, test, test.afterEach);

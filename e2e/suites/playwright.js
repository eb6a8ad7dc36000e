import * as sooth from '@sooth/fluent';
import { test } from '@playwright/test';
import cases from './cases.cjs';

for (const [name, body] of Object.entries(cases(sooth))) test(name, body);

const withFixture = test.extend({ port: 80 });
withFixture(
  'gets its fixtures',
  sooth.skippable(({ port }) => {
    sooth.assertThat(port).isEqualTo(80);
  }),
);

import * as sooth from '@sooth/fluent';
import { mock, test } from 'bun:test';
import habits from '../habits.cjs';

test('mocks', () => habits.mocks(sooth, () => mock()));
test.each(habits.rows)('a row of each', habits.skippingRow(sooth));
test(
  'done',
  sooth.skippable((done) => sooth.assume().that(done).isNull()),
);

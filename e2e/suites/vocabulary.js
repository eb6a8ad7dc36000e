// Fails every assertion, and prints each whose facts are off or whose top frame is Sooth's own.
import { assertAbout, assertThat } from '@sooth/fluent';
import { failureOf, linesOf, topFrame } from '../../packages/fluent/test/support.js';
import { cases } from '../../packages/fluent/test/vocabulary/index.js';

for (const { chain, about, fail, facts, wrong = [null] } of cases) {
  for (const [index, value] of [fail, ...wrong].entries()) {
    const error = await failureOf(async () => {
      await chain(about ? assertAbout(about).that(value) : assertThat(value));
    });
    if (topFrame(error).includes('/dist/')) console.log(`${chain}: ${topFrame(error)}`);
    if (!index && `${linesOf(error)}` !== `${facts}`) console.log(`${chain}: ${linesOf(error)}`);
  }
}
console.log('checked');

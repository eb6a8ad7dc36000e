// With two files to run, Jest and Mocha start workers.
const { assertThat, skippable } = require('@sooth/fluent');

it(
  'runs in a worker, and is given done',
  skippable((done) => {
    assertThat(process.env.JEST_WORKER_ID ?? process.env.MOCHA_WORKER_ID).exists();
    assertThat(process.send).exists();
    done();
  }),
);

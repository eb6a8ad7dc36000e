// One test that passes but for an assertion that it does not await. UNAWAITED picks the case.
const later = (value) => new Promise((resolve) => setTimeout(resolve, 30, value));

module.exports = ({ assertThat, Expect, finishAssertions, softly }, test, afterEach) => {
  const [name, hook] = process.env.UNAWAITED.split(' ');
  const bodies = {
    plain() {
      assertThat(Promise.resolve(1)).succeedsWith('lost');
    },
    soft() {
      softly((expect) => {
        expect.that(1).isEqualTo('lost');
        expect.that(Promise.resolve()).succeeds();
      });
    },
    late() {
      assertThat(later(1)).eventually().isEqualTo('lost');
    },
    forgotten() {
      Expect.create().that(1).isEqualTo('lost');
    },
    async caught() {
      await assertThat(later(1))
        .succeedsWith('lost')
        .catch(() => {});
      assertThat(Promise.resolve(1)).succeedsWith(1);
    },
  };
  if (hook) afterEach(finishAssertions);
  test(name, bodies[name]);
  // Without the hook, a late failure is only seen if the process is still there.
  if (name === 'late' && !hook) {
    test('outlasts it', () =>
      later()
        .then(later)
        .then(() => {}));
  }
};

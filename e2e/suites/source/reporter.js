/** Prints the two sides that an editor's diff view would get. */
export default class {
  onTestCaseResult(testCase) {
    const [{ actual, expected }] = testCase.result().errors;
    if (actual) console.log(`sides: ${actual} / ${expected}`);
  }
}

export default { failWithoutAssertions: false };

export default { test: { include: ['suites/**/vitest.{js,ts}'] } };

import { tmpdir } from 'node:os';

export default {
  testMatch: 'playwright.js',
  testIgnore: 'unawaited/*',
  reporter: 'list',
  outputDir: `${tmpdir()}/sooth-playwright`,
  // Playwright misplaces the lines of any error in a CommonJS file that it compiles for an ES module.
  build: { external: ['**/*.cjs'] },
};

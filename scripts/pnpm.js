// Runs the pinned pnpm through npx, so that a machine needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
const args = ['--yes', packageManager, ...process.argv.slice(2)];
// On Windows, npx is a batch file, which only a shell can start.
const { status } = spawnSync('npx', args, {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
process.exit(status ?? 1);

